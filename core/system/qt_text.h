#pragma once

#include "base/error.h"

#include <QCoreApplication>
#include <QString>

#include <string>
#include <string_view>

namespace whorl {

/// The translation context of code outside any QObject.
struct Text {
    Q_DECLARE_TR_FUNCTIONS(whorl::Text)
};

inline QString toQt(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

inline std::string_view viewOf(const QByteArray& bytes) {
    return {bytes.constData(), static_cast<std::size_t>(bytes.size())};
}

[[noreturn]] inline void fail(const QString& message) {
    throw Error(message.toStdString());
}

[[noreturn]] inline void failToStore(const QString& message) {
    throw CannotStore(message.toStdString());
}

/// Runs `work`, and puts the file's name before any error from it.
template <class Work>
auto aboutFile(const QString& path, Work work) {
    try {
        return work();
    } catch (const CannotStore& error) {
        failToStore(QStringLiteral("%1: %2").arg(path, toQt(error.what())));
    } catch (const Error& error) {
        fail(QStringLiteral("%1: %2").arg(path, toQt(error.what())));
    }
}

} // namespace whorl

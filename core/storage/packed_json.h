#pragma once

#include <QByteArray>
#include <QByteArrayList>
#include <QJsonObject>

#include <memory>
#include <string_view>

namespace whorl {

/// JSON in about an eighth of its text's size, and without loss. Like is stored with like, in five streams:
/// the shape with its keys, whole numbers, floating-point bytes, texts, and protein sequences. They go into
/// one Zstandard frame. This is a stored format: it must read for ever what it has once written.
class JsonPacker {
public:
    /// A primer is a typical value, unpacked. What others share with it costs them next to nothing. It is
    /// needed again to read them.
    explicit JsonPacker(QByteArray primer = {});
    ~JsonPacker();

    static QByteArray primerFrom(const QJsonObject& typical);
    static QByteArray compressPrimer(const QByteArray& primer);
    static QByteArray expandPrimer(std::string_view compressed);

    [[nodiscard]] QByteArray pack(const QJsonObject& object);
    /// Throws Error if it is damaged.
    [[nodiscard]] QJsonObject unpack(std::string_view packed);

private:
    struct Contexts;

    QByteArray compress(const QByteArrayList& parts);
    QByteArray expand(std::string_view packed);

    QByteArray m_primer;
    std::unique_ptr<Contexts> m_contexts;
};

} // namespace whorl

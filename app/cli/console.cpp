#include "cli/console.h"

#include "cli/terminal.h"
#include "system/qt_text.h"
#include "system/write_file.h"

#include <QElapsedTimer>

#include <cstdio>
#include <mutex>

namespace whorl::cli {
namespace {

/// Names from files must not steer the terminal.
QString withoutControls(QString text) {
    for (QChar& c : text)
        c = c.category() == QChar::Other_Control ? QChar(u' ') : c;
    return text;
}

} // namespace

void printMessage(const QString& message) {
    if (!message.isEmpty())
        writeTo(stderr, "whorl-cli: " + withoutControls(message).toUtf8() + '\n');
}

void writeOutput(const QString& path, const QByteArray& content) {
    writeOutputInPieces(path, [&](const auto& write) { write(content); });
}

void writeOutputInPieces(const QString& path, const Pieces& content) {
    if (!path.isEmpty() && path != u"-") {
        writePiecesAtomically(path, content);
        return;
    }
    content([](const QByteArray& piece) {
        if (!writeTo(stdout, piece))
            fail(Text::tr("The standard output cannot be written."));
    });
}

Job consoleJob(unsigned threads) {
    struct Pace {
        std::mutex mutex;
        QElapsedTimer sinceLastLine;
    };
    constexpr qint64 millisecondsBetweenLines = 1500;
    const auto pace = std::make_shared<Pace>();
    pace->sinceLastLine.start();
    return {.onProgress =
                [pace](const std::string& stage, double fraction) {
                    const std::scoped_lock lock(pace->mutex);
                    if (pace->sinceLastLine.hasExpired(millisecondsBetweenLines)) {
                        printMessage(
                            QStringLiteral("%1, %2%").arg(toQt(stage)).arg(static_cast<int>(100 * fraction)));
                        pace->sinceLastLine.restart();
                    }
                },
            .threads = threads > 0 ? threads : availableThreads()};
}

QByteArray alignColumns(const QList<QStringList>& rows) {
    QList<qsizetype> widths;
    for (const QStringList& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (qsizetype i = 0; i < row.size(); ++i)
            widths[i] = std::max(widths[i], row[i].size());
    }
    QString text;
    for (const QStringList& row : rows) {
        for (qsizetype i = 0; i < row.size(); ++i)
            text += withoutControls(i + 1 < row.size() ? row[i].leftJustified(widths[i] + 2) : row[i]);
        text += u'\n';
    }
    return text.toUtf8();
}

} // namespace whorl::cli

#include "export/output_kind.h"

#include "formats/io/file_tree.h"
#include "formats/io/inflate.h"
#include "formats/reading/own_tables.h"
#include "formats/tables/xlsx.h"
#include "system/qt_text.h"
#include "system/read_file.h"
#include "system/write_file.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QtEndian>

#include <filesystem>

namespace whorl {
namespace {

constexpr qsizetype tellingBytes = 1 << 16;

QString kindOfWorkbook(const QByteArray& content) {
    try {
        const auto archive = FileTree::ofZip(content);
        const std::vector<CellTable> sheets =
            isXlsx(*archive) ? shownCells(parseXlsx(*archive, {}), 10) : std::vector<CellTable>();
        return sheets.size() == 1 ? toQt(ownTableKind(sheets[0].value(0).join(u',').toStdString()))
                                  : QString();
    } catch (const Error&) {
        return {};
    }
}

bool isPrinted(const QString& text) {
    // JSON, mzIdentML, and a verdict between its spectrum's name and a blank line.
    static const QRegularExpression printed(
        QStringLiteral(
            R"(\A(\{\s*"program": "Whorl"|<\?xml[^>]*>\s*<MzIdentML[^>]* id="Whorl"|.+\n[^\d\W].*\.\n(.*\.\n)?\n))"),
        QRegularExpression::UseUnicodePropertiesOption);
    return text.contains(printed) || text.startsWith(Text::tr("Precursor") + QStringLiteral("  "));
}

} // namespace

QString outputKindOf(const QByteArray& content) {
    const QByteArray head = content.left(tellingBytes);
    if (isZip(viewOf(head)))
        return kindOfWorkbook(content);
    // SQLite's application id.
    if (head.startsWith("SQLite format 3") && head.mid(68, 4) == "WhWs")
        return QStringLiteral("workspace");
    // Qt writes the creator first, in UTF-16.
    if (head.startsWith("%PDF"))
        return head.left(2000).replace('\0', "").contains("Whorl") ? QStringLiteral("pdf") : QString();
    if (head.startsWith("\x89PNG") || head.left(300).contains("<svg"))
        return QStringLiteral("picture");
    if (const std::string_view table = ownTableKind(viewOf(head)); !table.empty())
        return toQt(table);
    if (head.left(30).contains("MALDI-TOF") && head.contains(" Whorl "))
        return QStringLiteral("methods");
    if (head.startsWith("mz,intensity\n"))
        return QStringLiteral("average");
    if (head.startsWith("spectrum,mz,intensity") || head.startsWith("COM="))
        return QStringLiteral("peaks");
    return isPrinted(QString::fromUtf8(head)) ? QStringLiteral("output") : QString();
}

QString outputKindOfFile(const QString& path) {
    QFile file(path);
    const QByteArray head = file.open(QIODevice::ReadOnly) ? file.read(tellingBytes) : QByteArray();
    return outputKindOf(isZip(viewOf(head)) ? readFile(path) : head);
}

bool isSameFile(const QString& a, const QString& b) {
    namespace fs = std::filesystem;
    const auto resolved = [](const QString& path) {
        std::error_code ignored;
        const QFileInfo file(path);
        // A link can lead to a file that is not there yet.
        return fs::weakly_canonical(
            QFileInfo(file.isSymLink() ? file.symLinkTarget() : path).filesystemAbsoluteFilePath(), ignored);
    };
    std::error_code error;
    return fs::equivalent(resolved(a), resolved(b), error) ||
           (!resolved(a).empty() && resolved(a) == resolved(b));
}

void requireReplaceable(const QString& path, const QString& kind, const QStringList& inputs) {
    if (isDeviceOrStream(path))
        return;
    const auto refuse = [&](const QString& cause) { fail(QStringLiteral("%1: %2").arg(path, cause)); };
    const QFileInfo file(path);
    // A list of masses in a folder that is read is one of its spectra.
    const bool isList = file.size() > 0 && (kind == u"peaks" || kind == u"average");
    if (std::ranges::any_of(inputs, [&](const QString& input) {
            return isSameFile(path, input) ||
                   (isList && QFileInfo(input).isDir() &&
                    file.canonicalFilePath().startsWith(QFileInfo(input).canonicalFilePath() + u'/'));
        }))
        refuse(Text::tr("It is an input, and was left as it is. Name another file."));
    if (file.isFile() && file.size() > 0 && outputKindOfFile(path) != kind)
        refuse(Text::tr("It holds something other than what is to be written, and was left as it is. Delete "
                        "it, or name another file."));
}

} // namespace whorl

#include "cli/output_check.h"

#include "cli/console.h"
#include "formats/io/file_tree.h"
#include "formats/reading/own_tables.h"
#include "system/qt_text.h"
#include "system/read_file.h"
#include "system/write_file.h"
#include "workspace/workspace_file.h"

#include <QDir>
#include <QRegularExpression>

#include <filesystem>

namespace whorl::cli {
namespace {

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

bool isEarlierOutput(const PlannedOutput& output) {
    if (output.option == u"workspace")
        return isWorkspaceFile(output.path);
    QFile file(output.path);
    const QByteArray head = file.open(QIODevice::ReadOnly) ? file.read(1 << 16) : QByteArray();
    if (output.option == u"pdf" || output.option == u"summary")
        return head.startsWith("%PDF");
    if (isZip(viewOf(head))) {
        const auto archive = FileTree::ofZip(readFile(output.path));
        const QString part = QStringLiteral("xl/worksheets/sheet1.xml");
        return output.option == u"spots" && archive->paths().contains(part) &&
               archive->read(part).contains("whorl_verdict");
    }
    if (!ownTableKind(viewOf(head)).empty())
        return true;
    // A list of masses can be somebody's measurement, so only the commands that write one replace one.
    if (head.startsWith("mz,intensity\n"))
        return output.command == u"average";
    if (head.startsWith("spectrum,mz,intensity"))
        return output.command == u"peaks" || output.command == u"trace";
    // JSON, mzIdentML, a verdict under its spectrum's name, and the aligned table of "fragments".
    static const QRegularExpression others(
        QStringLiteral(
            R"(\A(\{\s*"program": "Whorl"|<\?xml[^>]*>\s*<MzIdentML|.+\n[^\d\W].*\.\n(.*\.\n)?\n))"),
        QRegularExpression::UseUnicodePropertiesOption);
    const QString text = QString::fromUtf8(head);
    return output.option == u"output" &&
           (text.contains(others) || text.startsWith(Text::tr("Precursor") + QStringLiteral("  ")));
}

} // namespace

void checkOutputs(const std::vector<PlannedOutput>& outputs, const QStringList& inputs) {
    QStringList earlier;
    for (const PlannedOutput& output : outputs) {
        const QString& path = output.path;
        if (path.isEmpty() || path == u"-" || isDeviceOrStream(path))
            continue;
        const auto refuse = [&](const QString& cause) { fail(QStringLiteral("%1: %2").arg(path, cause)); };
        const auto isSame = [&](const QString& other) { return isSameFile(path, other); };
        const QFileInfo file(path);
        if (std::ranges::any_of(inputs, isSame))
            refuse(Text::tr("It is an input of this command, so --%1 must name another file.")
                       .arg(output.option));
        if (std::ranges::any_of(earlier, isSame))
            refuse(Text::tr("Two outputs of this command name this file."));
        if (file.isDir() || !QFileInfo(file.absolutePath()).isDir() ||
            !QFileInfo(file.absolutePath()).isWritable() || (file.exists() && !file.isWritable()))
            refuse(Text::tr("The file cannot be written. It is a folder or read-only, or its folder is "
                            "missing or read-only."));
        if (file.size() > 0 && !isEarlierOutput(output))
            refuse(Text::tr("It holds something other than what --%1 writes, and was left as it is. Delete "
                            "it, or name another file.")
                       .arg(output.option));
        earlier.append(path);
    }
}

void keepReviewedWorkspace(const QString& path) {
    if (!isWorkspaceFile(path))
        return;
    try {
        if (std::ranges::none_of(loadWorkspace(path).samples, [](const Sample& sample) {
                return sample.decision || !sample.notes.empty();
            }))
            return;
    } catch (const Error&) {
        printMessage(Text::tr("%1 cannot be read, and may hold decisions or notes.").arg(path));
    }
    const QFileInfo file(path);
    QString copy;
    for (int number = 1; copy.isEmpty() || QFileInfo::exists(copy); ++number)
        copy = file.dir().filePath(
            QStringLiteral("%1-reviewed-%2.whorl").arg(file.completeBaseName(), QString::number(number)));
    if (!QFile::copy(path, copy))
        fail(Text::tr("%1: It holds decisions or notes, and cannot be kept as a copy.").arg(path));
    printMessage(Text::tr("The earlier workspace, with its decisions and notes, is kept as %1.").arg(copy));
}

} // namespace whorl::cli

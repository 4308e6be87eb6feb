#include "cli/output_check.h"

#include "cli/console.h"
#include "export/output_kind.h"
#include "system/qt_text.h"
#include "system/write_file.h"
#include "workspace/workspace_file.h"

#include <QDir>

namespace whorl::cli {
namespace {

QString kindWrittenBy(const PlannedOutput& output) {
    if (output.option != u"output")
        return output.option == u"summary" ? QStringLiteral("pdf") : output.option;
    if (output.command == u"peaks" || output.command == u"trace")
        return QStringLiteral("peaks");
    // The CSV of "fragments" is that of --peptides.
    if (output.command == u"fragments" && outputKindOfFile(output.path) == u"peptides")
        return QStringLiteral("peptides");
    return output.command == u"average" ? output.command : output.option;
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
        requireReplaceable(path, kindWrittenBy(output), inputs);
        if (std::ranges::any_of(earlier, isSame))
            refuse(Text::tr("Two outputs of this command name this file."));
        if (file.isDir() || !QFileInfo(file.absolutePath()).isDir() ||
            !QFileInfo(file.absolutePath()).isWritable() || (file.exists() && !file.isWritable()))
            refuse(Text::tr("The file cannot be written. It is a folder or read-only, or its folder is "
                            "missing or read-only."));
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

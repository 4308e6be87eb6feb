#include "ui/cli_runner.h"

#include <QCoreApplication>

namespace whorl::test {

QString cliPath() {
    return QCoreApplication::applicationDirPath() + "/whorl-cli";
}

Run finish(QProcess& process) {
    process.waitForFinished(-1);
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
            process.readAllStandardOutput(), process.readAllStandardError()};
}

Run run(const QStringList& arguments, const QStringList& before) {
    QProcess process;
    process.start("env", before + QStringList{cliPath()} + arguments);
    return finish(process);
}

} // namespace whorl::test

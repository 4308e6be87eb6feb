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
    QStringList words = before + QStringList{cliPath()} + arguments;
    QProcessEnvironment variables = QProcessEnvironment::systemEnvironment();
    for (; words.front().contains(u'='); words.removeFirst())
        variables.insert(words.front().section(u'=', 0, 0), words.front().section(u'=', 1));
    process.setProcessEnvironment(variables);
    process.start(words.front(), words.mid(1));
    return finish(process);
}

} // namespace whorl::test

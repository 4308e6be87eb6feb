#pragma once

#include <QProcess>

namespace whorl::test {

struct Run {
    /// -1 after a crash.
    int status = 0;
    QString output;
    QString messages;
};

QString cliPath();
Run finish(QProcess& process);
/// `before` is what a shell would take before the command: variables, then a program to run it under.
Run run(const QStringList& arguments, const QStringList& before = {});

} // namespace whorl::test

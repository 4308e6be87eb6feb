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
/// Runs whorl-cli through `env`, which takes `before` first: variables, or a program to run it under.
Run run(const QStringList& arguments, const QStringList& before = {});

} // namespace whorl::test

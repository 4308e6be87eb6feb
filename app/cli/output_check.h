#pragma once

#include <QStringList>

#include <vector>

namespace whorl::cli {

struct PlannedOutput {
    QString command;
    /// Without dashes.
    QString option;
    QString path;
};

/// Throws Error, before any work, if an output would destroy an input, another output or a file of another
/// kind, or cannot be written.
void checkOutputs(const std::vector<PlannedOutput>& outputs, const QStringList& inputs);

/// If a workspace at this path holds decisions or notes, copies it and says so.
void keepReviewedWorkspace(const QString& path);

} // namespace whorl::cli

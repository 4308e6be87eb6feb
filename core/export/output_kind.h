#pragma once

#include <QByteArray>
#include <QString>

namespace whorl {

// Whorl replaces a file only with one of the same kind. A kind is named as the option of whorl-cli that
// writes it: "pdf", "workspace", "spots" and so on, "output" for what a command prints, "peaks" and "average"
// for lists of masses, and "picture". It is empty for a file that Whorl did not write.

QString outputKindOf(const QByteArray& content);
QString outputKindOfFile(const QString& path);
/// Under any spelling or link, also where neither exists yet.
bool isSameFile(const QString& a, const QString& b);
/// Throws Error if writing this kind there would destroy one of `inputs`, or a file of another kind.
void requireReplaceable(const QString& path, const QString& kind, const QStringList& inputs);

} // namespace whorl

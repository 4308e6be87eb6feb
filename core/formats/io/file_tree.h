#pragma once

#include "base/job.h"

#include <QByteArray>
#include <QStringList>

#include <memory>

namespace whorl {

bool isZip(std::string_view head);

/// The files in a folder or in a zip archive.
class FileTree {
public:
    virtual ~FileTree() = default;

    /// Relative, with forward slashes, in natural order (A2 before A10). Hidden files are left out.
    [[nodiscard]] const QStringList& paths() const { return m_paths; }
    [[nodiscard]] virtual QByteArray read(const QString& path) = 0;

    static std::unique_ptr<FileTree> ofFolder(const QString& folder, const Job& job);
    static std::unique_ptr<FileTree> ofZip(const QByteArray& archive);

protected:
    void setPaths(QStringList paths);

private:
    QStringList m_paths;
};

} // namespace whorl

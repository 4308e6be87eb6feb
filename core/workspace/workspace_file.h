#pragma once

#include "base/job.h"
#include "storage/packed_json.h"
#include "storage/sqlite.h"
#include "workspace/workspace.h"

#include <map>

namespace whorl {

/// "WhWs". docs/architecture.md describes the tables.
constexpr sql::FileKind workspaceFileKind{0x57685773, 4};

/// By its first bytes.
bool isWorkspaceFile(const QString& path);

/// The files that its spectra and databases were read from.
QStringList inputsOf(const Workspace& workspace);

/// Needs neither the original files nor the databases. Throws Error naming the file and the cause.
Workspace loadWorkspace(const QString& path, const Job& job = {});

/// Replaces the file in one step, or leaves it as it was. Throws Error naming the file and the cause.
void saveWorkspace(const QString& path, const Workspace& workspace, const Job& job = {});

/// Keeps a new file equal to a workspace that changes. Each write is one transaction with only the samples
/// that changed, which keeps a crash-recovery copy of a whole plate cheap.
class WorkspaceMirror {
public:
    explicit WorkspaceMirror(const QString& path);

    void write(const Workspace& workspace, const Job& job);

private:
    void prime(const Workspace& workspace);
    void writeSpectrum(int id, const Spectrum& spectrum);
    void writeSample(const Sample& sample);

    sql::Connection m_connection;
    /// From the first write on.
    std::optional<JsonPacker> m_packer;
    std::map<int, Sample> m_written;
};

} // namespace whorl

#include "workspace/workspace_file.h"

#include "base/numeric.h"
#include "base/text.h"
#include "base/version.h"
#include "formats/binary_array.h"
#include "storage/stored_result.h"
#include "system/write_file.h"
#include "workspace/validation.h"

#include <QFileInfo>
#include <QJsonDocument>
#include <QtEndian>

namespace whorl {

template <class Archive>
void fields(Archive& archive, Sample& sample) {
    archive("processing", sample.processing)("pending", sample.isPending)("checked_protein",
                                                                          sample.checkedProtein);
}

namespace {

constexpr const char* createWorkspaceTables = R"(
    CREATE TABLE fact (key TEXT PRIMARY KEY, value TEXT NOT NULL);
    CREATE TABLE spectrum (id INTEGER PRIMARY KEY, facts TEXT NOT NULL, mz BLOB NOT NULL, intensity BLOB NOT NULL);
    CREATE TABLE fragment (
        spectrum INTEGER NOT NULL REFERENCES spectrum, position INTEGER NOT NULL, facts TEXT NOT NULL,
        mz BLOB NOT NULL, intensity BLOB NOT NULL, PRIMARY KEY (spectrum, position));
    CREATE TABLE sample (
        id INTEGER PRIMARY KEY REFERENCES spectrum, state TEXT NOT NULL, processed TEXT NOT NULL,
        result TEXT NOT NULL, notes TEXT NOT NULL);
)";

template <class T>
std::string toJsonText(const T& value) {
    return QJsonDocument(toJson(value).toObject()).toJson(QJsonDocument::Compact).toStdString();
}

template <class T>
T fromJsonText(std::string_view text) {
    const QJsonDocument document =
        QJsonDocument::fromJson(QByteArray::fromRawData(text.data(), std::ssize(text)));
    if (!document.isObject())
        refuseDamagedFile();
    return fromJson<T>(document.object());
}

std::string packDoubles(const std::vector<double>& values) {
    std::string bytes(values.size() * sizeof(double), '\0');
    for (std::size_t i = 0; i < values.size(); ++i)
        qToLittleEndian(values[i], &bytes[i * sizeof(double)]);
    return bytes;
}

template <class AnySpectrum>
AnySpectrum readWithPoints(const sql::Statement& row, int firstColumn) {
    auto spectrum = fromJsonText<AnySpectrum>(row.bytes(firstColumn));
    spectrum.points = {unpackNumbers(row.bytes(firstColumn + 1), {.bits = 64}),
                       unpackNumbers(row.bytes(firstColumn + 2), {.bits = 64})};
    return spectrum;
}

/// `fragments` is null where the file has no such table.
Sample readSample(const sql::Statement& row, sql::Statement* fragments) {
    auto sample = fromJsonText<Sample>(row.bytes(1));
    sample.id = static_cast<int>(std::clamp<std::int64_t>(row.integer(0), 0, 1'000'000'000));
    sample.processed = std::make_shared<Processed>(fromJsonText<Processed>(row.bytes(2)));
    if (!row.bytes(3).empty())
        sample.result = std::make_shared<Result>(fromJsonText<Result>(row.bytes(3)));
    sample.notes = row.bytes(4);
    auto spectrum = readWithPoints<Spectrum>(row, 5);
    if (fragments) {
        for (fragments->bind(row.integer(0)); fragments->step();)
            spectrum.fragments.push_back(readWithPoints<FragmentSpectrum>(*fragments, 0));
    }
    sample.spectrum = std::make_shared<Spectrum>(std::move(spectrum));
    return sample;
}

Workspace readWorkspace(const sql::Connection& connection, const Job& job) {
    std::optional<sql::Statement> fragments;
    if (connection.requireKind(workspaceFileKind, Text::tr("It is not a Whorl workspace.")) > 1 &&
        connection.prepare("SELECT 1 FROM sqlite_master WHERE name = 'fragment'").step())
        fragments = connection.prepare(
            "SELECT facts, mz, intensity FROM fragment WHERE spectrum = ? ORDER BY position");
    auto facts = connection.facts();
    Workspace workspace;
    workspace.settings = fromJsonText<SearchSettings>(facts["settings"]);
    const double expected = parseNumber(facts["samples"]).value_or(-1);
    for (sql::Statement row =
             connection.prepare("SELECT id, state, processed, result, notes, facts, mz, intensity FROM "
                                "sample JOIN spectrum USING (id) ORDER BY id");
         row.step();) {
        job.report(translate("Core", "Opening the workspace"), toDouble(workspace.samples.size()) / expected);
        workspace.samples.push_back(readSample(row, fragments ? &*fragments : nullptr));
        if (workspace.currentId == 0 || std::to_string(workspace.samples.back().id) == facts["current"])
            workspace.currentId = workspace.samples.back().id;
    }
    if (toDouble(workspace.samples.size()) != expected || !isConsistent(workspace))
        refuseDamagedFile();
    return workspace;
}

} // namespace

bool isWorkspaceFile(const QString& path) {
    constexpr qsizetype applicationIdAt = 68;
    QFile file(path);
    const QByteArray header =
        QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) ? file.read(100) : QByteArray();
    return header.size() == 100 && header.startsWith("SQLite format 3") &&
           qFromBigEndian<qint32>(header.constData() + applicationIdAt) == workspaceFileKind.applicationId;
}

Workspace loadWorkspace(const QString& path, const Job& job) {
    return aboutFile(path, [&] {
        if (!QFile::exists(path))
            fail(Text::tr("There is no such file."));
        return readWorkspace({path, sql::Connection::Mode::Read}, job);
    });
}

void saveWorkspace(const QString& path, const Workspace& workspace, const Job& job) {
    aboutFile(path, [&] {
        const QFileInfo existing(path);
        if (existing.exists() && !existing.isFile())
            fail(Text::tr("It is a folder or a device, not a file."));
        if (existing.exists() && !existing.isWritable())
            fail(Text::tr("The file is read-only."));
        StagedFile staged(existing.exists() ? existing.canonicalFilePath() : path, job);

        WorkspaceMirror(staged.path()).write(workspace, job);
        if (existing.exists())
            QFile::setPermissions(staged.path(), existing.permissions());
        staged.commit();
    });
}

WorkspaceMirror::WorkspaceMirror(const QString& path) : m_connection(path, sql::Connection::Mode::Create) {
    m_connection.execute("BEGIN");
    m_connection.markAs(workspaceFileKind);
    m_connection.execute(createWorkspaceTables);
    m_connection.execute("COMMIT");
}

void WorkspaceMirror::writeSample(const Sample& sample) {
    const auto earlier = m_written.find(sample.id);
    if (earlier != m_written.end() && earlier->second == sample)
        return;
    if (earlier == m_written.end() || earlier->second.spectrum != sample.spectrum) {
        const Profile& points = sample.spectrum->points;
        m_connection.prepare("REPLACE INTO spectrum VALUES (?, ?, ?, ?)")
            .run(sample.id, toJsonText(*sample.spectrum), sql::Blob{packDoubles(points.mz)},
                 sql::Blob{packDoubles(points.intensity)});
        m_connection.prepare("DELETE FROM fragment WHERE spectrum = ?").run(sample.id);
        for (int position = 0; const FragmentSpectrum& each : sample.spectrum->fragments)
            m_connection.prepare("INSERT INTO fragment VALUES (?, ?, ?, ?, ?)")
                .run(sample.id, position++, toJsonText(each), sql::Blob{packDoubles(each.points.mz)},
                     sql::Blob{packDoubles(each.points.intensity)});
    }
    m_connection.prepare("REPLACE INTO sample VALUES (?, ?, ?, ?, ?)")
        .run(sample.id, toJsonText(sample), toJsonText(*sample.processed),
             sample.result ? toJsonText(*sample.result) : "", sample.notes);
}

void WorkspaceMirror::write(const Workspace& workspace, const Job& job) {
    std::map<int, Sample> written;
    m_connection.execute("BEGIN");
    try {
        for (const Sample& sample : workspace.samples) {
            job.report(translate("Core", "Saving the workspace"),
                       toDouble(written.size()) / toDouble(workspace.samples.size()));
            writeSample(sample);
            written.emplace(sample.id, sample);
        }
        for (const auto& [id, sample] : m_written) {
            if (written.contains(id))
                continue;
            m_connection.prepare("DELETE FROM sample WHERE id = ?").run(id);
            m_connection.prepare("DELETE FROM fragment WHERE spectrum = ?").run(id);
            m_connection.prepare("DELETE FROM spectrum WHERE id = ?").run(id);
        }
        sql::Statement fact = m_connection.prepare("REPLACE INTO fact VALUES (?, ?)");
        fact.run("program", programVersion());
        fact.run("settings", toJsonText(workspace.settings));
        fact.run("samples", std::to_string(workspace.samples.size()));
        fact.run("current", std::to_string(workspace.currentId));
        m_connection.execute("COMMIT");
    } catch (...) {
        m_connection.rollBack();
        throw;
    }
    m_written = std::move(written);
}

} // namespace whorl

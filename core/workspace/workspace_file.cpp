#include "workspace/workspace_file.h"

#include "base/numeric.h"
#include "base/text.h"
#include "base/version.h"
#include "formats/reading/binary_array.h"
#include "storage/stored_result.h"
#include "system/write_file.h"
#include "workspace/migration.h"
#include "workspace/validation.h"

#include <QFileInfo>
#include <QJsonDocument>
#include <QtEndian>

namespace whorl {

// clang-format off
void fields(auto& a, SampleDetail& v) { a("title", v.title)("value", v.value); }
constexpr auto namesOf(SampleType) { return enumNames("sample", "calibrant", "standard"); }
void fields(auto& a, SampleFacts& v) {
    a("name", v.name)("gel_kda", v.gelMassKda)("gel_pi", v.gelIsoelectricPoint)("organism", v.organism)
     ("details", v.details)("type", v.type);
}
void fields(auto& a, Run& v) { a("key", v.key)("name", v.name); }
void fields(auto& a, DecoyOutcome& v) { a("identified", v.identified)("spectra", v.spectra)("settings", v.settings)("inputs", v.inputs); }
void fields(auto& a, Assignment& v) { fields(a, v.stretch); a("mz", v.mz)("label", v.label)("accession", v.accession); }
void fields(auto& a, Sample& v) {
    a("processing", v.processing)("pending", v.isPending)("construct", v.construct)
     ("facts", v.facts)("decision", v.decision)("background_mz", v.backgroundMz)("run", v.run)
     ("assignments", v.assignments)("q_value", v.keptQValue);
}
// clang-format on

namespace {

constexpr const char* createWorkspaceTables = R"(
    CREATE TABLE fact (key TEXT PRIMARY KEY, value TEXT NOT NULL);
    CREATE TABLE primer (content BLOB NOT NULL);
    CREATE TABLE spectrum (id INTEGER PRIMARY KEY, facts BLOB NOT NULL, mz BLOB NOT NULL, intensity BLOB NOT NULL);
    CREATE TABLE fragment (
        spectrum INTEGER NOT NULL REFERENCES spectrum, position INTEGER NOT NULL, facts BLOB NOT NULL,
        mz BLOB NOT NULL, intensity BLOB NOT NULL, PRIMARY KEY (spectrum, position));
    CREATE TABLE sample (id INTEGER PRIMARY KEY REFERENCES spectrum, content BLOB NOT NULL, notes TEXT NOT NULL);
)";

/// Up to this many points are packed with the facts. A list's few digits take half the room there.
constexpr std::size_t mostPackedPoints = 2000;

template <class T>
std::string toJsonText(const T& value) {
    return QJsonDocument(toJson(value).toObject()).toJson(QJsonDocument::Compact).toStdString();
}

QJsonObject parseObject(std::string_view text) {
    const QJsonDocument document =
        QJsonDocument::fromJson(QByteArray::fromRawData(text.data(), std::ssize(text)));
    if (!document.isObject())
        refuseDamagedFile();
    return document.object();
}

std::string packDoubles(const std::vector<double>& values) {
    std::string bytes(values.size() * sizeof(double), '\0');
    for (std::size_t i = 0; i < values.size(); ++i)
        qToLittleEndian(values[i], &bytes[i * sizeof(double)]);
    return bytes;
}

template <class AnySpectrum>
QJsonObject factsOf(const AnySpectrum& spectrum) {
    QJsonObject facts = toJson(spectrum).toObject();
    if (spectrum.points.size() <= mostPackedPoints)
        facts[u"points"] = toJson(spectrum.points);
    return facts;
}

std::string blobOf(const std::vector<double>& points) {
    return points.size() <= mostPackedPoints ? std::string() : packDoubles(points);
}

QJsonObject contentOfSample(const Sample& sample) {
    return {{"state", toJson(sample)},
            {"processed", toJson(*sample.processed)},
            {"result", sample.result ? toJson(*sample.result) : QJsonValue()}};
}

/// Versions 1 and 2 have JSON as text, and a sample's content in three columns.
class WorkspaceReader {
public:
    explicit WorkspaceReader(const sql::Connection& connection)
        : m_connection(connection),
          m_version(connection.requireKind(workspaceFileKind, Text::tr("It is not a Whorl workspace."))) {
        if (m_version > 1 && connection.prepare("SELECT 1 FROM sqlite_master WHERE name = 'fragment'").step())
            m_fragments = connection.prepare(
                "SELECT facts, mz, intensity FROM fragment WHERE spectrum = ? ORDER BY position");
        if (m_version < 3)
            return;
        sql::Statement primer = connection.prepare("SELECT content FROM primer");
        m_packer.emplace(primer.step() ? JsonPacker::expandPrimer(primer.bytes(0)) : QByteArray());
    }

    Workspace read(const Job& job) {
        auto facts = m_connection.facts();
        Workspace workspace;
        workspace.settings = fromJson<SearchSettings>(parseObject(facts["settings"]));
        if (!facts["decoys"].empty())
            workspace.decoys = fromJson<DecoyOutcome>(parseObject(facts["decoys"]));
        const double expected = parseNumber(facts["samples"]).value_or(-1);
        const std::string query = fill(
            "SELECT id, notes, facts, mz, intensity, %1 FROM sample JOIN spectrum USING (id) ORDER BY id",
            {m_packer ? "content" : "state, processed, result"});
        for (sql::Statement row = m_connection.prepare(query.c_str()); row.step();) {
            job.report(translate("Core", "Opening the workspace"),
                       toDouble(workspace.samples.size()) / expected);
            workspace.samples.push_back(readSample(row));
            if (workspace.currentId == 0 || std::to_string(workspace.samples.back().id) == facts["current"])
                workspace.currentId = workspace.samples.back().id;
        }
        if (toDouble(workspace.samples.size()) != expected || !isConsistent(workspace))
            refuseDamagedFile();
        if (m_version < 4)
            migrateFromFormat3(workspace, facts["program"],
                               fromJson<SearchContext>(parseObject(facts["settings"])).backgroundMz);
        return workspace;
    }

private:
    QJsonObject objectIn(std::string_view stored) {
        return m_packer ? m_packer->unpack(stored) : parseObject(stored);
    }

    template <class AnySpectrum>
    AnySpectrum readWithPoints(const sql::Statement& row, int firstColumn) {
        const QJsonObject facts = objectIn(row.bytes(firstColumn));
        auto spectrum = fromJson<AnySpectrum>(facts);
        spectrum.points = facts.contains(u"points")
                              ? fromJson<Profile>(facts[u"points"])
                              : Profile{unpackNumbers(row.bytes(firstColumn + 1), {.bits = 64}),
                                        unpackNumbers(row.bytes(firstColumn + 2), {.bits = 64})};
        return spectrum;
    }

    Sample readSample(const sql::Statement& row) {
        const QJsonObject content =
            m_packer ? objectIn(row.bytes(5))
                     : QJsonObject{{"state", objectIn(row.bytes(5))},
                                   {"processed", objectIn(row.bytes(6))},
                                   {"result", row.bytes(7).empty() ? QJsonValue() : objectIn(row.bytes(7))}};
        auto sample = fromJson<Sample>(content[u"state"]);
        if (m_version < 4)
            sample.construct = constructInFormat3(content[u"state"].toObject());
        sample.id = static_cast<int>(std::clamp<std::int64_t>(row.integer(0), 0, 1'000'000'000));
        sample.notes = row.bytes(1);
        sample.processed = std::make_shared<Processed>(fromJson<Processed>(content[u"processed"]));
        if (!content[u"result"].isNull())
            sample.result = std::make_shared<Result>(fromJson<Result>(content[u"result"]));
        auto spectrum = readWithPoints<Spectrum>(row, 2);
        if (m_fragments) {
            for (m_fragments->bind(row.integer(0)); m_fragments->step();)
                spectrum.fragments.push_back(readWithPoints<FragmentSpectrum>(*m_fragments, 0));
        }
        sample.spectrum = std::make_shared<Spectrum>(std::move(spectrum));
        return sample;
    }

    const sql::Connection& m_connection;
    int m_version;
    std::optional<sql::Statement> m_fragments;
    std::optional<JsonPacker> m_packer;
};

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
        const sql::Connection connection(path, sql::Connection::Mode::Read);
        return WorkspaceReader(connection).read(job);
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
    // A row is a few of these, so little is lost in its last.
    m_connection.execute("PRAGMA page_size = 512; BEGIN");
    m_connection.markAs(workspaceFileKind);
    m_connection.execute(createWorkspaceTables);
    m_connection.execute("COMMIT");
}

void WorkspaceMirror::prime(const Workspace& workspace) {
    QByteArray primer;
    // One spectrum has nothing to share.
    if (workspace.samples.size() > 1) {
        const Sample& typical = *std::ranges::max_element(
            workspace.samples, {}, [](const Sample& sample) { return sample.result != nullptr; });
        constexpr qsizetype largestPrimer = 100'000;
        primer = (JsonPacker::primerFrom(factsOf(*typical.spectrum)) +
                  JsonPacker::primerFrom(contentOfSample(typical)))
                     .left(largestPrimer);
        m_connection.prepare("INSERT INTO primer VALUES (?)")
            .run(sql::Blob{viewOf(JsonPacker::compressPrimer(primer))});
    }
    m_packer.emplace(primer);
}

void WorkspaceMirror::writeSpectrum(int id, const Spectrum& spectrum) {
    m_connection.prepare("REPLACE INTO spectrum VALUES (?, ?, ?, ?)")
        .run(id, sql::Blob{viewOf(m_packer->pack(factsOf(spectrum)))}, sql::Blob{blobOf(spectrum.points.mz)},
             sql::Blob{blobOf(spectrum.points.intensity)});
    m_connection.prepare("DELETE FROM fragment WHERE spectrum = ?").run(id);
    for (int position = 0; const FragmentSpectrum& each : spectrum.fragments)
        m_connection.prepare("INSERT INTO fragment VALUES (?, ?, ?, ?, ?)")
            .run(id, position++, sql::Blob{viewOf(m_packer->pack(factsOf(each)))},
                 sql::Blob{blobOf(each.points.mz)}, sql::Blob{blobOf(each.points.intensity)});
}

void WorkspaceMirror::writeSample(const Sample& sample) {
    const auto earlier = m_written.find(sample.id);
    if (earlier != m_written.end() && earlier->second == sample)
        return;
    if (earlier == m_written.end() || earlier->second.spectrum != sample.spectrum)
        writeSpectrum(sample.id, *sample.spectrum);
    m_connection.prepare("REPLACE INTO sample VALUES (?, ?, ?)")
        .run(sample.id, sql::Blob{viewOf(m_packer->pack(contentOfSample(sample)))}, sample.notes);
}

void WorkspaceMirror::write(const Workspace& workspace, const Job& job) {
    if (!m_packer)
        prime(workspace);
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
        fact.run("decoys", workspace.decoys ? toJsonText(*workspace.decoys) : "");
        m_connection.execute("COMMIT");
    } catch (...) {
        m_connection.rollBack();
        throw;
    }
    m_written = std::move(written);
}

QStringList inputsOf(const Workspace& workspace) {
    QStringList inputs;
    for (const std::string& database : workspace.settings.databases)
        inputs.append(toQt(database));
    for (const Sample& sample : workspace.samples) {
        inputs.append(toQt(sample.spectrum->source));
        for (const FragmentSpectrum& fragments : sample.spectrum->fragments)
            inputs.append(toQt(fragments.source));
    }
    inputs.removeDuplicates();
    return inputs;
}

} // namespace whorl

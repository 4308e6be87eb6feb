#include "facility/archive.h"

#include "base/numeric.h"
#include "base/text.h"
#include "base/typed_text.h"
#include "storage/stored_result.h"
#include "system/read_file.h"
#include "wording/taxon_wording.h"
#include "wording/wording.h"
#include "workspace/spots.h"
#include "workspace/workspace_file.h"

#include <QDateTime>
#include <QDir>
#include <QDirIterator>
#include <QRegularExpression>

#include <set>

namespace whorl {
namespace {

constexpr const char* createArchiveTables = R"(
    CREATE TABLE workspace (id INTEGER PRIMARY KEY, path TEXT NOT NULL UNIQUE, stamp TEXT NOT NULL);
    CREATE TABLE spot (
        id INTEGER PRIMARY KEY, workspace INTEGER NOT NULL, sample INTEGER NOT NULL, is_standard INTEGER NOT NULL,
        date TEXT NOT NULL, cells TEXT NOT NULL, quality TEXT NOT NULL, terms TEXT NOT NULL);
    CREATE INDEX spot_of_workspace ON spot (workspace);
    CREATE INDEX standard ON spot (date) WHERE is_standard;
    CREATE TABLE shelf (id INTEGER PRIMARY KEY);
CREATE TABLE term (
    shelf INTEGER NOT NULL, text TEXT NOT NULL, spot INTEGER NOT NULL, PRIMARY KEY (shelf, text, spot)) WITHOUT ROWID;
)";
constexpr std::string_view spotColumnsQuery =
    "SELECT path, stamp, sample, date, cells, quality FROM spot JOIN workspace ON workspace.id = workspace ";

/// A peak is found within a tenth of a dalton or so, if it is among the strongest.
constexpr double peakWindowDa = 0.1;
constexpr std::size_t indexedPeaks = 30;
constexpr qsizetype mostWords = 8;
/// Terms are sorted within a shelf only, so that adding a workspace rewrites as few pages in a large archive
/// as in a small one.
constexpr std::int64_t spotsPerShelf = 2048;
constexpr char16_t cellBreak = 0x1F;

QString stampOf(const QString& path) {
    const QFileInfo file(path);
    return file.isFile()
               ? QStringLiteral("%1@%2").arg(file.size()).arg(file.lastModified().toMSecsSinceEpoch())
               : QString();
}

QStringList wordsOf(const QString& text) {
    constexpr qsizetype longestWord = 40;
    static const QRegularExpression between(QStringLiteral(R"([^\p{L}\p{N}.-]+|[.-](?!\d)|(?<!\d)[.-])"));
    QStringList found = text.toCaseFolded().split(between, Qt::SkipEmptyParts);
    for (QString& word : found)
        word.truncate(longestWord);
    return found;
}

// No word starts with these marks.
std::string peakTerm(double mz) {
    return QString::asprintf("#%09.2f", mz).toStdString();
}
std::string accessionTerm(const std::string& accession) {
    return '=' + toQt(accession).simplified().replace(u' ', u'_').toStdString();
}

std::set<std::string> termsOf(const Sample& sample, const Spot& spot, const QString& text) {
    QString all = text;
    for (const SampleDetail& detail : sample.facts.details)
        all += u' ' + toQt(detail.value);
    std::set<std::string> terms;
    for (const Hit* hit : spot.hits) {
        terms.insert(accessionTerm(hit->protein.accession));
        all += u' ' + toQt(hit->protein.name);
    }
    for (const QString& word : wordsOf(all))
        terms.insert(word.toStdString());
    PeakList peaks = sample.result ? sample.result->peaks : sample.processed->peaks;
    std::erase_if(peaks, [](const Peak& peak) { return peak.status != PeakStatus::Used; });
    std::ranges::stable_sort(peaks, std::greater{}, &Peak::intensity);
    for (const Peak& peak : std::span(peaks).first(std::min(peaks.size(), indexedPeaks)))
        terms.insert(
            peakTerm(spot.hits.empty() ? peak.mz : spot.hits.front()->calibration.corrected(peak.mz)));
    return terms;
}

/// Run, well, name, verdict, accessions, proteins and organisms.
QStringList cellsOf(const Sample& sample, const Spot& spot) {
    QStringList accessions;
    QStringList organisms;
    for (const Hit* hit : spot.hits) {
        accessions.append(toQt(hit->protein.accession));
        organisms.append(toQt(reportedOrganism(*spot.result, *hit)));
    }
    const std::string_view verdict = spot.isOverruled() ? decisionName(spot.decision)
                                     : spot.verdict     ? nameOf(*spot.verdict)
                                                        : "not-searched";
    return QStringList{toQt(spot.run.name),  toQt(spotOf(*sample.spectrum)), spot.name,
                       toQt(verdict),        accessions.join(u"; "),         spot.protein(),
                       organisms.join(u"; ")}
        .replaceInStrings(QString(QChar(cellBreak)), QStringLiteral(" "));
}

std::string qualityText(const Quality& quality) {
    QStringList parts{quality.isRecognised ? QStringLiteral("1") : QString()};
    for (const std::optional<double> value : quality.values)
        parts.append(value ? QString::number(*value, 'g', 5) : QString());
    return parts.join(u' ').toStdString();
}

Quality qualityFrom(std::string_view text) {
    const QStringList parts = toQt(text).split(u' ');
    Quality quality{.isRecognised = !parts.front().isEmpty()};
    for (qsizetype i = 1; std::optional<double> & value : quality.values)
        value = parseNumber(parts.value(i++).toStdString());
    return quality;
}

sql::Connection openArchive(const QString& path) {
    QDir().mkpath(QFileInfo(path).path());
    return aboutFile(path, [&] { return sql::Connection(path, sql::Connection::Mode::Create); });
}

} // namespace

Archive::Archive(const Library& library)
    : m_path(library.folder() + QStringLiteral("/archive.index")), m_connection(openArchive(m_path)) {
    const auto isNew = [&] { return !m_connection.prepare("SELECT 1 FROM sqlite_master").step(); };
    if (aboutFile(m_path, isNew)) {
        inTransaction([&] {
            if (!isNew())
                return;
            m_connection.markAs(archiveFileKind);
            m_connection.execute(createArchiveTables);
        });
    }
    aboutFile(m_path, [&] {
        m_connection.requireKind(
            archiveFileKind, Text::tr("It is not Whorl's archive. Delete it, and add the workspaces again."));
    });
}

void Archive::inTransaction(const std::function<void()>& work) {
    aboutFile(m_path, [&] {
        m_connection.execute("BEGIN IMMEDIATE");
        try {
            work();
            m_connection.execute("COMMIT");
        } catch (...) {
            m_connection.rollBack();
            throw;
        }
    });
}

void Archive::remove(std::int64_t workspace) {
    sql::Statement term = m_connection.prepare("DELETE FROM term WHERE shelf = ? AND text = ? AND spot = ?");
    sql::Statement spot = m_connection.prepare("SELECT id, terms FROM spot WHERE workspace = ?");
    for (spot.bind(workspace); spot.step();) {
        for (const std::string_view text : split(spot.bytes(1), ' '))
            term.run(spot.integer(0) / spotsPerShelf, text, spot.integer(0));
    }
    m_connection.prepare("DELETE FROM spot WHERE workspace = ?").run(workspace);
    m_connection.prepare("DELETE FROM workspace WHERE id = ?").run(workspace);
}

void Archive::insertSpots(std::int64_t workspace, std::span<const Sample> samples) {
    sql::Statement insertSpot =
        m_connection.prepare("INSERT INTO spot VALUES (NULL, ?, ?, ?, ?, ?, ?, ?) RETURNING id");
    sql::Statement insertTerm = m_connection.prepare("INSERT INTO term VALUES (?, ?, ?)");
    sql::Statement insertShelf = m_connection.prepare("INSERT OR IGNORE INTO shelf VALUES (?)");
    for (auto sample = samples.begin(); const Spot& spot : summariseSpots(samples)) {
        const QStringList cells = cellsOf(*sample, spot);
        const std::int64_t searchedAt = spot.result ? spot.result->verdict.decidedAt : 0;
        const std::string date =
            !spot.date.empty() || searchedAt == 0
                ? spot.date
                : QDateTime::fromSecsSinceEpoch(searchedAt).toString(u"yyyy-MM-dd HH:mm").toStdString();
        const std::set<std::string> terms =
            termsOf(*sample, spot, cells.join(u' ') + u' ' + toQt(date).section(u' ', 0, 0));
        const std::string cellsText = cells.join(QChar(cellBreak)).toStdString();
        const std::string quality = qualityText(spot.quality);
        const std::string termsText = joined({terms.begin(), terms.end()}, " ");
        insertSpot.run(workspace, sample->id, sample->facts.type == SampleType::Standard ? 1 : 0, date,
                       cellsText, quality, termsText);
        const std::int64_t id = insertSpot.integer(0);
        insertSpot.reset();
        insertShelf.run(id / spotsPerShelf);
        for (const std::string& term : terms)
            insertTerm.run(id / spotsPerShelf, term, id);
        ++sample;
    }
}

void Archive::add(const QString& path, const Workspace& workspace) {
    const std::string own = QFileInfo(path).canonicalFilePath().toStdString();
    const std::string stamp = stampOf(path).toStdString();
    inTransaction([&] {
        std::vector<std::int64_t> former;
        sql::Statement known =
            m_connection.prepare("SELECT id, path FROM workspace WHERE path = ? OR stamp = ?");
        for (known.bind(own, stamp); known.step();) {
            if (known.bytes(1) == own || !QFileInfo::exists(toQt(known.bytes(1))))
                former.push_back(known.integer(0));
        }
        for (const std::int64_t each : former)
            remove(each);
        sql::Statement insert =
            m_connection.prepare("INSERT INTO workspace VALUES (NULL, ?, ?) RETURNING id");
        insert.run(own, stamp);
        const std::int64_t id = insert.integer(0);
        insert.reset();
        insertSpots(id, workspace.samples);
    });
}

Archive::Added Archive::addFiles(const QString& path, const Job& job) {
    QStringList files = QFileInfo(path).isDir() ? QStringList() : QStringList{path};
    for (QDirIterator each(path, {QStringLiteral("*.whorl")}, QDir::Files, QDirIterator::Subdirectories);
         each.hasNext();)
        files.append(each.next());
    files.sort();
    Added added;
    for (const QString& file : files) {
        job.report(translate("Core", "Adding to the archive"),
                   toDouble(added.workspaces) / toDouble(files.size()));
        const std::string own = QFileInfo(file).canonicalFilePath().toStdString();
        const std::string stamp = stampOf(file).toStdString();
        try {
            if (!m_connection.prepare("SELECT 1 FROM workspace WHERE path = ? AND stamp = ?")
                     .bind(own, stamp)
                     .step())
                add(file, loadWorkspace(file, job.quietAndSerial()));
            ++added.workspaces;
        } catch (const Error& error) {
            added.failures.append(toQt(error.what()));
        }
    }
    return added;
}

QStringList Archive::missingWorkspaces() const {
    QStringList missing;
    for (sql::Statement row = m_connection.prepare("SELECT path FROM workspace ORDER BY path"); row.step();) {
        if (!QFileInfo::exists(toQt(row.bytes(0))))
            missing.append(toQt(row.bytes(0)));
    }
    return missing;
}

std::size_t Archive::forgetMissing() {
    std::vector<std::int64_t> missing;
    inTransaction([&] {
        for (sql::Statement row = m_connection.prepare("SELECT id, path FROM workspace"); row.step();) {
            if (!QFileInfo::exists(toQt(row.bytes(1))))
                missing.push_back(row.integer(0));
        }
        for (const std::int64_t each : missing)
            remove(each);
    });
    return missing.size();
}

std::vector<ArchivedSpot> Archive::read(sql::Statement& rows) const {
    std::vector<ArchivedSpot> spots;
    std::map<QString, QString> stamps;
    while (aboutFile(m_path, [&] { return rows.step(); })) {
        const QString path = toQt(rows.bytes(0));
        const QString& stamp = stamps.contains(path) ? stamps[path] : stamps[path] = stampOf(path);
        const QStringList cells = toQt(rows.bytes(4)).split(QChar(cellBreak));
        spots.push_back({path,
                         stamp.isEmpty()                ? ArchivedSpot::State::Missing
                         : stamp == toQt(rows.bytes(1)) ? ArchivedSpot::State::Present
                                                        : ArchivedSpot::State::Changed,
                         static_cast<int>(rows.integer(2)), cells.value(0), cells.value(1), cells.value(2),
                         toQt(rows.bytes(3)), cells.value(3), cells.value(4), cells.value(5), cells.value(6),
                         qualityFrom(rows.bytes(5))});
    }
    return spots;
}

std::vector<ArchivedSpot> Archive::find(const QString& text, std::size_t most) const {
    // Only the number of conditions is written into the query. The words are bound.
    std::vector<std::string> bounds;
    std::string query = std::string(spotColumnsQuery) + "WHERE ";
    for (const QString& word : wordsOf(text).mid(0, mostWords)) {
        const double mz = word.contains(u'.') ? word.toDouble() : 0;
        bounds.insert(bounds.end(),
                      {word.toStdString(), word.toStdString() + "\xFF",
                       mz > 0 ? peakTerm(mz - peakWindowDa) : "", mz > 0 ? peakTerm(mz + peakWindowDa) : ""});
        query += "spot.id IN (SELECT spot FROM term WHERE shelf IN shelf AND text BETWEEN ? AND ? UNION ALL "
                 "SELECT spot FROM term WHERE shelf IN shelf AND text BETWEEN ? AND ?) AND ";
    }
    if (bounds.empty())
        return {};
    query += "1 ORDER BY date DESC, path, sample LIMIT " + std::to_string(most);
    sql::Statement rows = m_connection.prepare(query.c_str());
    return read(rows.bindAll(bounds));
}

std::vector<ArchivedSpot> Archive::standards() const {
    sql::Statement rows = m_connection.prepare(
        (std::string(spotColumnsQuery) + "WHERE is_standard ORDER BY date, path, sample").c_str());
    return read(rows);
}

std::size_t Archive::countElsewhere(const std::string& accession, const QString& workspace) const {
    const std::string term = accessionTerm(accession);
    const std::string own = QFileInfo(workspace).canonicalFilePath().toStdString();
    sql::Statement count =
        m_connection.prepare("SELECT count(*) FROM term JOIN spot ON spot.id = term.spot JOIN workspace ON "
                             "workspace.id = workspace WHERE shelf IN shelf AND text = ? AND path != ?");
    count.run(term, own);
    return static_cast<std::size_t>(count.integer(0));
}

QString addToArchive(const QString& path, const Workspace& workspace, const Library& library) {
    try {
        Archive(library).add(path, workspace);
        return {};
    } catch (const Error& error) {
        return Text::tr("The workspace was saved, but not added to the archive. %1").arg(toQt(error.what()));
    }
}

} // namespace whorl

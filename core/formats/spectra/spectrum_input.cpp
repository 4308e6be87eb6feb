#include "formats/spectra/spectrum_input.h"

#include "base/limits.h"
#include "base/text.h"
#include "formats/io/compound_file.h"
#include "formats/io/inflate.h"
#include "formats/io/text_encoding.h"
#include "formats/io/xml_walk.h"
#include "formats/reading/own_tables.h"
#include "formats/spectra/bruker.h"
#include "formats/spectra/foreign_formats.h"
#include "formats/spectra/fragment_groups.h"
#include "formats/tables/xls.h"
#include "formats/tables/xlsx.h"
#include "system/qt_text.h"
#include "system/read_file.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>

#include <set>

namespace whorl {

// One line for each format, tried in this order. The function is defined in the format's own file.
#define WHORL_FORMATS(FORMAT)                                                                                \
    FORMAT(mzMlFormat)                                                                                       \
    FORMAT(mzXmlFormat)                                                                                      \
    FORMAT(mzDataFormat)                                                                                     \
    FORMAT(mmassFormat)                                                                                      \
    FORMAT(brukerPeakListFormat)                                                                             \
    FORMAT(mascotResultFormat)                                                                               \
    FORMAT(dataAnalysisFormat)                                                                               \
    FORMAT(mgfFormat)                                                                                        \
    FORMAT(precursorListFormat)                                                                              \
    FORMAT(textTableFormat)

#define WHORL_DECLARE_FORMAT(function) SpectrumFormat function();
WHORL_FORMATS(WHORL_DECLARE_FORMAT)

namespace {

constexpr qsizetype sniffedBytes = 1 << 16;

void readByContent(const QByteArray& bytes, Reading& reading) {
    if (bytes.isEmpty())
        fail(Text::tr("The file is empty."));
    const QByteArray start = narrowText(bytes.left(sniffedBytes));
    const FileHead head{viewOf(start), xmlRootOf(viewOf(start))};
    refuseForeignFormat(head);
    refuseOwnTable(head.text);
#define WHORL_CALL_FORMAT(function) function(),
    for (const SpectrumFormat& format : {WHORL_FORMATS(WHORL_CALL_FORMAT)}) {
        if (format.recognises(head)) {
            format.read(bytes, reading);
            return;
        }
    }
    if (!head.xmlRoot.isEmpty())
        throw NotASpectrum(Text::tr("This XML (<%1>) is no spectrum format that Whorl knows. Export the "
                                    "spectrum as mzML, mzXML or text.")
                               .arg(head.xmlRoot.left(40)));
    throw NotASpectrum(
        Text::tr("This is no spectrum format that Whorl knows. Export the spectrum as mzML, mzXML or text."));
}

/// Where a spectrum is said to come from: a path on disk, and a place inside it.
struct Origin {
    QString source;
    QString inside;

    [[nodiscard]] QString shown() const { return inside.isEmpty() ? source : source + u'#' + inside; }
    [[nodiscard]] Origin member(const QString& name) const {
        return {source, inside.isEmpty() ? name : inside + u'/' + name};
    }
};

/// A name that promises a spectrum: if such a file in a folder cannot be read, the user must hear of it.
bool promisesSpectrum(const QString& path) {
    static const QRegularExpression suffix(
        QStringLiteral(
            R"(\.(mzml|mzxml|mzdata|msd|txt|csv|tsv|xy|asc|ascii|msp|pkl|dta|mgf|xlsx?|imzml)(\.gz)?$)"),
        QRegularExpression::CaseInsensitiveOption);
    return path.contains(suffix) && !path.contains(u"readme", Qt::CaseInsensitive);
}

bool isExportedSpectrum(const QString& path) {
    static const QRegularExpression suffix(QStringLiteral(R"(\.(mzml|mzxml|mzdata|mgf|ascii|xy)(\.gz)?$)"),
                                           QRegularExpression::CaseInsensitiveOption);
    return path.contains(suffix);
}

/// The MS/MS spectra that were only counted.
struct Skipped {
    int unread = 0;
    int foreign = 0;

    static Skipped in(const Reading& reading) { return {reading.skippedMsMs, reading.foreignMsMs}; }
};

class InputReader {
public:
    InputReader(QString named, const TableChoice& choice, const Job& job)
        : m_choice(choice), m_job(job), m_named(std::move(named)) {}

    /// Records why `read` failed, if it does. A file that was only come across may turn out to be no
    /// spectrum.
    template <class Read>
    void attempt(const Origin& origin, bool wasAskedFor, Read read) {
        try {
            read();
        } catch (const AmbiguousTable& error) {
            m_outcome.failures.push_back({origin.shown(), toQt(error.what()), error.preview, error.table});
        } catch (const NotASpectrum& error) {
            if (wasAskedFor && (origin.source == m_named || !dynamic_cast<const OwnTable*>(&error)))
                m_outcome.failures.push_back({origin.shown(), toQt(error.what()), {}});
            else
                m_outcome.notes.append(
                    Text::tr("%1 was passed over. %2").arg(origin.shown(), toQt(error.what())));
        } catch (const Error& error) {
            m_outcome.failures.push_back({origin.shown(), toQt(error.what()), {}});
        } catch (const std::bad_alloc&) {
            m_outcome.failures.push_back(
                {origin.shown(), Text::tr("There is not enough memory to read it."), {}});
        }
    }

    void readPath(const QString& path) {
        const QFileInfo info(path);
        const bool isBrukerFile =
            info.isFile() && QStringList{"fid", "acqu", "acqus"}.contains(info.fileName());
        if (!info.isDir() && !isBrukerFile) {
            readBytes(readFile(path), {path, {}}, 0);
            return;
        }
        const auto tree = FileTree::ofFolder(isBrukerFile ? info.path() : path, m_job);
        readTree(*tree, {path, {}}, 0);
    }

    void readBytes(const QByteArray& bytes, const Origin& origin, int archiveDepth) {
        if (archiveDepth > limits::archiveNesting)
            fail(Text::tr("Archives are nested deeper than the limit of %1.").arg(limits::archiveNesting));
        if (isGzip(viewOf(bytes))) {
            readBytes(inflateAll(viewOf(bytes), limits::fileBytes, m_job), origin, archiveDepth + 1);
            return;
        }
        Reading reading(m_job, m_choice);
        if (isCompoundFile(viewOf(bytes))) {
            readWorkbook(parseXls(bytes, m_job), reading);
        } else if (!isZip(viewOf(bytes))) {
            readByContent(bytes, reading);
        } else if (const auto archive = FileTree::ofZip(bytes); isXlsx(*archive)) {
            readWorkbook(parseXlsx(*archive, m_job), reading);
        } else {
            if (archive->paths().contains(u"mimetype") || archive->paths().contains(u"[Content_Types].xml"))
                throw NotASpectrum(Text::tr(
                    "Of office documents Whorl reads only .xlsx workbooks. Save the list as .xlsx or CSV."));
            readTree(*archive, origin, archiveDepth + 1);
            return;
        }
        requireSpectra(reading.spectra.size() + reading.fragments.size(), Skipped::in(reading));
        noteSkipped(origin, Skipped::in(reading));
        keep(std::move(reading), origin);
    }

    ReadOutcome finish() {
        std::vector<Spectrum>& spectra = m_outcome.spectra;
        std::map<std::string, int> perSource;
        for (const Spectrum& spectrum : spectra)
            ++perSource[spectrum.source];
        for (Spectrum& spectrum : spectra)
            spectrum.id = perSource[spectrum.source] == 1 ? "" : spectrum.id;
        std::ranges::move(groupBySpot(std::move(m_fragments)), std::back_inserter(spectra));

        std::set<std::string> labels;
        for (Spectrum& spectrum : m_outcome.spectra) {

            const std::string id = spectrum.id;
            for (int copy = 2; !labels.insert(spectrum.label()).second; ++copy)
                spectrum.id = id + " (" + std::to_string(copy) + ')';
        }
        return std::move(m_outcome);
    }

private:
    static void requireSpectra(std::size_t found, Skipped skipped) {
        if (found == 0 && skipped.foreign > 0)
            throw NotASpectrum(Text::tr("It holds only MS/MS spectra of multiply charged or negative ions, "
                                        "as from electrospray. Whorl searches the singly protonated ions of "
                                        "MALDI: give this file to a search engine for LC-MS/MS."));
        if (found == 0 && skipped.unread > 0)
            refuseMsMs();
        if (found == 0)
            throw NotASpectrum(Text::tr("It holds no spectrum."));
    }

    void noteSkipped(const Origin& origin, Skipped skipped) {
        if (skipped.unread > 0)
            m_outcome.notes.append(Text::tr("%1: MS/MS spectra were skipped (%2). Export them with their "
                                            "precursors as MGF, PKL or mzML.")
                                       .arg(origin.shown(), QString::number(skipped.unread)));
        if (skipped.foreign > 0)
            m_outcome.notes.append(Text::tr("%1: MS/MS spectra of multiply charged or negative ions were "
                                            "skipped (%2). Electrospray is out of Whorl's scope.")
                                       .arg(origin.shown(), QString::number(skipped.foreign)));
    }

    [[nodiscard]] std::size_t foundSoFar() const { return m_outcome.spectra.size() + m_fragments.size(); }

    void label(std::vector<FragmentSpectrum>& fragments, const Origin& origin) {
        for (FragmentSpectrum& each : fragments) {
            m_points += each.points.size();
            each.source = origin.source.toStdString();
            each.provenance.member = origin.inside.toStdString();
            each.id = (each.id.empty() ? origin : origin.member(toQt(each.id))).inside.toStdString();
        }
    }

    void keep(Reading reading, const Origin& origin) {
        reading.finish();
        for (Spectrum& spectrum : reading.spectra) {
            m_points += spectrum.points.size();
            spectrum.provenance.member = origin.inside.toStdString();
        }
        label(reading.fragments, origin);
        checkInputSize(foundSoFar() + reading.spectra.size() + reading.fragments.size(), m_points);
        std::ranges::move(reading.fragments, std::back_inserter(m_fragments));
        for (Spectrum& spectrum : reading.spectra) {
            spectrum.source = origin.source.toStdString();
            spectrum.id =
                (reading.spectra.size() > 1 ? origin.member(toQt(spectrum.id)) : origin).inside.toStdString();
            m_outcome.spectra.push_back(std::move(spectrum));
        }
        for (const QString& note : reading.notes)
            m_outcome.notes.append(origin.shown() + QStringLiteral(": ") + note);
    }

    Skipped readAcquisitions(FileTree& tree, const QStringList& folders, const Origin& origin) {
        Skipped skipped;
        for (qsizetype i = 0; i < folders.size(); ++i) {
            m_job.report(translate("Core", "Reading spectra"),
                         static_cast<double>(i) / static_cast<double>(folders.size()));
            const Origin own = folders[i].isEmpty() ? origin : origin.member(folders[i].chopped(1));
            attempt(own, folders.size() == 1, [&] {
                Reading reading(m_job, m_choice);
                readBrukerAcquisition(tree, folders[i], reading);
                skipped = {skipped.unread + reading.skippedMsMs, skipped.foreign + reading.foreignMsMs};
                keep(std::move(reading), own);
            });
        }
        return skipped;
    }

    /// `archiveDepth` is 0 for a folder on disk, whose files have paths of their own.
    void readTree(FileTree& tree, const Origin& origin, int archiveDepth) {
        const std::size_t spectraBefore = foundSoFar();
        const std::size_t failuresBefore = m_outcome.failures.size();
        QStringList acquisitions = findBrukerAcquisitions(tree);
        const std::vector<ClosedFolder> closed = findClosedFolders(tree);
        QStringList claimed;
        for (const auto& [folder, cause] : closed) {
            claimed.append(folder);
            m_outcome.failures.push_back(
                {(folder.isEmpty() ? origin : origin.member(folder.chopped(1))).shown(), cause});
        }
        const auto isClaimed = [&](const QString& path) {
            return std::ranges::any_of(claimed,
                                       [&](const QString& folder) { return path.startsWith(folder); });
        };
        // A solariX folder holds a fid too.
        acquisitions.removeIf(isClaimed);
        const Skipped skipped = readAcquisitions(tree, acquisitions, origin);
        claimed += acquisitions;

        for (qsizetype i = 0; i < tree.paths().size(); ++i) {
            const QString& path = tree.paths()[i];
            // Lists that were exported into a closed folder are still read.
            const bool isExport = !closed.empty() && isExportedSpectrum(path);
            if (isClaimed(path) && !isExport)
                continue;
            m_job.report(translate("Core", "Reading spectra"),
                         static_cast<double>(i) / static_cast<double>(tree.paths().size()));
            const Origin own =
                archiveDepth > 0 ? origin.member(path) : Origin{QDir(origin.source).filePath(path), {}};
            attempt(own, tree.paths().size() == 1 || promisesSpectrum(path), [&] {
                // Each layer is within the ratio by itself; the layers together must be too.
                const QByteArray bytes = tree.read(path);
                m_unpackedBytes += archiveDepth > 0 ? bytes.size() : 0;
                if (archiveDepth > 0 && m_unpackedBytes > limits::archiveBytes)
                    fail(Text::tr("The archive unpacks to more than the limit of %1 MB.")
                             .arg(limits::archiveBytes / limits::mebibyte));
                readBytes(bytes, own, archiveDepth);
            });
            if (m_unpackedBytes > limits::archiveBytes || m_points > limits::pointsPerInput ||
                m_outcome.failures.size() > limits::spectraPerInput)
                return;
        }
        if (m_outcome.failures.size() == failuresBefore)
            requireSpectra(foundSoFar() - spectraBefore, skipped);
        noteSkipped(origin, skipped);
    }

    const TableChoice& m_choice;
    const Job& m_job;
    /// The file or folder that the user gave.
    QString m_named;
    ReadOutcome m_outcome;
    std::vector<FragmentSpectrum> m_fragments;
    std::size_t m_points = 0;
    qint64 m_unpackedBytes = 0;
};

} // namespace

ReadOutcome readSpectra(const QString& path, const TableChoice& choice, const Job& job) {
    InputReader reader(path, choice, job);
    reader.attempt({path, {}}, true, [&] { reader.readPath(path); });
    return reader.finish();
}

ReadOutcome readSpectraFrom(const QByteArray& bytes, const QString& name, const TableChoice& choice,
                            const Job& job) {
    InputReader reader(name, choice, job);
    reader.attempt({name, {}}, true, [&] { reader.readBytes(bytes, {name, {}}, 0); });
    return reader.finish();
}

} // namespace whorl

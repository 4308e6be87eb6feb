#include "base/text.h"
#include "database/constructs.h"
#include "system/qt_text.h"
#include "workspace/sample_sheet.h"

#include <QFileInfo>
#include <QMap>
#include <QRegularExpression>

#include <set>

namespace whorl {
namespace {

QStringList stepsOfPath(const QString& path) {
    return path.toLower().replace(u'\\', u'/').split(u'/', Qt::SkipEmptyParts);
}

QString fileNameOf(const QString& path) {
    const QStringList steps = stepsOfPath(path);
    return steps.isEmpty() ? QString() : steps.back();
}

/// How many of the folders above two files agree, from the nearest on.
qsizetype sharedFolders(const QString& first, const QString& second) {
    const QStringList a = stepsOfPath(first);
    const QStringList b = stepsOfPath(second);
    qsizetype steps = 1;
    while (steps < std::min(a.size(), b.size()) && a[a.size() - 1 - steps] == b[b.size() - 1 - steps])
        ++steps;
    return steps - 1;
}

/// Whether a sheet's plate is this sample's: "Plate 2" and "2" are both "plate2" and "plate_02".
bool namesPlateOf(const QString& plate, const Sample& sample) {
    static const QRegularExpression dressing(QStringLiteral(R"([\W_]|(?<!\d)0+(?=\d))"),
                                             QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression word(QStringLiteral("^(plate|platte|target|run)(?=.)"));
    const auto bare = [](const QString& name) { return name.toLower().remove(dressing).remove(word); };
    const QString run = toQt(sample.run.name);
    return std::ranges::count(QStringList{bare(run), bare(QFileInfo(run).completeBaseName()),
                                          bare(run.section(u' ', -1)), bare(run.section(u'/', 0, 0)),
                                          bare(toQt(sample.spectrum->acquisition.target))},
                              bare(plate)) > 0;
}

class LineFinder {
public:
    using Line = SampleSheet::Line;

    LineFinder(const std::vector<Line>& lines, std::span<const Sample> samples) {
        std::set<QString> plates;
        for (const Line& line : lines) {
            if (!line.spot().empty())
                m_bySpot[line.spot()].push_back(&line);
            if (!line.file.isEmpty())
                m_byFile[fileNameOf(line.file)].push_back(&line);
            if (!line.plate.isEmpty())
                plates.insert(line.plate);
        }
        std::set<std::string> runs;
        for (const Sample& sample : samples) {
            if (!runs.insert(sample.run.key).second)
                continue;
            for (const QString& plate : plates) {
                if (namesPlateOf(plate, sample))
                    m_platesOfRuns.emplace(sample.run.key, plate);
            }
        }
        m_hasOneUnnamedRun = runs.size() == 1 && m_platesOfRuns.empty();
    }

    [[nodiscard]] const Line* lineOf(const Sample& sample) const {
        const Spectrum& spectrum = *sample.spectrum;
        const QString source = toQt(spectrum.source);
        const QString file = fileNameOf(source);
        const std::string spot = spotOf(spectrum);
        const auto shared = [&](const Line* line) { return sharedFolders(line->file, source); };
        for (const QString& name :
             {fileNameOf(toQt(spectrum.label())), file, QFileInfo(file).completeBaseName()}) {
            std::vector<const Line*> named = m_byFile.value(name);
            std::erase_if(named, [&](const Line* line) {
                return (!line->spot().empty() && !spot.empty() && line->spot() != spot) ||
                       !allowsFolder(*line, source) || (!m_platesOfRuns.empty() && !isOnPlate(*line, sample));
            });
            if (!named.empty())
                return *std::ranges::max_element(named, {}, shared);
        }
        std::vector<const Line*> placed = m_bySpot.value(spot);
        std::erase_if(placed,
                      [&](const Line* line) { return !m_hasOneUnnamedRun && !isOnPlate(*line, sample); });
        return placed.size() == 1 ? placed.front() : nullptr;
    }

private:
    [[nodiscard]] bool isOnPlate(const Line& line, const Sample& sample) const {
        return line.plate.isEmpty() || m_platesOfRuns.contains({sample.run.key, line.plate});
    }

    /// A whole path is that of another computer, but the folder of a relative one must agree.
    static bool allowsFolder(const Line& line, const QString& source) {
        static const QRegularExpression whole(QStringLiteral(R"(^([A-Za-z]:|[/\\.]))"));
        return stepsOfPath(line.file).size() < 2 || line.file.contains(whole) ||
               sharedFolders(line.file, QFileInfo(source).absoluteFilePath()) > 0;
    }

    QMap<std::string, std::vector<const Line*>> m_bySpot;
    QMap<QString, std::vector<const Line*>> m_byFile;
    std::set<std::pair<std::string, QString>> m_platesOfRuns;
    /// Then the plates' names cannot be checked, and a well counts if only one plate has it.
    bool m_hasOneUnnamedRun = false;
};

} // namespace

std::map<int, SampleSheet::Description> SampleSheet::describe(std::span<const Sample> samples) {
    const LineFinder finder(lines, samples);
    std::map<int, Description> described;
    std::map<const Line*, std::set<std::string>> runsOfLines;
    std::map<std::string, std::set<QString>> platesOfRuns;
    for (const Sample& sample : samples) {
        const Line* line = finder.lineOf(sample);
        if (!line)
            continue;
        runsOfLines[line].insert(sample.run.key);
        const auto given = [&]<class Value>(Value SampleFacts::* member) {
            return (line->facts.*member == Value{} ? sample.facts : line->facts).*member;
        };
        described[sample.id] = {{given(&SampleFacts::name), given(&SampleFacts::gelMassKda),
                                 given(&SampleFacts::gelIsoelectricPoint), given(&SampleFacts::organism),
                                 given(&SampleFacts::details), given(&SampleFacts::type)},
                                sample.run};
        if (!line->plate.isEmpty())
            platesOfRuns[sample.run.key].insert(line->plate);
    }
    if (described.empty())
        fail(samples.empty() ? Text::tr("This is a sample sheet. Open its spectra first.")
             : lines.front().plate.isEmpty()
                 ? Text::tr("The sample sheet lists none of these spectra, by well or by file.")
                 : Text::tr("The sample sheet lists none of these spectra. Its plates must be named as their "
                            "folders or files are, such as \"%1\".")
                       .arg(toQt(samples.front().run.name)));
    // A run whose spots the sheet puts on several plates is several runs.
    for (const Sample& sample : samples) {
        if (const Line* line = finder.lineOf(sample); line && platesOfRuns[sample.run.key].size() > 1)
            described[sample.id].run = {sample.run.key + '\n' + line->plate.toStdString(),
                                        line->plate.toStdString()};
    }
    notes.prepend(
        Text::tr("The sample sheet describes %1 of %2 spectra.").arg(described.size()).arg(samples.size()));
    if (std::ranges::any_of(runsOfLines, [](const auto& entry) { return entry.second.size() > 1; }))
        notes.append(Text::tr("Some rows fit spots of several runs, and describe them all. A column "
                              "\"plate\" tells them apart."));
    constexpr qsizetype mostNamed = 10;
    QStringList unused;
    for (const Line& line : lines) {
        if (!runsOfLines.contains(&line))
            unused.append(line.label());
    }
    if (!unused.isEmpty())
        notes.append(Text::tr("Listed there, but not open: %1.")
                         .arg(unused.mid(0, mostNamed).join(u", ") +
                              (unused.size() > mostNamed ? QStringLiteral(", …") : QString())));
    return described;
}

std::map<int, Construct> constructsOf(const std::map<int, SampleSheet::Description>& described,
                                      std::span<const ProteinRecord> known, QStringList& notes) {
    std::map<int, Construct> constructs;
    for (const auto& [id, description] : described) {
        for (const SampleDetail& detail : description.facts.details) {
            const std::string title = lowerAscii(detail.title);
            if ((title != "construct" && title != "konstrukt") || detail.value.empty())
                continue;
            if (const ProteinRecord* named = constructNamed(known, detail.value))
                constructs[id] = {*named};
            else
                notes.append(
                    Text::tr("The library keeps no construct \"%1\", so its spots are searched as usual.")
                        .arg(toQt(detail.value)));
        }
    }
    notes.removeDuplicates();
    return constructs;
}

} // namespace whorl

#include "session/session.h"

#include "base/text.h"
#include "database/constructs.h"
#include "database/marker_tables.h"
#include "facility/handing_on.h"
#include "search/recalibration.h"
#include "system/qt_text.h"
#include "wording/methods.h"
#include "workspace/analysis.h"
#include "workspace/replicates.h"
#include "workspace/sample_sheet.h"
#include "workspace/workspace_file.h"

#include <QDateTime>

#include <ranges>

namespace whorl::ui {

namespace {

bool isOfCollagen(const std::string& name) {
    return contains(lowerAscii(name), "collagen");
}

} // namespace

Session::Session(Preferences stored, std::shared_ptr<SpaceProvider> spaces)
    : preferences(std::move(stored)), provider(std::move(spaces)), document(preferences.search),
      selection(document), analyst(document, jobs, provider), files(document, jobs, provider),
      rescuer(document, jobs, provider, preferences), watcher(document, jobs, analyst) {
    jobs.run(
        {QStringLiteral("facility"), this, {}, true}, [](const Job&) { return Facility::load(); },
        [this](Facility loaded) {
            m_facility = std::move(loaded);
            emit facilityChanged();
        });
    connect(&watcher, &Watcher::changed, this, [this] { files.setWatchedFolder(watcher.folder()); });
    connect(&files, &WorkspaceFiles::replaced, &watcher, &Watcher::stop);
    connect(&watcher, &Watcher::sampleSheetDue, this, &Session::applySampleSheet);
    connect(&analyst, &Analyst::searchedPlate, &rescuer, &Rescuer::lookAtPlate);
    reloadLibrary();
}

void Session::reloadLibrary() {
    jobs.run(
        {QStringLiteral("library"), this, {}, true},
        [spaces = provider](const Job&) { return spaces->library().entries(); },
        [this](std::vector<Library::Entry> entries) {
            m_databases = std::move(entries);
            emit databasesChanged();
        });
    const auto onFault = [this](const QString& message) {
        m_catalogueFault = message;
        emit jobs.failed(message);
    };
    jobs.run(
        {QStringLiteral("catalogue"), this, onFault, true}, [](const Job&) { return Catalogue::load(); },
        [this](Catalogue loaded) {
            m_catalogue = std::move(loaded);
            m_catalogueFault.clear();
            emit catalogueChanged();
        });
}

void Session::setCatalogue(const Catalogue& catalogue) {
    m_catalogue = catalogue;
    emit catalogueChanged();
    jobs.stream({QStringLiteral("catalogue"), this, {}, true},
                [catalogue, fault = m_catalogueFault](const Job&, const JobRunner::Post&) {
                    if (!fault.isEmpty())
                        fail(fault);
                    catalogue.save();
                });

    SearchSettings settings = document.settings();
    const auto refresh = [](auto& chosen, const auto& known) {
        if (const auto found =
                std::ranges::find_if(known, [&](const auto& each) { return each.name == chosen.name; });
            found != known.end())
            chosen = *found;
    };
    std::vector<Enzyme> enzymes = catalogue.partsOf(settings.enzyme);
    for (Enzyme& enzyme : enzymes)
        refresh(enzyme, catalogue.enzymes());
    settings.enzyme = enzymes.size() == 1 ? enzymes.front() : Enzyme::together(enzymes);
    for (auto* list : {&settings.fixed, &settings.variable}) {
        for (Modification& modification : *list)
            refresh(modification, catalogue.modifications());
    }
    if (settings != document.settings())
        document.editSettings(settings);
}

void Session::useDatabase(const std::string& name) {
    SearchSettings settings = document.settings();
    settings.databases = {name};
    document.editSettings(settings);
}

void Session::addDatabase(const QString& path) {
    struct Added {
        std::shared_ptr<const Database> database;
        QString markerTable;
    };
    const auto work = [spaces = provider, path](const Job& job) {
        return isMarkerTable(path) ? Added{nullptr, addMarkerTable(path, spaces->library(), job)}
                                   : Added{spaces->library().add(path, {}, job), {}};
    };
    jobs.run({QStringLiteral("import ") + path, this}, work, [this](const Added& added) {
        if (added.database) {
            emit analyst.noted({describeImport(*added.database)});
            reloadLibrary();
            useDatabase(added.database->info().name);
            return;
        }
        emit analyst.noted({Text::tr("Added the table of markers %1.").arg(added.markerTable)});
        SearchSettings settings = document.settings();
        std::erase(settings.markerTables, added.markerTable.toStdString());
        settings.markerTables.push_back(added.markerTable.toStdString());
        document.editSettings(settings);
    });
}

bool Session::hasCollagens() const {
    return std::ranges::any_of(m_databases,
                               [](const Library::Entry& entry) { return isOfCollagen(entry.info.name); });
}

void Session::useCollagenPreset() {
    SearchSettings settings =
        withPreset(document.settings(), presetNamed(QStringLiteral("collagen")).settings);

    for (const Library::Entry& entry : m_databases) {
        if (isOfCollagen(entry.info.name) && std::ranges::none_of(settings.databases, isOfCollagen))
            settings.databases = {entry.info.name};
    }
    document.editSettings(settings);
    if (document.samples().size() > 1)
        analyst.searchAll();
}

void Session::setFacility(const Facility& facility) {
    m_facility = facility;
    emit facilityChanged();
    jobs.stream({QStringLiteral("facility"), this, {}, true},
                [facility](const Job&, const JobRunner::Post&) { facility.save(); });
}

Decision Session::signedNow(Decision decision) const {
    decision.by = m_facility.whoOperates().toStdString();
    decision.at = QDateTime::currentSecsSinceEpoch();
    return decision;
}

void Session::merge(const QString& path) {
    jobs.run(
        {QStringLiteral("merge ") + path, this},
        [path, open = document.samples()](const Job& job) {
            return samplesToMerge(open, loadWorkspace(path, job).samples);
        },
        [this](std::vector<Sample> added) {
            emit analyst.noted({tr("Spectra added from that workspace: %1.").arg(added.size())});
            document.add(std::move(added));
        });
}

void Session::savePreferences() {
    preferences.search = document.settings();
    preferences.search.learnsPlate = false;
    // It is that of today's spectra.
    preferences.search.knownError = {};
    jobs.stream({QStringLiteral("preferences"), this, {}, true},
                [stored = preferences](const Job&, const JobRunner::Post&) { stored.save(); });
}

void Session::editPeaks(PeakEdit::Action action, const std::vector<double>& mz) {
    const ResultView& view = selection.view();
    if (view.isEmpty())
        return;
    const QString text =
        std::array{tr("Add peak"), tr("Remove peak"), tr("Exclude peak"), tr("Restore peak")}.at(
            static_cast<std::size_t>(action));
    document.setProcessing(
        {view.sample.id},
        [&](ProcessingSettings& processing) {
            for (const double each : mz)
                processing.edits.push_back({action, view.uncalibrated(each)});
        },
        text);
}

void Session::assignPeak(std::size_t peak, const QString& label, Stretch stretch) {
    const ResultView& view = selection.view();
    const bool isPeptide = view.hit && stretch.length() > 0;
    const Assignment assignment{view.uncalibrated(view.peaks().at(peak).mz), label.simplified().toStdString(),
                                isPeptide ? view.hit->protein.accession : "",
                                isPeptide ? stretch : Stretch{}};
    const Assignment former = view.assignments.contains(peak) ? view.assignments.at(peak) : Assignment{};
    document.review(
        {view.sample.id},
        [&](Sample& sample) {
            std::erase(sample.assignments, former);
            if (isPeptide || !assignment.label.empty())
                sample.assignments.push_back(assignment);
        },
        tr("Assign peak"));
}

void Session::checkAllAgainst(const Construct& construct) {
    std::vector<int> ids(document.samples().size());
    std::ranges::transform(document.samples(), ids.begin(), &Sample::id);
    document.review(
        ids, [&](Sample& sample) { sample.construct = construct; }, tr("Check against a sequence"));
}

void Session::setThreshold(double signalToNoise) {
    document.setProcessing(
        {document.workspace().currentId},
        [&](ProcessingSettings& processing) { processing.minSignalToNoise = signalToNoise; },
        tr("Change threshold"), true);
}

void Session::recalibrateOnHit() {
    const ResultView& view = selection.view();
    if (!view.hit)
        return;
    try {
        const Calibration drift = view.sample.shownDrift() + driftShownBy(*view.result, *view.hit);
        document.setProcessing(
            {view.sample.id}, [&](ProcessingSettings& processing) { processing.hitDrift = drift; },
            tr("Recalibrate"));
    } catch (const Error& error) {
        emit analyst.failed({toQt(error.what())});
    }
}

void Session::searchUnmatchedPeaks() {
    const ResultView& view = selection.view();
    if (!view.isSearched())
        return;
    // A hit that is not significant has explained nothing.
    Sample rest{
        .spectrum = std::make_shared<Spectrum>(unmatchedPeaksOf(
            *view.sample.spectrum, *view.result, view.hit && view.hit->isSignificant ? view.hit : nullptr))};
    rest.processing.deisotoping = Deisotoping::Never;
    rest.run = view.sample.run;
    analyst.add(std::move(rest));
}

void Session::checkAgainst(Construct construct) {
    if (!document.current())
        return;
    // A copy, so that the database search stays.
    Sample copy = *document.current();
    auto spectrum = std::make_shared<Spectrum>(*copy.spectrum);
    if (copy.construct && spectrum->id.ends_with(copy.construct->protein.accession))
        spectrum->id.resize(spectrum->id.size() - copy.construct->protein.accession.size());
    else if (!spectrum->id.empty())
        spectrum->id += ", ";
    spectrum->id += construct.protein.accession;
    spectrum->spot.clear();
    copy.spectrum = std::move(spectrum);
    copy.construct = std::move(construct);
    copy.notes.clear();
    copy.decision.reset();
    copy.facts.name.clear();
    analyst.add(std::move(copy));
}

std::vector<Sample> Session::samplesWith(const std::vector<int>& ids) const {
    std::vector<Sample> samples;
    for (const int id : ids) {
        if (const Sample* sample = document.find(id))
            samples.push_back(*sample);
    }
    return samples;
}

void Session::average(const std::vector<int>& ids) {
    jobs.run(
        {QStringLiteral("average"), this},
        [samples = samplesWith(ids)](const Job& job) { return averageReplicates(samples, job); },
        [this](Sample mean) {
            emit analyst.noted({describeAverage(*mean.spectrum)});
            analyst.add(std::move(mean));
            emit analyst.opened({}, 1);
        });
}

void Session::joinFragments(const std::vector<int>& ids) {
    const std::vector<Sample> samples = samplesWith(ids);
    const auto isFingerprint = [](const Sample& sample) { return !sample.spectrum->isPrecursorsOnly; };
    if (std::ranges::count_if(samples, isFingerprint) != 1 || samples.size() < 2) {
        emit analyst.failed({tr("Select one fingerprint, and the MS/MS spectra that belong to it.")});
        return;
    }
    const Sample& fingerprint = *std::ranges::find_if(samples, isFingerprint);
    Spectrum joined = *fingerprint.spectrum;
    std::vector<int> emptied;
    for (const Sample& sample : samples) {
        if (isFingerprint(sample))
            continue;
        joined = withFragments(std::move(joined), sample.spectrum->fragments);
        emptied.push_back(sample.id);
        emit analyst.noted({describeJoiningByHand(*sample.spectrum, fingerprint)});
    }
    document.undoStack().beginMacro(tr("Join MS/MS"));
    document.remove(emptied);
    document.replaceSpectra({{fingerprint.id, joined}}, {});
    document.undoStack().endMacro();
}

void Session::applySampleSheet(const QString& path) {
    watcher.setSampleSheet(watcher.folder().isEmpty() ? QString() : path);
    struct Read {
        std::map<int, SampleSheet::Description> described;
        std::map<int, Construct> constructs;
        QStringList notes;
    };
    const auto work = [path, samples = document.samples(), spaces = provider](const Job& job) {
        SampleSheet sheet = SampleSheet::read(path, job);
        Read read{aboutFile(path, [&] { return sheet.describe(samples); }), {}, sheet.notes};
        read.constructs = constructsOf(read.described, keptConstructs(spaces->library()), read.notes);
        return read;
    };
    jobs.run({QStringLiteral("sample sheet"), this}, work, [this](const Read& read) {
        std::vector<int> ids(read.described.size());
        std::ranges::copy(std::views::keys(read.described), ids.begin());
        document.review(
            ids,
            [&](Sample& sample) {
                sample.facts = read.described.at(sample.id).facts;
                sample.run = read.described.at(sample.id).run;
                if (read.constructs.contains(sample.id))
                    sample.construct = read.constructs.at(sample.id);
            },
            tr("Apply sample sheet"));
        emit analyst.noted({read.notes.join(u' ')});
    });
}

} // namespace whorl::ui

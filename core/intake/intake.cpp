#include "intake/intake.h"

#include "base/text.h"
#include "formats/spectra/fragment_groups.h"
#include "intake/fragment_joining.h"
#include "intake/runs.h"
#include "system/qt_text.h"

#include <set>

namespace whorl {
namespace {

std::vector<Processed> findPeaksOf(std::vector<Spectrum>& spectra, const IntakeSettings& settings,
                                   const Job& job) {
    std::vector<Processed> peaks(spectra.size());
    forEachWithProgress(spectra.size(), translate("Core", "Picking peaks"), job,
                        [&](std::size_t i, const Job& own) {
                            peaks[i] = findPeaks(spectra[i], settings.processing, own);
                            // Intact masses are fitted to the points.
                            if (!settings.keepsPoints && spectra[i].kind == PointKind::Profile &&
                                makeupOf(peaks[i].peaks, 0).kind != SpectrumKind::Intact)
                                spectra[i].points = {};
                        });
    return peaks;
}

/// Two lists of one length.
struct Picked {
    std::vector<Spectrum> spectra;
    std::vector<Processed> peaks;

    /// Asks once for each, in their order.
    void eraseIf(const std::function<bool(Spectrum&)>& isGone) {
        Picked kept;
        for (std::size_t i = 0; i < spectra.size(); ++i) {
            if (!isGone(spectra[i])) {
                kept.spectra.push_back(std::move(spectra[i]));
                kept.peaks.push_back(std::move(peaks[i]));
            }
        }
        *this = std::move(kept);
    }
};

bool isSameMeasurement(const FragmentSpectrum& a, const FragmentSpectrum& b) {
    return a.precursorMz == b.precursorMz && a.points == b.points;
}

QString describeJoining(const Spectrum& precursors, std::size_t count, const Spectrum& fingerprint) {
    return Text::tr("%1: Its MS/MS spectra (%2) go with the fingerprint %3.")
        .arg(toQt(precursors.label()), QString::number(count), toQt(fingerprint.label()));
}

/// A file that has changed since it was opened is new.
void dropWhatIsOpen(Picked& read, std::span<const Sample> open, Intake& intake) {
    std::multimap<QString, const Spectrum*> spectra;
    std::multimap<QString, const FragmentSpectrum*> fragments;
    const auto fileOf = [](const FragmentSpectrum& each) {
        return Location({.source = each.source, .format = each.format, .provenance = each.provenance}).file;
    };
    for (const Sample& sample : open) {
        spectra.emplace(Location(*sample.spectrum).file, sample.spectrum.get());
        for (const FragmentSpectrum& each : sample.spectrum->fragments)
            fragments.emplace(fileOf(each), &each);
    }
    const auto holds = [](const auto& known, const QString& file, const auto& isSame) {
        const auto [first, last] = known.equal_range(file);
        return std::any_of(first, last, [&](const auto& entry) { return isSame(*entry.second); });
    };
    std::size_t dropped = 0;
    read.eraseIf([&](Spectrum& spectrum) {
        const std::size_t known = std::erase_if(spectrum.fragments, [&](const FragmentSpectrum& each) {
            return holds(fragments, fileOf(each),
                         [&](const FragmentSpectrum& other) { return isSameMeasurement(each, other); });
        });
        const bool isOpen = spectrum.isPrecursorsOnly
                                ? spectrum.fragments.empty()
                                : holds(spectra, Location(spectrum).file, [&](const Spectrum& other) {
                                      return other.points == spectrum.points;
                                  });
        dropped += spectrum.isPrecursorsOnly ? known : isOpen ? 1 : 0;
        return isOpen;
    });
    if (dropped > 0)
        intake.notes.append(
            Text::tr("Spectra that are open already were left as they are (%1).").arg(dropped));
}

void giveToOpen(const Sample& owner, std::span<const FragmentSpectrum> fragments, Intake& intake) {
    Spectrum& spectrum = intake.changed.try_emplace(owner.id, *owner.spectrum).first->second;
    spectrum = withFragments(std::move(spectrum), fragments);
}

/// All that can be MS/MS spectra of that sample, unless they name another spot.
void giveToTarget(Picked& read, const Sample& target, double peakMz, Intake& intake) {
    const std::string spot = spotOf(*target.spectrum);
    read.eraseIf([&](const Spectrum& spectrum) {
        const std::optional<FragmentSpectrum> list =
            spectrum.isPrecursorsOnly ? std::nullopt : asFragmentsOf(peakMz, spectrum);
        if (!list && (!spectrum.isPrecursorsOnly ||
                      (!spot.empty() && !spotOf(spectrum).empty() && spotOf(spectrum) != spot)))
            return false;
        const Spectrum given = list ? precursorsOf({*list}) : spectrum;
        giveToOpen(target, given.fragments, intake);
        intake.notes.append(describeJoiningByHand(given, target));
        return true;
    });
}

void joinFragments(Picked& read, std::span<const Sample> open, const IntakeSettings& settings, const Job& job,
                   Intake& intake) {
    if (std::ranges::none_of(read.spectra, &Spectrum::isPrecursorsOnly))
        return;
    std::vector<FragmentJoiner::Fingerprint> fingerprints;
    std::vector<std::function<void(std::span<const FragmentSpectrum>)>> give;
    for (const Sample& sample : open) {
        // Copies that were made in the window are no measurements of their own.
        if (sample.spectrum->isPrecursorsOnly || sample.construct || !sample.spectrum->averagedFrom.empty())
            continue;
        fingerprints.push_back({sample.spectrum.get(), &sample.processed->peaks});
        give.emplace_back([&](auto fragments) { giveToOpen(sample, fragments, intake); });
    }
    for (std::size_t i = 0; i < read.spectra.size(); ++i) {
        if (read.spectra[i].isPrecursorsOnly)
            continue;
        fingerprints.push_back({&read.spectra[i], &read.peaks[i].peaks});
        give.emplace_back([&own = read.spectra[i].fragments](auto fragments) {
            own.insert(own.end(), fragments.begin(), fragments.end());
        });
    }
    const FragmentJoiner joiner(fingerprints);
    for (std::size_t i = 0; i < read.spectra.size(); ++i) {
        Spectrum& precursors = read.spectra[i];
        if (!precursors.isPrecursorsOnly)
            continue;
        job.throwIfStopped();
        const auto [owners, reason] = joiner.ownersOf(precursors);
        std::map<std::size_t, std::vector<FragmentSpectrum>> joined;
        std::vector<FragmentSpectrum> apart;
        for (auto owner = owners.begin(); FragmentSpectrum & each : std::exchange(precursors.fragments, {})) {
            (*owner ? joined[**owner] : apart).push_back(std::move(each));
            ++owner;
        }
        for (const auto& [owner, fragments] : joined) {
            give[owner](fragments);
            if (fingerprints[owner].spectrum->source != precursors.source)
                intake.notes.append(
                    describeJoining(precursors, fragments.size(), *fingerprints[owner].spectrum));
        }
        if (apart.empty())
            continue;
        if (!reason.isEmpty())
            intake.notes.append(Text::tr("%1: Its MS/MS spectra (%2) stay apart. %3")
                                    .arg(toQt(precursors.label()), QString::number(apart.size()), reason));
        const std::string id = precursors.id;
        precursors = precursorsOf(std::move(apart));
        precursors.id = id;
        read.peaks[i] = findPeaks(precursors, settings.processing, job);
    }
    read.eraseIf(
        [](const Spectrum& spectrum) { return spectrum.isPrecursorsOnly && spectrum.fragments.empty(); });
}

} // namespace

ReadOutcome readInput(const Input& input, const IntakeSettings& settings, const Job& job) {
    ReadOutcome outcome = input.content ? readSpectraFrom(*input.content, input.path, settings.table, job)
                                        : readSpectra(input.path, settings.table, job);
    if (settings.takesFragments)
        return outcome;
    std::size_t fragments = 0;
    for (Spectrum& spectrum : outcome.spectra)
        fragments += std::exchange(spectrum.fragments, {}).size();
    std::erase_if(outcome.spectra, [](const Spectrum& spectrum) { return spectrum.isPrecursorsOnly; });
    if (fragments > 0 && outcome.spectra.empty())
        outcome.failures.push_back(
            {input.path, Text::tr("It holds only MS/MS spectra, which \"search\" and \"fragments\" take.")});
    else if (fragments > 0)
        outcome.notes.append(
            Text::tr("%1: MS/MS spectra were left out (%2).").arg(input.path, QString::number(fragments)));
    return outcome;
}

Intake takeIn(std::span<const Input> inputs, const IntakeSettings& settings, const Job& job,
              std::span<const Sample> open, std::optional<DropTarget> target) {
    std::vector<ReadOutcome> outcomes(inputs.size());
    std::vector<std::vector<Processed>> peaksOfInputs(inputs.size());
    forEachWithProgress(inputs.size(), translate("Core", "Reading spectra"), job,
                        [&](std::size_t input, const Job& own) {
                            outcomes[input] = readInput(inputs[input], settings, own);
                            peaksOfInputs[input] = findPeaksOf(outcomes[input].spectra, settings, own);
                        });

    Intake intake;
    Picked read;
    for (std::size_t input = 0; input < inputs.size(); ++input) {
        if (!outcomes[input].spectra.empty())
            intake.paths.append(inputs[input].path);
        intake.notes += outcomes[input].notes;
        std::ranges::move(outcomes[input].failures, std::back_inserter(intake.failures));
        std::ranges::move(outcomes[input].spectra, std::back_inserter(read.spectra));
        std::ranges::move(peaksOfInputs[input], std::back_inserter(read.peaks));
    }

    const qsizetype readersNotes = intake.notes.size();
    nameWellsOfLargeTargets(read.spectra);
    dropWhatIsOpen(read, open, intake);
    if (const Sample* aimedAt = target ? findSample(open, target->sampleId) : nullptr) {
        giveToTarget(read, *aimedAt, target->peakMz, intake);
        // The reader's warning that a list is no fingerprint has been heeded.
        if (read.spectra.empty() && !intake.changed.empty())
            intake.notes.remove(0, readersNotes);
    }
    joinFragments(read, open, settings, job, intake);

    intake.samples.resize(read.spectra.size());
    parallelFor(read.spectra.size(), job, [&](std::size_t i, unsigned) {
        Processed peaks = finishPeaks(read.spectra[i], settings.processing, std::move(read.peaks[i]));
        intake.samples[i] = {.id = static_cast<int>(i) + 1,
                             .spectrum = std::make_shared<Spectrum>(std::move(read.spectra[i])),
                             .processing = settings.processing,
                             .processed = std::make_shared<Processed>(std::move(peaks))};
    });
    assignRuns(intake.samples, open);
    // Pasted and typed lists lie in no folder that could make them a run of their own.
    if (!open.empty() &&
        std::ranges::all_of(inputs, [](const Input& input) { return input.content.has_value(); })) {
        for (Sample& sample : intake.samples)
            sample.run = open.back().run;
    }
    return intake;
}

Spectrum withFragments(Spectrum fingerprint, std::span<const FragmentSpectrum> fragments) {
    for (const FragmentSpectrum& each : fragments) {
        if (std::ranges::none_of(fingerprint.fragments,
                                 [&](const FragmentSpectrum& own) { return isSameMeasurement(own, each); }))
            fingerprint.fragments.push_back(each);
    }
    return fingerprint;
}

QString describeJoiningByHand(const Spectrum& precursors, const Sample& fingerprint) {
    const std::size_t count = precursors.fragments.size();
    const std::size_t lacking =
        count - countHeldPrecursors(fingerprint.processed->peaks, precursors.fragments);
    return describeJoining(precursors, count, *fingerprint.spectrum) +
           (lacking == 0 ? QString()
                         : u' ' + Text::tr("Precursors that are no peaks of it: %1. Their peptides are "
                                           "listed, but do not count for its proteins.")
                                      .arg(lacking));
}

} // namespace whorl

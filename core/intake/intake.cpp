#include "intake/intake.h"

#include "base/text.h"
#include "formats/spectra/fragment_joining.h"
#include "system/qt_text.h"

namespace whorl {
namespace {

std::vector<Processed> findPeaksOf(std::vector<Spectrum>& spectra, const IntakeSettings& settings,
                                   const Job& job) {
    std::vector<Processed> peaks(spectra.size());
    forEachWithProgress(spectra.size(), translate("Core", "Picking peaks"), job,
                        [&](std::size_t i, const Job& own) {
                            peaks[i] = findPeaks(spectra[i], settings.processing, own);
                            if (!settings.keepsPoints && spectra[i].kind == PointKind::Profile)
                                spectra[i].points = {};
                        });
    return peaks;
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

Intake takeIn(std::span<const Input> inputs, const IntakeSettings& settings, const Job& job) {
    std::vector<ReadOutcome> outcomes(inputs.size());
    std::vector<std::vector<Processed>> peaksOfInputs(inputs.size());
    forEachWithProgress(inputs.size(), translate("Core", "Reading spectra"), job,
                        [&](std::size_t input, const Job& own) {
                            outcomes[input] = readInput(inputs[input], settings, own);
                            peaksOfInputs[input] = findPeaksOf(outcomes[input].spectra, settings, own);
                        });

    Intake intake;
    std::vector<Spectrum> spectra;
    std::vector<Processed> peaks;
    for (std::size_t input = 0; input < inputs.size(); ++input) {
        if (!outcomes[input].spectra.empty())
            intake.paths.append(inputs[input].path);
        intake.notes += outcomes[input].notes;
        std::ranges::move(outcomes[input].failures, std::back_inserter(intake.failures));
        std::ranges::move(outcomes[input].spectra, std::back_inserter(spectra));
        std::ranges::move(peaksOfInputs[input], std::back_inserter(peaks));
    }

    std::vector<Spectrum*> all;
    for (Spectrum& spectrum : spectra)
        all.push_back(&spectrum);
    const std::vector<std::size_t> emptied =
        inputs.size() > 1 ? joinFragments(all, intake.notes) : std::vector<std::size_t>();
    parallelFor(spectra.size(), job, [&](std::size_t i, unsigned) {
        peaks[i] = finishPeaks(spectra[i], settings.processing, std::move(peaks[i]));
    });
    for (std::size_t i = 0; i < spectra.size(); ++i) {
        if (!std::ranges::binary_search(emptied, i))
            intake.samples.push_back({.id = static_cast<int>(intake.samples.size()) + 1,
                                      .spectrum = std::make_shared<Spectrum>(std::move(spectra[i])),
                                      .processing = settings.processing,
                                      .processed = std::make_shared<Processed>(std::move(peaks[i]))});
    }
    return intake;
}

std::map<int, Spectrum> giveFragmentsToOpen(Intake& intake, std::span<const Sample> open,
                                            std::optional<DropTarget> target) {
    std::vector<const Spectrum*> spectra;
    for (const Sample& sample : open)
        spectra.push_back(sample.spectrum.get());
    const Sample* aimedAt = target ? findSample(open, target->sampleId) : nullptr;
    std::map<int, Spectrum> changed;
    QStringList notes;
    std::erase_if(intake.samples, [&](const Sample& sample) {
        if (!aimedAt && !sample.spectrum->isPrecursorsOnly)
            return false;
        Spectrum given = *sample.spectrum;
        const Sample* owner = aimedAt;
        if (!given.isPrecursorsOnly) {
            const std::optional<FragmentSpectrum> fragments =
                aimedAt && given.fragments.empty() ? asFragmentsOf(target->peakMz, given) : std::nullopt;
            if (!fragments)
                return false;
            given.fragments = {*fragments};
        } else if (const auto well = wellOf(given);
                   !owner || (well && wellOf(*owner->spectrum).value_or(*well) != *well)) {
            const std::optional<std::size_t> found = findFingerprint(given, spectra);
            if (!found)
                return false;
            owner = &open[*found];
        }
        std::vector<FragmentSpectrum>& all =
            changed.try_emplace(owner->id, *owner->spectrum).first->second.fragments;
        std::ranges::copy_if(given.fragments, std::back_inserter(all), [&](const FragmentSpectrum& each) {
            return std::ranges::find(all, each) == all.end();
        });
        notes.append(describeJoining(given, *owner->spectrum));
        return true;
    });
    // The reader's warning that a list is no fingerprint has been heeded.
    intake.notes = target && intake.samples.empty() && !notes.isEmpty() ? notes : intake.notes + notes;
    return changed;
}

} // namespace whorl

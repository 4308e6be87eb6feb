#include "workspace/replicates.h"

#include "base/numeric.h"
#include "system/qt_text.h"
#include "wording/wording.h"

#include <map>

namespace whorl {
namespace {

bool isProfile(const Sample& sample) {
    return sample.processed->kind == PointKind::Profile && !sample.spectrum->points.empty();
}

/// On the first one's points, where all were measured.
Profile meanProfile(std::span<const Sample> samples, std::span<const Replicate> replicates, const Job& job) {
    std::vector<Curve> traces;
    MassRange sharedMz{0, std::numeric_limits<double>::infinity()};
    for (const Sample& sample : samples) {
        job.throwIfStopped();
        Profile points = restoreZeros(sample.spectrum->points);
        for (double& mz : points.mz)
            mz = replicates[traces.size()].shift.corrected(
                sample.processed->internal.calibration.corrected(mz));
        sharedMz = {std::max(sharedMz.low, points.mz.front()), std::min(sharedMz.high, points.mz.back())};
        traces.emplace_back(std::move(points));
    }
    Profile mean;
    std::ranges::copy_if(traces.front().knots().mz, std::back_inserter(mean.mz),
                         [&](double mz) { return sharedMz.contains(mz); });
    mean.intensity.resize(mean.mz.size());
    for (const Curve& trace : traces)
        std::ranges::transform(
            mean.intensity, trace.at(mean.mz), mean.intensity.begin(),
            [&](double total, double own) { return total + own / toDouble(traces.size()); });
    return mean;
}

Profile meanList(const PeakComparison& comparison) {
    Profile mean;
    for (const PeakComparison::SharedMass& mass : comparison.masses()) {
        const std::size_t lists = mass.intensities.size();
        double total = 0;
        for (std::size_t list = 0; list < lists; ++list)
            total += mass.intensities[list].value_or(0) / comparison.scales()[list];
        if (2 * mass.timesSeen() >= lists)
            mean.append(mass.mz, total / toDouble(lists));
    }
    return mean;
}

} // namespace

PeakComparison comparePeaks(std::span<const Sample> samples, bool aligns) {
    std::vector<PeakComparison::List> lists;
    for (const Sample& sample : samples) {
        lists.push_back({&sample.processed->peaks});
        if (isProfile(sample))
            lists.back().rangeMz = {sample.spectrum->points.mz.front(), sample.spectrum->points.mz.back()};
    }
    return {lists, aligns};
}

std::vector<std::vector<Sample>> groupByName(std::span<const Sample> samples) {
    std::vector<std::vector<Sample>> groups;
    std::map<std::string, std::size_t> indices;
    for (const Sample& sample : samples) {
        const std::size_t index = sample.facts.name.empty()
                                      ? groups.size()
                                      : indices.try_emplace(sample.facts.name, groups.size()).first->second;
        groups.resize(std::max(groups.size(), index + 1));
        groups[index].push_back(sample);
    }
    return groups;
}

std::vector<Sample> agreeingReplicates(std::span<const Sample> replicates) {
    const auto merit = [](const std::vector<Sample>& set) {
        return std::pair(set.size(), countUsed(set.front().processed->peaks));
    };
    std::vector<Sample> best;
    for (std::size_t first = 0; first < replicates.size() && best.size() <= replicates.size() - first;
         ++first) {
        const std::span<const Sample> rest = replicates.subspan(first);
        const PeakComparison comparison = comparePeaks(rest, true);
        std::vector<Sample> agreeing{rest.front()};
        for (std::size_t i = 1; i < rest.size(); ++i) {
            if (comparison.shifts()[i] && !rest[i].spectrum->isPrecursorsOnly &&
                !rest.front().spectrum->isPrecursorsOnly)
                agreeing.push_back(rest[i]);
        }
        if (best.empty() || merit(agreeing) > merit(best))
            best = std::move(agreeing);
    }
    return best;
}

Sample averageReplicates(std::span<const Sample> samples, const Job& job) {
    if (samples.size() < 2)
        fail(Text::tr("An average needs at least two spectra."));
    if (std::ranges::any_of(samples, &Sample::isPending)) {
        std::vector<Sample> plain(samples.begin(), samples.end());
        for (Sample& sample : plain) {
            sample.processed = std::make_shared<Processed>(process(*sample.spectrum, sample.processing, job));
            sample.isPending = false;
        }
        return averageReplicates(plain, job);
    }
    const Spectrum& first = *samples.front().spectrum;
    const PeakComparison comparison = comparePeaks(samples, true);
    Spectrum mean{.source = first.source,
                  .id = Text::tr("mean of %1").arg(samples.size()).toStdString(),
                  .format = Text::tr("Average").toStdString(),
                  .isNegative = first.isNegative,
                  .stated = first.stated};
    for (const Sample& sample : samples) {
        const Spectrum& own = *sample.spectrum;
        const std::optional<Calibration>& shift = comparison.shifts()[mean.averagedFrom.size()];
        if (own.isNegative != first.isNegative)
            fail(Text::tr("%1 and %2 differ in polarity, so they cannot be averaged.")
                     .arg(shortLabel(first), shortLabel(own)));
        if (!shift || own.isPrecursorsOnly)
            fail(Text::tr("%1 shares too few peaks with %2 to be aligned, so they cannot be averaged.")
                     .arg(shortLabel(own), shortLabel(first)));
        mean.averagedFrom.push_back({own.label(), *shift});
        for (const FragmentSpectrum& fragments : own.fragments)
            mean.fragments.emplace_back(fragments).precursorMz = shift->corrected(fragments.precursorMz);
    }
    mean.kind = std::ranges::all_of(samples, isProfile) ? PointKind::Profile : PointKind::Peaks;
    mean.points =
        mean.kind == PointKind::Profile ? meanProfile(samples, mean.averagedFrom, job) : meanList(comparison);

    const ProcessingSettings& own = samples.front().processing;
    Sample sample{
        .processing = {.picking = own.picking,
                       .minSignalToNoise = own.minSignalToNoise,
                       .deisotoping = mean.kind == PointKind::Profile ? own.deisotoping : Deisotoping::Never},
        .processed = std::make_shared<Processed>(),
        .isPending = true,
        .construct = samples.front().construct,
        .backgroundMz = samples.front().backgroundMz,
        .facts = samples.front().facts,
        .run = samples.front().run};
    if (!sample.facts.name.empty())
        sample.facts.name += " (" + mean.id + ')';
    sample.spectrum = std::make_shared<Spectrum>(std::move(mean));
    return sample;
}

} // namespace whorl

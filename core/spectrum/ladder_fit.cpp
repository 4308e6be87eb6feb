#include "spectrum/ladder_fit.h"

#include "base/numeric.h"
#include "chemistry/isotopes.h"

#include <limits>

namespace whorl {
namespace {

/// What each sulphur atom must take off chi-squared. Even the most are cheaper than a second peptide.
constexpr double sulphurCost = 1;

/// Cysteines come in clusters, so this is well above what their mean frequency would allow.
int mostSulphurAtoms(double massDa) {
    return static_cast<int>(std::clamp(3.8 + massDa / 1000, 4.0, 6.0));
}

/// The share of the tallest isotope down to which the others can stand out of the noise.
double faintestIsotope(const PeakList& ladder, double noise) {
    constexpr double least = 1e-5;
    constexpr double most = 0.005;
    const Peak& tallest = *std::ranges::max_element(ladder, {}, &Peak::intensity);
    return tallest.isSaturated ? least : std::clamp(noise / tallest.intensity, least, most);
}

std::size_t tallestIsotope(std::span<const double> shape) {
    return static_cast<std::size_t>(std::ranges::max_element(shape) - shape.begin());
}

/// Scales an envelope to the whole peaks of a ladder, and at least to the run of cut ones from step `cut` on.
/// Returns chi-squared, in which a peak of another peptide costs no more than that peptide's envelope would.
double fitAroundCutPeaks(const PeakList& ladder, std::size_t cut, double noise, Envelope& envelope) {
    for (std::size_t step = cut;
         step < ladder.size() && ladder[step].isSaturated && envelope.shapeAt(step) > 0; ++step)
        envelope.amplitude = std::max(envelope.amplitude, ladder[step].intensity / envelope.shapeAt(step));
    double product = 0;
    double norm = 0;
    for (std::size_t step = envelope.firstRung; step < ladder.size(); ++step) {
        const Rung rung = seenRung(ladder[step].intensity, 0, noise);
        const double shape = ladder[step].isSaturated ? 0 : envelope.shapeAt(step);
        product += shape * rung.height / square(rung.sd);
        norm += square(shape / rung.sd);
    }
    envelope.amplitude = std::max(envelope.amplitude, norm > 0 ? product / norm : 0);
    double chiSquared = 0;
    for (std::size_t step = 0; step < ladder.size(); ++step) {
        const Rung rung = seenRung(ladder[step].intensity, 0, noise);
        const double excess = (rung.height - envelope.heightAt(step)) / rung.sd;
        if (excess > 0)
            chiSquared += std::min(square(excess), envelopeCost);
        else if (!ladder[step].isSaturated)
            chiSquared += square(excess);
    }
    return chiSquared;
}

/// A saturated peak's height is only a lower bound. The isotopes that stayed whole tell the true one.
std::vector<double> uncutHeights(const PeakList& ladder, std::span<const double> shape, double noise) {
    std::vector<double> heights;
    for (const Peak& peak : ladder)
        heights.push_back(peak.intensity);
    for (std::size_t cut = 0; cut < ladder.size(); ++cut) {
        if (!ladder[cut].isSaturated || (cut > 0 && ladder[cut - 1].isSaturated))
            continue;
        Envelope best;
        double leastChiSquared = std::numeric_limits<double>::infinity();
        for (std::size_t before = 0; before <= std::min(cut, tallestIsotope(shape) + 1); ++before) {
            Envelope envelope{cut - before, shape};
            if (const double misfit = fitAroundCutPeaks(ladder, cut, noise, envelope);
                misfit < leastChiSquared) {
                leastChiSquared = misfit;
                best = envelope;
            }
        }
        for (std::size_t step = cut; step < ladder.size() && ladder[step].isSaturated; ++step)
            heights[step] = std::max(heights[step], best.heightAt(step));
    }
    return heights;
}

} // namespace

LadderFit::LadderFit(PeakList ladder, double noise, bool allowUnseenStart)
    : m_ladder(std::move(ladder)), m_faintest(faintestIsotope(m_ladder, noise)),
      m_shape(isotopeEnvelope(m_ladder.front().mz, std::nullopt, m_faintest)),
      // Only where the first isotope is not the tallest can it hide in the noise.
      m_lead(allowUnseenStart ? tallestIsotope(m_shape) : 0) {
    std::vector<Rung> rungs(m_lead, unseenRung(0, noise));
    double previous = 0;
    for (const double height : uncutHeights(m_ladder, m_shape, noise))
        rungs.push_back(seenRung(height, std::exchange(previous, height), noise));
    std::vector<Envelope> candidates;
    for (std::size_t rung = 0; rung < rungs.size(); ++rung) {
        // Nothing can be told of a peptide that begins under the cut tops of another.
        const bool isHidden =
            rung > m_lead && m_ladder[rung - m_lead].isSaturated && m_ladder[rung - m_lead - 1].isSaturated;
        if (!isHidden)
            candidates.push_back({rung, m_shape});
    }
    rungs.insert(rungs.end(), 2, unseenRung(previous, noise));
    m_envelopes = fitEnvelopes(rungs, candidates);
    allowForSulphur(rungs, std::move(candidates));
}

/// Sulphur raises the isotopes from the third on, which the typical shape can only explain by a second
/// envelope.
void LadderFit::allowForSulphur(std::span<const Rung> rungs, std::vector<Envelope> candidates) {
    const auto mayBeItsTail = [&](const Envelope& one, const Envelope& next) {
        return next.firstRung < one.firstRung + m_shape.size() + 2 && next.amplitude < one.amplitude;
    };
    if (std::ranges::adjacent_find(m_envelopes, mayBeItsTail) == m_envelopes.end())
        return;
    const double massDa = m_ladder.front().mz;
    const int mostAtoms = mostSulphurAtoms(massDa);
    for (int atoms = 0; atoms <= mostAtoms; ++atoms)
        m_sulphurShapes.push_back(isotopeEnvelope(massDa, atoms, m_faintest));
    for (const Envelope& envelope : m_envelopes) {
        for (std::size_t atoms = 0; atoms < m_sulphurShapes.size(); ++atoms)
            candidates.push_back(
                {envelope.firstRung, m_sulphurShapes[atoms], envelopeCost + sulphurCost * toDouble(atoms)});
    }
    m_envelopes = betterFit(rungs, m_envelopes, fitEnvelopes(rungs, candidates));
    std::ranges::stable_sort(m_envelopes, {}, &Envelope::firstRung);
    // Two shapes on one rung are one peptide whose composition lies between theirs.
    for (std::size_t i = m_envelopes.size(); i-- > 1;) {
        if (m_envelopes[i].firstRung == m_envelopes[i - 1].firstRung) {
            m_envelopes[i - 1].amplitude += m_envelopes[i].amplitude;
            m_envelopes.erase(m_envelopes.begin() + static_cast<std::ptrdiff_t>(i));
        }
    }
}

bool LadderFit::startsEnvelope(std::size_t rung) const {
    return std::ranges::find(m_envelopes, rung, &Envelope::firstRung) != m_envelopes.end();
}

double LadderFit::monoisotopicMz(const Envelope& envelope) const {
    constexpr double trustInFlanks = 0.3;
    std::vector<RungPeak> peaks;
    for (std::size_t step = 0; step < m_ladder.size(); ++step) {
        const Peak& peak = m_ladder[step];
        const double wholeHeight = std::max(peak.intensity, explainedAt(rungOf(step)));
        peaks.push_back(
            {rungOf(step), peak.mz, peak.isSaturated ? trustInFlanks * peak.intensity / wholeHeight : 1});
    }
    return firstRungMz(envelope, m_envelopes, peaks, isotopeSpacingDa);
}

bool LadderFit::isSaturated(const Envelope& envelope) const {
    for (std::size_t step = 0; step < m_ladder.size(); ++step) {
        if (m_ladder[step].isSaturated && 2 * envelope.heightAt(rungOf(step)) > explainedAt(rungOf(step)))
            return true;
    }
    return false;
}

} // namespace whorl

#include "spectrum/polymers.h"

#include "base/numeric.h"

#include <array>

namespace whorl {
namespace {

struct Repeat {
    Mass mass;
    Polymer polymer = Polymer::Peg;
};

/// C2H4O of polyethylene glycol, which is also the chain of Triton, Tween, Nonidet and Brij; C3H6O of
/// polypropylene glycol; C2H6OSi of polydimethylsiloxane; C6H10O5 of dextran and its like.
constexpr auto repeats = std::to_array<Repeat>({{{44.026215, 44.053}, Polymer::Peg},
                                                {{58.041865, 58.080}, Polymer::Ppg},
                                                {{74.018791, 74.154}, Polymer::Siloxane},
                                                {{162.052824, 162.141}, Polymer::Dextran}});
constexpr std::size_t fewestMembers = 4;
/// A precise instrument shows a short ladder among many peptides, and a worn one a long ladder.
constexpr std::array stepErrorsPpm{12.0, 50.0};
/// How many ladders as good as one that is flagged a list of peptides may hold by chance.
constexpr double mostChanceLadders = 0.003;
/// A member this much taller than its neighbours is a peptide that happens to lie on the ladder.
constexpr double intruderRatio = 4;

class PolymerSearch {
public:
    PolymerSearch(const PeakList& peaks, Mass repeat, double stepErrorPpm)
        : m_peaks(peaks), m_repeat(repeat), m_stepErrorPpm(stepErrorPpm) {}

    /// Follows the repeat upwards, stepping over single missing members.
    [[nodiscard]] std::vector<std::size_t> ladderFrom(std::size_t first,
                                                      const std::vector<bool>& taken) const {
        std::vector<std::size_t> ladder{first};
        while (true) {
            const Peak& last = m_peaks[ladder.back()];
            auto next = peakAbove(last, repeatDa(last));
            if (!next)
                next = peakAbove(last, 2 * repeatDa(last));
            if (!next || taken[*next])
                return ladder;
            ladder.push_back(*next);
        }
    }

    /// The probability that unrelated peaks continue so far from a given one.
    [[nodiscard]] double chanceOf(std::span<const std::size_t> ladder) const {
        double chance = 1;
        for (std::size_t i = 1; i < ladder.size(); ++i) {
            const Peak& from = m_peaks[ladder[i - 1]];
            const bool skips = m_peaks[ladder[i]].mz - from.mz > 1.5 * repeatDa(from);
            // Gaps multiply the ladders that chance can make, and are rare in true ones.
            constexpr double gapFactor = 10;
            chance *= std::min(1.0, (skips ? gapFactor : 1) * chanceOfStep(from));
        }
        return chance;
    }

private:
    [[nodiscard]] double repeatDa(const Peak& peak) const {
        return m_repeat.in(peak.kind == Peak::Kind::Average ? MassType::Average : MassType::Monoisotopic);
    }

    [[nodiscard]] std::optional<std::size_t> peakAbove(const Peak& peak, double shiftDa) const {
        const double toleranceDa =
            peak.kind == Peak::Kind::Average ? 0.1 * peak.widthDa : 0.008 + m_stepErrorPpm * ppm * peak.mz;
        const std::size_t i = nearestIndex(m_peaks, peak.mz + shiftDa, &Peak::mz);
        const double foundDa = m_peaks[i].mz - peak.mz;
        return std::abs(foundDa - shiftDa) <= std::min(toleranceDa, 0.1 * shiftDa) ? std::optional(i)
                                                                                   : std::nullopt;
    }

    /// Peptide masses cluster at every dalton, and these repeats lead from one cluster to another. So chance
    /// is measured on the list itself, by steps that are wrong by whole daltons.
    [[nodiscard]] double chanceOfStep(const Peak& from) const {
        constexpr int reach = 25;
        double found = 1;
        for (int wrongBy = -reach; wrongBy <= reach; ++wrongBy) {
            if (wrongBy != 0 && peakAbove(from, repeatDa(from) + wrongBy * clusterSpacingDa))
                ++found;
        }
        return found / (2 * reach + 1);
    }

    const PeakList& m_peaks;
    Mass m_repeat;
    double m_stepErrorPpm;
};

bool hasOneOfTheEnds(double mz, const Repeat& repeat, std::initializer_list<double> endsMz) {
    return std::ranges::any_of(endsMz, [&](double endMz) {
        return std::abs(std::remainder(mz - endMz, repeat.mass.monoisotopicDa)) < 0.5;
    });
}

/// Glycans and glycopeptides step by hexoses too. A free chain ends in water, with a proton, sodium or
/// potassium, and starts below any glycopeptide.
bool canStartLadder(const Peak& peak, const Repeat& repeat) {
    constexpr double lightestGlycopeptideMz = 1400;
    return repeat.polymer != Polymer::Dextran ||
           (peak.mz < lightestGlycopeptideMz && hasOneOfTheEnds(peak.mz, repeat, {19.018, 41.000, 56.974}));
}

bool isIntruder(const PeakList& peaks, std::span<const std::size_t> ladder, std::size_t member) {
    const double before = member > 0 ? peaks[ladder[member - 1]].intensity : 0;
    const double after = member + 1 < ladder.size() ? peaks[ladder[member + 1]].intensity : 0;
    return peaks[ladder[member]].intensity > intruderRatio * std::max(before, after);
}

/// Silicon's heavy isotopes are so common that they are picked as further peptides.
void flagMember(PeakList& peaks, std::size_t member, const Repeat& repeat) {
    constexpr double envelopeDa = 6.5;
    constexpr double toleranceDa = 0.04;
    peaks[member].flag = PeakFlag::Polymer;
    const double mz = peaks[member].mz;
    for (std::size_t i = member + 1;
         repeat.polymer == Polymer::Siloxane && i < peaks.size() && peaks[i].mz < mz + envelopeDa; ++i) {
        if (peaks[i].status != PeakStatus::Isotope &&
            std::abs(std::remainder(peaks[i].mz - mz, 1.0)) < toleranceDa)
            peaks[i].flag = PeakFlag::Polymer;
    }
}

} // namespace

PeakList flagPolymers(PeakList peaks) {
    PeakList firsts;
    std::vector<std::size_t> places;
    for (std::size_t i = 0; i < peaks.size(); ++i) {
        if (peaks[i].status != PeakStatus::Isotope && peaks[i].status != PeakStatus::DoublyCharged) {
            firsts.push_back(peaks[i]);
            places.push_back(i);
        }
    }
    const double tries = toDouble(firsts.size() * repeats.size() * stepErrorsPpm.size());
    for (std::size_t pass = 0; pass < repeats.size() * stepErrorsPpm.size(); ++pass) {
        const Repeat& repeat = repeats[pass % repeats.size()];
        const PolymerSearch search(firsts, repeat.mass, stepErrorsPpm[pass / repeats.size()]);
        std::vector<bool> taken(firsts.size());
        for (std::size_t first = 0; first < firsts.size(); ++first) {
            if (taken[first] || !canStartLadder(firsts[first], repeat))
                continue;
            const std::vector<std::size_t> ladder = search.ladderFrom(first, taken);
            const bool isPolymer =
                ladder.size() >= fewestMembers && tries * search.chanceOf(ladder) <= mostChanceLadders;
            for (std::size_t member = 0; member < ladder.size(); ++member) {
                taken[ladder[member]] = true;
                if (isPolymer && firsts[ladder[member]].flag == PeakFlag::None &&
                    !isIntruder(firsts, ladder, member))
                    flagMember(peaks, places[ladder[member]], repeat);
            }
        }
    }
    return peaks;
}

std::optional<Polymer> polymerIn(const PeakList& peaks) {
    PeakList members;
    std::ranges::copy_if(peaks, std::back_inserter(members),
                         [](const Peak& peak) { return peak.flag == PeakFlag::Polymer; });
    if (members.empty())
        return std::nullopt;
    const auto stepsOf = [&](const Repeat& repeat) {
        return std::ranges::count_if(members, [&](const Peak& peak) {
            const double nextMz = peak.mz + repeat.mass.monoisotopicDa;
            return std::abs(members[nearestIndex(members, nextMz, &Peak::mz)].mz - nextMz) < 0.3;
        });
    };
    const auto repeat = std::ranges::max_element(repeats, {}, stepsOf);
    // Octylphenol with a proton, sodium or potassium.
    const bool isTriton =
        repeat->polymer == Polymer::Peg && hasOneOfTheEnds(std::ranges::max(members, {}, &Peak::intensity).mz,
                                                           *repeat, {207.174, 229.156, 245.130});
    return isTriton ? Polymer::Triton : repeat->polymer;
}

} // namespace whorl

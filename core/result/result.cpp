#include "result/result.h"

#include "base/numeric.h"
#include "chemistry/isotopes.h"
#include "result/query.h"

namespace whorl {

const Match* Hit::matchOf(std::size_t peak) const {
    const auto match = std::ranges::lower_bound(matches, peak, {}, &Match::peak);
    return match != matches.end() && match->peak == peak ? &*match : nullptr;
}

std::vector<const Hit*> Result::identified() const {
    std::vector<const Hit*> found;
    for (const Hit& hit : hits) {
        if (hit.component > 0 && !hit.isContaminant)
            found.push_back(&hit);
    }
    std::ranges::sort(found, {}, &Hit::component);
    return found;
}

const Hit* Result::leadingHit() const {
    if (const auto found = identified(); !found.empty())
        return found.front();
    return hits.empty() ? nullptr : &hits.front();
}

const Hit* Result::findHit(const std::string& accession) const {
    for (const Hit& hit : hits) {
        if (hit.protein.accession == accession)
            return &hit;
        for (const Hit& homologue : hit.homologues) {
            if (homologue.protein.accession == accession)
                return &homologue;
        }
    }
    return nullptr;
}

double Result::bestExpect() const {
    const auto best = std::ranges::find(hits, false, &Hit::isContaminant);
    return best == hits.end() ? std::numeric_limits<double>::infinity() : best->expect;
}

const FragmentResult* Result::fragmentsOf(std::size_t peak) const {
    const FragmentResult* best = nullptr;
    for (const FragmentResult& each : fragments) {
        if (each.peak == peak &&
            (!best || best->hits.empty() ||
             (!each.hits.empty() && each.hits.front().expect < best->hits.front().expect)))
            best = &each;
    }
    return best;
}

bool Result::hasEnoughToSearch() const {
    return searched.size() >= fewestSearchedPeaks || (!searched.empty() && !fragments.empty());
}

bool Result::wasSearched(std::size_t peak) const {
    return std::ranges::binary_search(searched, peak);
}

double Result::neutralMassDa(std::size_t peak) const {
    return searchedMassDa(peaks[peak], settings);
}

double Result::errorPpm(const Match& match) const {
    return whorl::errorPpm(neutralMassDa(match.peak) + ionShiftDa(settings.ion), exactMz(match.peptide));
}

double Result::residualPpm(const Hit& hit, const Match& match) const {
    return errorPpm(match) - hit.calibration.ppmAt(peaks[match.peak].mz);
}

double searchedMassDa(const Peak& peak, const SearchSettings& settings) {
    const double massDa = peak.mz / (1 + ppm * settings.knownError.ppmAt(peak.mz)) - ionShiftDa(settings.ion);
    if (peak.kind == Peak::Kind::AsListed)
        return massDa;
    return convertMass(massDa, peak.kind == Peak::Kind::Average ? MassType::Average : MassType::Monoisotopic,
                       settings.massType);
}

} // namespace whorl

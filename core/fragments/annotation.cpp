#include "fragments/annotation.h"

#include "base/numeric.h"
#include "base/typed_text.h"
#include "fragments/site_choices.h"

namespace whorl {

std::vector<AnnotatedPeak> annotate(const FragmentResult& spectrum, const PeptideHit& hit,
                                    const DigestSettings& digest) {
    constexpr double reachInScatters = 3;
    std::vector<double> residuesDa;
    SiteChoices(digest).weigh(hit.sequence(), hit.sites, residuesDa);
    std::vector<FragmentIon> ions;
    predictIons(hit.sequence(), residuesDa, ions);
    std::vector<AnnotatedPeak> annotated;
    for (std::size_t peak = 0; peak < spectrum.peaks.size() && !ions.empty(); ++peak) {
        const double mz = spectrum.peaks.mz[peak];
        const auto offDa = [&](const FragmentIon& ion) { return mz - ion.mz - hit.fit.errorDaAt(mz); };
        const auto meritOf = [&](const FragmentIon& ion) {
            return std::abs(offDa(ion)) <= reachInScatters * hit.fit.scatterDa
                       ? ion.weight * normalDensity(offDa(ion), 1.5 * hit.fit.scatterDa)
                       : 0;
        };
        if (const FragmentIon& best = *std::ranges::max_element(ions, {}, meritOf); meritOf(best) > 0)
            annotated.push_back({peak, best, mz - best.mz});
    }
    return annotated;
}

std::string describeSites(const PeptideHit& hit) {
    std::vector<std::string> parts;
    for (const ModifiedSite& site : hit.sites) {
        const auto isLike = [&](const ModifiedSite& other) {
            return !other.isPlaced && other.name == site.name;
        };
        const auto alike = std::ranges::count_if(hit.sites, isLike);
        if (site.isPlaced)
            parts.push_back(site.name + " at " + hit.sequence()[site.offset] +
                            std::to_string(site.offset + 1));
        else if (&site == &*std::ranges::find_if(hit.sites, isLike))
            parts.push_back(alike > 1 ? std::to_string(alike) + ' ' + site.name : site.name);
    }
    return joined(parts, "; ");
}

} // namespace whorl

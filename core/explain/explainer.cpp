#include "explain/explainer.h"

#include "chemistry/isotopes.h"

namespace whorl {

Explainer::Explainer(const Result& result, const Hit* hit, CandidateMasses candidates)
    : m_result(&result), m_trusted(hit && hit->isSignificant ? hit : nullptr),
      m_candidates(std::move(candidates)) {
    std::erase_if(m_candidates.masses,
                  [](const CandidateMass& each) { return std::isnan(each.peptide.massDa); });
    std::ranges::stable_sort(m_candidates.masses, {}, massOfCandidate);
}

Explainer::Explanation Explainer::explain(std::uint32_t peak) const {
    const SearchSettings& settings = m_result->settings;
    const double mz = m_result->peaks[peak].mz;
    const double windowPpm =
        m_trusted ? precisionWindowPpm(*m_result, *m_trusted, mz)
                  : std::max(settings.scoring.tolerance.ppmAt(mz), settings.scoring.driftPpm / 2);
    const double massDa =
        (m_trusted ? m_trusted->calibration : Calibration{}).corrected(m_result->neutralMassDa(peak));
    const double windowDa = windowPpm * ppm * mz;
    const double clusterDa = convertMass(clusterSpacingDa, MassType::Monoisotopic, settings.massType);
    return {massDa, windowDa, nearestWithin(m_candidates.masses, massDa, windowDa, massOfCandidate),
            NeighbouringOffers::count(m_candidates.masses, massDa, windowDa, clusterDa, massOfCandidate)};
}

} // namespace whorl

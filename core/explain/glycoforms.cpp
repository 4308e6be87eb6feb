#include "base/numeric.h"
#include "chemistry/glycans.h"
#include "explain/candidate_sources.h"
#include "explain/findings.h"

namespace whorl {
namespace {

/// That a peptide with a sequon shows glycans, and one whose site the database knows.
constexpr double sequonPrior = 0.01;
constexpr double knownSitePrior = 0.3;

/// That a glycosylated site shows this form. Sialic acid hardly survives MALDI.
double probabilityOf(const Glycan& glycan) {
    const bool isUsual =
        (glycan.hexNAcs == 2 && glycan.fucoses == 0 && glycan.hexoses >= 5 && glycan.hexoses <= 9) ||
        (glycan.hexNAcs == 4 && glycan.hexoses <= 5 && glycan.fucoses <= 1);
    return glycan.sialicAcids > 0 ? 0.003 : isUsual ? 0.25 : 0.02;
}

double priorOfGlycans(const ProteinRecord& protein, Stretch peptide) {
    const std::string_view sequence = protein.sequence;
    double prior = 0;
    for (std::uint32_t at = peptide.begin; at < peptide.end && at + 2 < sequence.size(); ++at) {
        if (sequence[at] == 'N' && sequence[at + 1] != 'P' &&
            (sequence[at + 2] == 'S' || sequence[at + 2] == 'T'))
            prior = std::max(prior, protein.hasFeature(Feature::Kind::Glycosylation, {at, at + 1})
                                        ? knownSitePrior
                                        : sequonPrior);
    }
    return prior;
}

} // namespace

void findGlycans(const Result& result, Hit& hit, OpenPeaks& open) {
    constexpr double perMissedCleavage = 0.2;
    DigestSettings digest = result.settings.digest();
    digest.rangeDa.low = 0;
    digest.missedCleavages = 1;
    static const std::vector<Glycan> glycans = commonGlycans();
    const auto withGlycan = [&](Peptide peptide, const Glycan& glycan) {
        peptide.massDa += glycan.mass().in(digest.massType);
        return peptide;
    };
    const auto oddsOf = [&](const Peptide& peptide) {
        double odds = priorOfGlycans(hit.protein, peptide.stretch) *
                      std::pow(perMissedCleavage, peptide.missedCleavages);
        for (const Glycan& glycan : glycans)
            odds *= open.at(withGlycan(peptide, glycan).massDa).odds(probabilityOf(glycan));
        return odds;
    };
    std::vector<Peptide> carriers = unmodifiedPeptides(digest, hit.protein.view());
    std::erase_if(carriers,
                  [&](const Peptide& each) { return priorOfGlycans(hit.protein, each.stretch) == 0; });
    while (!carriers.empty()) {
        std::vector<double> odds(carriers.size());
        std::ranges::transform(carriers, odds.begin(), oddsOf);
        const auto best = carriers.begin() + (std::ranges::max_element(odds) - odds.begin());
        const double ofSite = largestOf(odds) / (1 + largestOf(odds));
        std::vector<std::pair<const Glycan*, OpenPeaks::Sighting>> forms;
        double intensity = 0;
        for (const Glycan& glycan : glycans) {
            const OpenPeaks::Sighting sighting = open.at(withGlycan(*best, glycan).massDa);
            if (1 - ofSite * sighting.posterior(probabilityOf(glycan)) <= mostChanceOfFinding) {
                forms.emplace_back(&glycan, sighting);
                intensity += result.peaks[sighting.peak].intensity;
            }
        }
        if (forms.size() < 2 || intensity <= 0)
            return;
        for (const auto& [glycan, sighting] : forms) {
            hit.findings.push_back({ProteinFinding::Kind::Glycan, glycan->name(), best->stretch,
                                    100 * result.peaks[sighting.peak].intensity / intensity,
                                    1 - ofSite * sighting.posterior(probabilityOf(*glycan))});
            open.explain(sighting, withGlycan(*best, *glycan), glycan->name());
        }
        carriers.erase(best);
    }
}

} // namespace whorl

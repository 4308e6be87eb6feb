#include "chemistry/detectability.h"

#include "chemistry/digester.h"
#include "formats/spectra/spectrum_input.h"
#include "result/near_masses.h"
#include "spectrum/processing.h"
#include "support/testing.h"
#include "workshop/workshop.h"

#include <Eigen/Cholesky>
#include <cstdio>

namespace whorl::test {
namespace {

/// A peptide of a protein, and the place of its missed cleavage; 0 if it has none.
struct Cleaved {
    std::string_view protein;
    Peptide peptide;
    std::size_t missedAt = 0;

    [[nodiscard]] double count(std::string_view residues) const {
        return toDouble(std::ranges::count_if(peptide.stretch.of(protein), [&](char each) {
            return residues.find(each) != std::string_view::npos;
        }));
    }
    /// Whether one of these stands so far from the missed site; -1 is the site's own K or R.
    [[nodiscard]] double near(int offset, std::string_view residues) const {
        const std::size_t at = missedAt + static_cast<std::size_t>(offset);
        return missedAt > 0 && at < protein.size() && residues.find(protein[at]) != std::string_view::npos
                   ? 1
                   : 0;
    }
    /// ln of the mass over the favoured one, in units of ln 2.
    [[nodiscard]] double octaves() const { return std::log2(peptide.massDa / detectability::favouredDa); }
};

struct Feature {
    const char* name;
    double (*of)(const Cleaved&);
    /// The factor on the odds of being seen.
    double inModel;
};

constexpr Eigen::Index featureCount = 12;
std::array<Feature, featureCount> allFeatures() {
    return {{
        {"no R, no H", [](const Cleaved& p) { return p.count("RH") == 0 ? 1.0 : 0; },
         detectability::withoutArginine},
        {"H but no R", [](const Cleaved& p) { return p.count("R") == 0 && p.count("H") > 0 ? 1.0 : 0; },
         detectability::withHistidineOnly},
        {"one F or Y", [](const Cleaved& p) { return p.count("FY") == 1 ? 1.0 : 0; },
         detectability::byPhenyls[1]},
        {"more F or Y", [](const Cleaved& p) { return p.count("FY") > 1 ? 1.0 : 0; },
         detectability::byPhenyls[2]},
        {"W", [](const Cleaved& p) { return std::min(1.0, p.count("W")); }, detectability::withTryptophan},
        {"half or twice 1500 Da", [](const Cleaved& p) { return square(p.octaves()); },
         (detectability::farMassFloor + std::exp(-detectability::massCurvature * square(std::numbers::ln2))) /
             (detectability::farMassFloor + 1)},
        {"twice, against half", [](const Cleaved& p) { return p.octaves() / 2; }, 1},
        {"missed after K", [](const Cleaved& p) { return p.near(-1, "K"); },
         detectability::missedAfterLysine},
        {"missed after R", [](const Cleaved& p) { return p.near(-1, "R"); },
         detectability::missedAfterArginine},
        {"D or E beside it", [](const Cleaved& p) { return p.near(-2, "DE") + p.near(0, "DE"); },
         detectability::acidBeside},
        {"K or R beside it", [](const Cleaved& p) { return p.near(-2, "KR") + p.near(0, "KR"); },
         detectability::siteBeside},
        {"either, one further", [](const Cleaved& p) { return p.near(1, "DEKR"); },
         detectability::slowedFurther},
    }};
}

struct Observation {
    Eigen::Index spectrum = 0;
    Eigen::Matrix<double, featureCount, 1> values;
    bool isSeen = false;
};

/// A peptide is seen if a peak lies at any of its forms. The score's own matches would bring its weights in.
void observe(const Result& result, Eigen::Index spectrum, std::vector<Observation>& observations) {
    const Hit& hit = *result.leadingHit();
    const ProteinView protein = hit.protein.view();
    std::vector<double> massesDa;
    for (const std::uint32_t peak : result.searched)
        massesDa.push_back(hit.calibration.corrected(result.neutralMassDa(peak)));
    const Enzyme& enzyme = result.settings.enzyme;
    const auto isCut = [&](std::size_t at) {
        return at == 0 || at == protein.sequence.size() || enzyme.cutsBefore(protein.sequence, at);
    };

    const auto features = allFeatures();
    std::map<Stretch, Observation> own;
    Digester digester(result.settings.digest());
    for (const Peptide& peptide : digester.digest(protein)) {
        const auto [begin, end] = peptide.stretch;
        // A list says nothing of masses beyond its ends.
        if (!isCut(begin) || !isCut(end) || peptide.massDa < massesDa.front() - 1 ||
            peptide.massDa > massesDa.back() + 1)
            continue;
        const auto [entry, isNew] = own.try_emplace(peptide.stretch, Observation{spectrum});
        Cleaved cleaved{protein.sequence, peptide};
        for (std::size_t at = begin + 1; at < end; ++at)
            cleaved.missedAt = isCut(at) ? at : cleaved.missedAt;
        for (Eigen::Index i = 0; isNew && i < featureCount; ++i)
            entry->second.values[i] = features.at(static_cast<std::size_t>(i)).of(cleaved);
        const double windowDa = precisionWindowPpm(result, hit, peptide.massDa) * ppm * peptide.massDa;
        entry->second.isSeen |= nearestWithin(massesDa, peptide.massDa, windowDa, std::identity{}) != nullptr;
    }
    for (const auto& [stretch, observation] : own)
        observations.push_back(observation);
}

/// Logistic regression by Newton's method, with an intercept for each spectrum. Returns the weights and their
/// standard errors.
std::pair<Eigen::VectorXd, Eigen::VectorXd> regress(const std::vector<Observation>& observations,
                                                    Eigen::Index spectra) {
    constexpr int steps = 12;
    // Keeps a weight finite where a feature is never seen.
    constexpr double ridge = 0.01;
    const Eigen::Index size = featureCount + spectra;
    const Eigen::MatrixXd identity = Eigen::MatrixXd::Identity(size, size);
    Eigen::VectorXd weights = Eigen::VectorXd::Zero(size);
    Eigen::MatrixXd covariance;
    for (int step = 0; step < steps; ++step) {
        Eigen::MatrixXd information = ridge * identity;
        Eigen::VectorXd gradient = -ridge * weights;
        for (const Observation& each : observations) {
            Eigen::VectorXd x = Eigen::VectorXd::Zero(size);
            x.head(featureCount) = each.values;
            x[featureCount + each.spectrum] = 1;
            const double probability = 1 / (1 + std::exp(-x.dot(weights)));
            gradient += ((each.isSeen ? 1 : 0) - probability) * x;
            information += probability * (1 - probability) * x * x.transpose();
        }
        covariance = information.llt().solve(identity);
        weights += covariance * gradient;
    }
    return {weights, covariance.diagonal().cwiseSqrt()};
}

} // namespace

void fitDetectability(const QString& database, const QStringList& lists) {
    SearchSettings settings = defaultSearchSettings();
    settings.databases = {database.toStdString()};
    std::vector<Observation> observations;
    Eigen::Index spectra = 0;
    for (const QString& list : lists) {
        const Result result = searchPeaks(process(readSpectra(list).spectra.at(0), {}).peaks, settings, 2);
        if (result.verdict.kind == Verdict::Kind::Identified)
            observe(result, spectra++, observations);
    }
    std::printf("%td spectra, %zu peptides, %td of them seen\n", spectra, observations.size(),
                std::ranges::count(observations, true, &Observation::isSeen));
    if (spectra == 0)
        return;
    const auto [weights, errors] = regress(observations, spectra);
    std::printf("%-22s %7s %16s %7s\n", "", "fitted", "95% interval", "model");
    for (Eigen::Index i = 0; i < featureCount; ++i) {
        const Feature feature = allFeatures().at(static_cast<std::size_t>(i));
        std::printf("%-22s %7.2f %7.2f to %5.2f %7.2f\n", feature.name, std::exp(weights[i]),
                    std::exp(weights[i] - 2 * errors[i]), std::exp(weights[i] + 2 * errors[i]),
                    feature.inModel);
    }
}

} // namespace whorl::test

#include "plate/plate_learning.h"

#include "ranking/organism_weights.h"
#include "result/peak_roles.h"
#include "verdict/confidence.h"

#include <map>

namespace whorl {
namespace {

/// One spot is no plate.
constexpr std::size_t fewestSureSpots = 3;
constexpr double fewestSpotsOfOrganism = 1.5;
/// However unanimous a plate is, a stranger keeps this much of its odds.
constexpr double leastStrangerWeight = 0.02;
/// Most spots of a plate have no answer in a general database, and every one of them gives the favoured
/// organism another chance. It gets this share of the weight that its spots would earn it.
constexpr double trustInOrganisms = 0.25;
/// A homologue this near in score could as well be the protein.
constexpr double tieDecibans = 5;

constexpr std::size_t fewestCalibratedSpots = 6;
/// So many spots, spread over the plate, show how well neighbours foretell a calibration.
constexpr std::size_t mostTrialSpots = 48;
/// A target bends over a few wells.
constexpr double neighbourhoodWells = 2;
constexpr Calibration leastSpread{8, 12};

bool isSure(const Hit& hit) {
    return hit.component > 0 && hit.expect <= sureExpect;
}

/// A spot that several organisms fit is shared among them as the whole plate suggests.
std::map<std::string, double> countSpots(const std::vector<const std::vector<std::string>*>& spots) {
    constexpr int rounds = 6;
    std::map<std::string, double> counts;
    for (int round = 0; round < rounds; ++round) {
        const std::map<std::string, double> before = std::exchange(counts, {});
        const auto weightOf = [&](const std::string& organism) {
            return round == 0 ? 1 : square(before.at(organism)) + 1e-9;
        };
        for (const std::vector<std::string>* organisms : spots) {
            double total = 0;
            for (const std::string& organism : *organisms)
                total += weightOf(organism);
            for (const std::string& organism : *organisms)
                counts[organism] += weightOf(organism) / total;
        }
    }
    return counts;
}

void learnOrganisms(const std::vector<const std::vector<std::string>*>& sure, const SearchSpace& space,
                    PlateLessons& lessons) {
    const auto shares = organismSharesOf(space);
    // The next spot is of an organism not met twice as often as the spots so far were (Good 1953).
    const double spots = toDouble(sure.size()) + 1;
    double strangerSpots = spots;
    double strangerProteins = 1;
    for (const auto& [name, count] : countSpots(sure)) {
        if (count < fewestSpotsOfOrganism || !shares->contains(name))
            continue;
        const double earned = count / spots / shares->at(name);
        lessons.organisms.push_back(
            {name, count, std::max(std::min(1.0, earned), trustInOrganisms * earned)});
        strangerSpots -= count;
        strangerProteins -= shares->at(name);
    }
    if (lessons.organisms.empty())
        return;
    lessons.strangerWeight =
        std::clamp(strangerSpots / spots / std::max(strangerProteins, 1e-9), leastStrangerWeight, 1.0);
    std::ranges::stable_sort(lessons.organisms, std::greater{}, &PlateOrganism::spots);
}

} // namespace

SpotFindings findingsOf(const Result& result, const Taxonomy* taxonomy) {
    if (result.findingsAlone)
        return *result.findingsAlone;
    SpotFindings findings;
    for (const Hit& hit : result.hits) {
        if (!isSure(hit))
            continue;
        if (!findings.calibration && countPeptides(hit.matches) >= surePeptides)
            findings.calibration = hit.calibration;
        // A sequence that the user gave says nothing of the database's organisms.
        if (hit.isContaminant || result.question == QuestionKind::Construct)
            continue;
        for (const Match& match : hit.matches) {
            if (match.isProbable())
                findings.explainedMz.push_back(result.peaks[match.peak].mz);
        }
        if (!findings.organisms.empty())
            continue;
        const auto add = [&](const ProteinRecord& protein) {
            findings.organisms.push_back(plateOrganismKey(
                taxonomy ? taxonomy->withNumber(protein.taxonId) : std::nullopt, protein.organism));
        };
        add(hit.protein);
        for (const Hit& homologue : hit.homologues) {
            if (homologue.score >= hit.score - tieDecibans)
                add(homologue.protein);
        }
    }
    std::ranges::sort(findings.explainedMz);
    std::ranges::sort(findings.organisms);
    findings.organisms.erase(std::ranges::unique(findings.organisms).begin(), findings.organisms.end());
    return findings;
}

PlateLearning::PlateLearning(std::vector<PlateSpot> spots) : m_spots(std::move(spots)) {
    for (std::size_t i = 0; i < m_spots.size(); ++i) {
        m_recurring.add(*m_spots[i].peaks, m_spots[i].findings.explainedMz);
        if (m_spots[i].findings.calibration)
            m_calibrated.push_back(i);
    }
}

SearchContext PlateLearning::teach(std::size_t spot, Teaching teaching, SearchContext context,
                                   const SearchSettings& settings, const SearchSpace& space) const {
    PlateLessons lessons{.otherSpots = static_cast<std::uint32_t>(m_spots.size() - 1)};
    std::vector<const std::vector<std::string>*> sure;
    for (std::size_t i = 0; i < m_spots.size(); ++i) {
        if (i != spot && !m_spots[i].findings.organisms.empty())
            sure.push_back(&m_spots[i].findings.organisms);
    }
    lessons.sureSpots = static_cast<std::uint32_t>(sure.size());
    if (teaching == Teaching::Everything && sure.size() >= fewestSureSpots)
        learnOrganisms(sure, space, lessons);
    if (settings.scoring.driftPpm > 0)
        lessons.calibration = expectCalibration(spot);
    context.lessons = std::move(lessons);
    if (teaching == Teaching::Everything && context.backgroundMz.empty())
        context.backgroundMz = m_recurring.background(spot);
    return context;
}

Calibration PlateLearning::calibrationNear(std::size_t spot, std::size_t alsoLeftOut) const {
    Calibration total;
    double weights = 0;
    for (const std::size_t other : m_calibrated) {
        if (other == spot || other == alsoLeftOut)
            continue;
        // The whole plate counts as much as one neighbour.
        double weight = 1 / toDouble(m_calibrated.size());
        if (const auto &a = m_spots[spot].well, &b = m_spots[other].well; a && b)
            weight += std::exp(-0.5 * (square(a->row - b->row) + square(a->column - b->column)) /
                               square(neighbourhoodWells));
        const Calibration& shown = *m_spots[other].findings.calibration;
        total = total + Calibration{weight * shown.offsetPpm, weight * shown.slopePpmPerKda};
        weights += weight;
    }
    return {total.offsetPpm / weights, total.slopePpmPerKda / weights};
}

std::optional<ExpectedCalibration> PlateLearning::expectCalibration(std::size_t pupil) const {
    std::vector<std::size_t> teachers = m_calibrated;
    std::erase(teachers, pupil);
    if (teachers.size() < fewestCalibratedSpots)
        return std::nullopt;
    Calibration squares;
    double trials = 0;
    for (std::size_t i = 0; i < teachers.size(); i += teachers.size() / mostTrialSpots + 1, ++trials) {
        const Calibration miss =
            *m_spots[teachers[i]].findings.calibration + -calibrationNear(teachers[i], pupil);
        squares = squares + Calibration{square(miss.offsetPpm), square(miss.slopePpmPerKda)};
    }
    return ExpectedCalibration{
        calibrationNear(pupil, pupil),
        {std::max(leastSpread.offsetPpm, std::sqrt(squares.offsetPpm / trials)),
         std::max(leastSpread.slopePpmPerKda, std::sqrt(squares.slopePpmPerKda / trials))}};
}

std::optional<std::string> agreedOrganism(Results results) {
    constexpr std::size_t fewestAgreeing = 5;
    constexpr double agreeingShare = 0.7;
    std::map<std::string, std::size_t> spots;
    std::size_t named = 0;
    for (const Result* result : results) {
        const Hit* hit = result->leadingHit();
        if (!hit || !isSure(*hit) || hit->isContaminant || hit->protein.organism.empty() ||
            result->question != QuestionKind::Protein)
            continue;
        ++named;
        ++spots[hit->protein.organism.substr(0, hit->protein.organism.find(" ("))];
    }
    const auto most = std::ranges::max_element(spots, {}, [](const auto& each) { return each.second; });
    if (spots.empty() || most->second < fewestAgreeing ||
        toDouble(most->second) < agreeingShare * toDouble(named))
        return std::nullopt;
    return most->first;
}

} // namespace whorl

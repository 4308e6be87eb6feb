#include "taxa/bone.h"

#include "base/numeric.h"
#include "chemistry/genetic_code.h"
#include "chemistry/isotopes.h"
#include "result/peak_roles.h"
#include "taxa/animals.h"

namespace whorl {
namespace {

/// How fast collagen changes, against a typical protein.
constexpr double collagenRate = 0.1;
constexpr std::size_t fewestMarkerPlaces = 3;
/// The candidates are given up where the other animals are this much likelier.
constexpr double impossibleFrom = 1 - 1e-7;
/// With fewer peptides than this, a collagen must show most of the markers' places.
constexpr std::size_t peptidesOfFaintBone = 15;
/// A collagen this certain is no failed sample, however few markers it has.
constexpr double certainExpect = 1e-8;
/// What the markers of another family must add, in ln of the likelihood.
constexpr double secondAnimalNats = 6.6;
/// A published table lists the animals of a region, so that fewer are missing.
constexpr double missingBesideTable = 0.2;

/// ln of the probability that none of the matched peptides has changed in a species that diverged so far.
/// Proteins change at different rates, and two species of one taxon can have parted long after it arose, so
/// the number of changes is negative binomial.
double logUnchanged(double changesPerDivergence, double divergence) {
    const double shape = 1 + 2 * divergence;
    return -shape * std::log1p(changesPerDivergence * divergence / shape);
}

class MarkerReader {
public:
    MarkerReader(const Result& result, const PeakOdds& odds, const Animals& animals, Taxon best,
                 const PeakOdds::Gains& gains)
        : m_result(result), m_odds(odds), m_animals(animals), m_best(best), m_gains(gains) {}

    [[nodiscard]] BoneFindings read() const {
        const MarkerMasses masses = m_animals.markersOf(m_best);
        BoneFindings bone;
        for (std::uint32_t marker = 0; marker < masses.size(); ++marker) {
            const double massDa = inSearchedType(masses[marker]);
            bone.expectedMz.push_back(massDa > 0 ? massDa + ionShiftDa(m_result.settings.ion) : 0);
            const std::string_view peptide = m_animals.peptideOf(m_best, collagenMarkers[marker].place);
            const double slackDa = peptide.empty() ? listedMassErrorDa / 2 : 0;
            std::optional<std::size_t> peak = peakAt(massDa, slackDa);
            if (!peak && (peptide.empty() || peptide.find_first_of("NQ") != std::string_view::npos))
                peak = peakAt(massDa + deamidationDa, slackDa);
            if (peak && massDa > 0)
                bone.markers.push_back({marker, m_odds.peaks()[*peak]});
        }
        addNovelPairs(bone);
        std::ranges::sort(bone.markers, {}, &SeenMarker::marker);
        return bone;
    }

    /// For a marker of another animal: an unexplained peak counts as far as few around it are as strong.
    [[nodiscard]] double natsOfStranger(double markerDa) const {
        constexpr double aroundDa = 100;
        constexpr double ofAbsence = -0.5;
        double nats = 0;
        for (const auto& [shiftDa, costNats] : {std::pair(0.0, 1.0), std::pair(deamidationDa, 1.7)}) {
            const std::optional<std::size_t> peak = peakAt(inSearchedType(markerDa + shiftDa));
            if (!peak || m_gains[*peak] > 1)
                continue;
            double asStrong = 0;
            for (std::size_t other = lowerIndex(m_odds.massesDa(), markerDa - aroundDa);
                 other < lowerIndex(m_odds.massesDa(), markerDa + aroundDa); ++other)
                asStrong += m_gains[other] <= 1 && intensityOf(other) >= intensityOf(*peak) ? 1 : 0;
            nats = std::max(nats, std::log(2 * aroundDa / std::max(1.0, asStrong)) - costNats);
        }
        return nats > 0 ? nats : ofAbsence;
    }

private:
    static constexpr double deamidationDa = 0.984016;

    [[nodiscard]] double inSearchedType(double massDa) const {
        return massDa > 0 ? convertMass(massDa, MassType::Monoisotopic, m_result.settings.massType) : 0;
    }

    [[nodiscard]] double intensityOf(std::size_t peak) const {
        return m_result.peaks[m_odds.peaks()[peak]].intensity;
    }

    /// Among the peaks of the odds.
    [[nodiscard]] std::optional<std::size_t> peakAt(double massDa, double slackDa = 0) const {
        constexpr double windowInScatters = 3.5;
        const std::vector<double>& massesDa = m_odds.massesDa();
        const std::size_t nearest = nearestIndex(massesDa, massDa);
        return std::abs(massesDa[nearest] - massDa) <=
                       slackDa + windowInScatters * m_odds.scatterPpm() * ppm * massDa
                   ? std::optional(nearest)
                   : std::nullopt;
    }

    /// A lone peak a substitution away could be anything. Both forms of a marker, where the known ones are
    /// missing, cannot.
    void addNovelPairs(BoneFindings& bone) const {
        std::vector<double> explained;
        for (std::size_t peak = 0; peak < m_gains.size(); ++peak) {
            if (m_gains[peak] > 1)
                explained.push_back(intensityOf(peak));
        }
        const double leastIntensity = quantileInPlace(explained, 0.25);
        const auto strongStranger = [&](std::uint32_t marker, const std::string& peptide) {
            const double massDa = markerMassDa(collagenMarkers[marker], peptide);
            const std::optional<std::size_t> peak = peakAt(inSearchedType(massDa));
            return peak && m_gains[*peak] < 1 && intensityOf(*peak) > leastIntensity &&
                           !m_animals.isKnown(marker, massDa)
                       ? peak
                       : std::nullopt;
        };
        for (std::uint32_t marker = 0; marker + 1 < collagenMarkers.size(); ++marker) {
            const std::size_t place = collagenMarkers[marker].place;
            const auto isThere = [&](const SeenMarker& seen) {
                return collagenMarkers[seen.marker].place == place;
            };
            const std::string known(
                collagenMarkers[marker + 1].place == place ? m_animals.peptideOf(m_best, place) : "");
            for (std::size_t at = 0; at + 1 < known.size(); ++at) {
                for (const char residue : standardResidues) {
                    std::string changed = known;
                    changed[at] = residue;
                    if (known[at] == 'G' || !differByOneBase(known[at], residue) ||
                        std::ranges::any_of(bone.markers, isThere))
                        continue;
                    const std::optional<std::size_t> lighter = strongStranger(marker, changed);
                    const std::optional<std::size_t> heavier =
                        lighter ? strongStranger(marker + 1, changed) : std::nullopt;
                    if (heavier)
                        bone.markers.insert(bone.markers.end(),
                                            {{marker, m_odds.peaks()[*lighter], true},
                                             {marker + 1, m_odds.peaks()[*heavier], true}});
                }
            }
        }
    }

    const Result& m_result;
    const PeakOdds& m_odds;
    const Animals& m_animals;
    Taxon m_best;
    const PeakOdds::Gains& m_gains;
};

bool lacksMarkers(const BoneFindings& bone, const Hit& hit) {
    std::set<std::size_t> places;
    for (const SeenMarker& seen : bone.markers)
        places.insert(collagenMarkers[seen.marker].place);
    // Not where the sequences are of another type, or fragments.
    return places.size() < (countPeptides(hit.matches) < peptidesOfFaintBone ? markerPlaces.size() / 2 + 1
                                                                             : fewestMarkerPlaces) &&
           2 * std::ranges::count(bone.expectedMz, 0.0) < std::ssize(bone.expectedMz);
}

/// The family whose own markers best explain what the first animal leaves; none unless chance is far behind.
std::optional<Taxon> findSecondAnimal(const RelativesTree& tree, const Animals& animals,
                                      const MarkerReader& reader) {
    const std::vector<Taxon> ranked = tree.ranking();
    const MarkerMasses first = animals.markersOf(ranked.front());
    std::optional<Taxon> second;
    double mostNats = secondAnimalNats;
    for (const Taxon other : ranked) {
        const std::optional<Taxon> family = other.ancestorOfRank(Rank::Family);
        if (!family || family->contains(ranked.front()))
            continue;
        double nats = 0;
        for (const double massDa : animals.markersOf(other)) {
            if (massDa > 0 &&
                std::ranges::none_of(first, [&](double own) { return std::abs(own - massDa) < 1.5; }))
                nats += reader.natsOfStranger(massDa);
        }
        if (nats > std::exchange(mostNats, std::max(mostNats, nats)))
            second = family;
    }
    return second;
}

} // namespace

void placeAmongAnimals(Result& result, Hit& hit, const SearchSpace& space) {
    if (!space.taxonomy() || hit.matches.empty())
        return;
    const std::shared_ptr<const Animals> animals = Animals::of(space);
    PeakOdds odds(result, hit, space);
    const std::vector<Relative> relatives = animals->relativesFor(odds);
    const auto ofDivergence =
        [changes = toDouble(countPeptides(hit.matches)) * collagenRate,
         prior = space.hints().markerTaxa.empty() ? 1 : missingBesideTable](double divergence) {
            return logUnchanged(changes, divergence) + std::log(prior);
        };
    std::optional<RelativesTree> tree(std::in_place, relatives, odds, space, ofDivergence,
                                      space.hints().possible, cautionForBones);
    const bool fitsNoCandidate = tree->impossibleProbability() > impossibleFrom;
    if (fitsNoCandidate)
        tree.emplace(relatives, odds, space, ofDivergence, std::span<const Taxon>(), cautionForBones);
    if (tree->ranking().empty() || odds.peaks().empty())
        return;
    const Taxon best = tree->ranking().front();
    const MarkerReader reader(result, odds, *animals, best, tree->gainsOf(best));
    BoneFindings bone = reader.read();
    bone.isForeign = lacksMarkers(bone, hit) && hit.expect < certainExpect;
    bone.lacksMarkers = lacksMarkers(bone, hit) && !bone.isForeign;
    const std::optional<Taxon> second =
        lacksMarkers(bone, hit) ? std::nullopt : findSecondAnimal(*tree, *animals, reader);
    const Taxon family = best.ancestorOfRank(Rank::Family).value_or(best);
    bone.firstAnimal = second ? family.name() : "";
    bone.secondAnimal = second ? second->name() : "";
    bone.fitsNoCandidate = fitsNoCandidate && !bone.lacksMarkers;
    hit.missingProbability = tree->missingProbability();
    // A new marker is that of an animal which no known one stands for, and its other markers may mislead.
    const bool isNovel = std::ranges::any_of(bone.markers, &SeenMarker::isNovel) &&
                         (space.hints().possible.empty() || fitsNoCandidate);
    if (!bone.lacksMarkers && !bone.isForeign)
        hit.placement = tree->placement(isNovel  ? std::optional(Rank::Family)
                                        : second ? std::optional(Rank::Genus)
                                                 : std::nullopt);
    // A taxon that holds both animals would pass for that of one.
    if (second && hit.placement && !hit.placement->liesWithin(family.id()))
        hit.placement.reset();
    result.bone = std::move(bone);
}

} // namespace whorl

#include "explain/second_pass.h"

#include "chemistry/digester.h"
#include "chemistry/disulphides.h"
#include "chemistry/isotopes.h"
#include "chemistry/modification_sites.h"
#include "result/near_masses.h"
#include "result/peak_roles.h"

namespace whorl {
namespace {

constexpr int furtherMissedCleavages = 2;
constexpr double leastProbability = 0.7;

struct Artefact {
    Modification modification;
    /// It seldom goes to completion, so the unchanged peptide must be there too.
    bool needsParent = true;
};

const std::vector<Artefact>& commonArtefacts() {
    static const std::vector<Artefact> artefacts{
        {Modification::define("Oxidation (MW)", "O")},
        {Modification::define("Dioxidation (MW)", "O2")},
        {Modification::define("Kynurenine (W)", "C-1 O")},
        {Modification::define("Trp->Oxolactone (W)", "H-2 O")},
        {Modification::define("Dethiomethyl (M)", "C-1 H-4 S-1")},
        {Modification::define("Deamidated (NQ)", "H-1 N-1 O")},
        {Modification::define("Glu->pyro-Glu (N-term E)", "H-2 O-1")},
        {Modification::define("Methyl (DE)", "C H2")},
        {Modification::define("Carbamyl (N-term)", "C H N O")},
        {Modification::define("Carbamidomethyl (N-term)", "C2 H3 N O")},
        {Modification::define("Cation:Na (C-term)", "Na H-1")},
        {Modification::define("Cation:K (C-term)", "K H-1")},
        {Modification::define("Propionamide (C)", "C3 H5 N O"), false},
        {Modification::define("Ammonia-loss (N-term C)", "H-3 N-1"), false},
        {Modification::define("Acetyl (Protein N-term)", "C2 H2 O"), false},
    };
    return artefacts;
}

struct Offer {
    Peptide peptide;
    std::string artefact;
    std::optional<Stretch> linked;
};

constexpr auto massOf = [](const Offer& offer) { return offer.peptide.massDa; };

std::vector<Offer> missedCleavageOffers(DigestSettings digest, const Hit& hit) {
    const int searched = digest.missedCleavages;
    digest.missedCleavages += furtherMissedCleavages;
    Digester digester(digest);
    std::vector<Offer> offers;
    for (const Peptide& peptide : digester.digest(hit.protein.view())) {
        if (peptide.missedCleavages > searched)
            offers.push_back({peptide});
    }
    return offers;
}

std::vector<Offer> artefactOffers(const DigestSettings& digest, const Hit& hit) {
    Digester digester(digest);
    const std::vector<Peptide>& peptides = digester.digest(hit.protein.view());

    std::vector<Offer> offers;
    for (const Artefact& artefact : commonArtefacts()) {
        const double deltaDa = netChangeDa(artefact.modification, digest);
        const auto offer = [&](Peptide peptide) {
            peptide.massDa += deltaDa;
            if (deltaDa != 0 && canCarry(artefact.modification, hit.protein.view(), peptide.stretch))
                offers.push_back({peptide, artefact.modification.name});
        };
        for (const Match& match : hit.matches) {
            if (artefact.needsParent && match.isProbable() && match.peptide.modifications == 0)
                offer(match.peptide);
        }
        for (const Peptide& peptide : peptides) {
            if (!artefact.needsParent && peptide.modifications == 0)
                offer(peptide);
        }
    }
    return offers;
}

std::vector<Offer> disulphideOffers(const DigestSettings& digest, const Hit& hit, bool fullyCut) {
    std::vector<Offer> offers;
    for (const Disulphide& each : disulphidesOf(digest, hit.protein.view())) {
        if ((each.missedCleavages == 0) == fullyCut)
            offers.push_back({each.peptide, each.name(hit.protein.sequence), each.linked});
    }
    return offers;
}

struct OpenPeak {
    std::uint32_t peak = 0;
    /// With the hit's drift removed.
    double massDa = 0;
    double windowDa = 0;
};

/// Takes from `open` the peaks that probably are among the offers.
void matchOffers(std::vector<Offer> offers, double clusterDa, std::vector<OpenPeak>& open,
                 std::vector<SecondPassMatch>& matches) {
    std::ranges::stable_sort(offers, {}, massOf);
    std::vector<std::pair<const Offer*, double>> found;
    double byChance = 0;
    double offered = 0;
    for (const OpenPeak& peak : open) {
        const double chance =
            (NeighbouringOffers::count(offers, peak.massDa, peak.windowDa, clusterDa, massOf) + 0.25) /
            (NeighbouringOffers::tried + 1);
        found.emplace_back(nearestWithin(offers, peak.massDa, peak.windowDa, massOf), chance);
        byChance += chance;
        offered += found.back().first ? 1 : 0;
    }
    // The share of the open peaks that truly are of this kind: the excess over chance, and a little benefit
    // of doubt.
    const double trueShare =
        std::min(0.9, (std::max(0.0, offered - byChance) + 0.5) / (toDouble(open.size()) - byChance + 2));
    std::vector<OpenPeak> left;
    for (std::size_t i = 0; i < open.size(); ++i) {
        const auto [offer, chance] = found[i];
        // Chance falls evenly over the window, and a true match near its middle.
        const double closeness = offer
                                     ? 2 * normalDensity((open[i].massDa - massOf(*offer)) / open[i].windowDa,
                                                         1 / scattersPerWindow)
                                     : 0;
        const double probability = trueShare * closeness / (trueShare * closeness + (1 - trueShare) * chance);
        if (offer && probability >= leastProbability)
            matches.push_back({{open[i].peak, offer->peptide, static_cast<float>(probability)},
                               offer->artefact,
                               offer->linked});
        else
            left.push_back(open[i]);
    }
    open = std::move(left);
}

} // namespace

std::vector<SecondPassMatch> matchAgain(const Result& result, const Hit& hit) {
    const DigestSettings digest = result.settings.digest();
    const std::vector<PeakRole> roles = assignPeakRoles(result, nullptr);
    std::vector<OpenPeak> open;
    for (const std::uint32_t peak : result.searched) {
        if (roles[peak].kind != PeakRole::Kind::Unmatched)
            continue;
        const double mz = result.peaks[peak].mz;
        open.push_back({peak, hit.calibration.corrected(result.neutralMassDa(peak)),
                        precisionWindowPpm(result, hit, mz) * ppm * mz});
    }
    const double clusterDa = convertMass(clusterSpacingDa, MassType::Monoisotopic, digest.massType);
    std::vector<SecondPassMatch> matches;
    matchOffers(missedCleavageOffers(digest, hit), clusterDa, open, matches);
    if (hasFreeCysteines(digest)) {
        // The few that are fully cut show whether bonds are intact. Without them, the many others are chance.
        const std::size_t withoutBonds = matches.size();
        matchOffers(disulphideOffers(digest, hit, true), clusterDa, open, matches);
        if (matches.size() > withoutBonds)
            matchOffers(disulphideOffers(digest, hit, false), clusterDa, open, matches);
    }
    matchOffers(artefactOffers(digest, hit), clusterDa, open, matches);
    std::ranges::sort(matches, {}, [](const SecondPassMatch& each) { return each.match.peak; });
    return matches;
}

} // namespace whorl

#include "explain/suggestions.h"

#include "base/numeric.h"
#include "base/text.h"
#include "chemistry/digester.h"
#include "chemistry/disulphides.h"
#include "chemistry/isotopes.h"
#include "chemistry/known_peptides.h"
#include "chemistry/modification_sites.h"
#include "result/near_masses.h"
#include "result/peak_roles.h"
#include "spectrum/artefacts.h"

namespace whorl {
namespace {

using SuggestionKind = Suggestion::Kind;

/// What gels and sample handling do to peptides, and the commonest changes that cells make.
std::vector<Modification> commonModifications() {
    constexpr auto table = std::to_array<std::pair<std::string_view, std::string_view>>({
        {"Oxidation (MW)", "O"},
        {"Dioxidation (MW)", "O2"},
        {"Kynurenine (W)", "C-1 O"},
        {"Deamidated (NQ)", "H-1 N-1 O"},
        {"Gln->pyro-Glu (N-term Q)", "H-3 N-1"},
        {"Glu->pyro-Glu (N-term E)", "H-2 O-1"},
        {"Ammonia-loss (N-term C)", "H-3 N-1"},
        {"Acetyl (Protein N-term)", "C2 H2 O"},
        {"Acetyl (K)", "C2 H2 O"},
        {"Methyl (DEKR)", "C H2"},
        {"Phospho (STY)", "H O3 P"},
        {"Carbamyl (N-term)", "C H N O"},
        {"Carbamidomethyl (N-term)", "C2 H3 N O"},
        {"Formyl (N-term)", "C O"},
        {"Propionamide (C)", "C3 H5 N O"},
    });
    std::vector<Modification> modifications;
    for (const auto& [name, change] : table)
        modifications.push_back(Modification::define(name, change));
    return modifications;
}

/// The masses that one kind of suggestion offers. Large proteins give a million, so they hold no text.
class Offers {
public:
    struct Offer {
        double massDa = 0;
        std::string_view sequence;
        Stretch stretch;
        std::uint32_t detail = 0;
    };

    explicit Offers(SuggestionKind kind) : m_kind(kind), m_details(1) {}

    std::uint32_t nameDetail(std::string detail) {
        m_details.push_back(std::move(detail));
        return static_cast<std::uint32_t>(m_details.size() - 1);
    }
    void add(const Offer& offer) {
        if (!std::isnan(offer.massDa))
            m_offers.push_back(offer);
    }
    void sort() { std::ranges::stable_sort(m_offers, {}, &Offer::massDa); }

    [[nodiscard]] std::optional<Suggestion> suggest(double massDa, double windowDa, double clusterDa) const {
        const Offer* offer = nearestWithin(m_offers, massDa, windowDa, &Offer::massDa);
        if (!offer)
            return std::nullopt;
        const double alsoOffered =
            NeighbouringOffers::count(m_offers, massDa, windowDa, clusterDa, &Offer::massDa);
        return Suggestion{0,
                          m_kind,
                          std::string(offer->sequence),
                          m_details[offer->detail],
                          offer->stretch,
                          errorPpm(massDa, offer->massDa),
                          (alsoOffered + 1) / (NeighbouringOffers::tried + 1)};
    }

private:
    SuggestionKind m_kind;
    std::vector<Offer> m_offers;
    std::vector<std::string> m_details;
};

Offers contaminantOffers(const DigestSettings& digest, std::span<const ProteinRecord> contaminants) {
    Offers offers(SuggestionKind::Contaminant);
    Digester digester(digest);
    for (const ProteinRecord& protein : contaminants) {
        const std::uint32_t detail = offers.nameDetail(protein.description);
        for (const Peptide& peptide : digester.digest(protein.view()))
            offers.add({peptide.massDa, peptide.stretch.of(protein.sequence), {}, detail});
    }
    const std::uint32_t trypsin = offers.nameDetail("Trypsin");
    for (const KnownPeptide& peptide : porcineTrypsinPeptides())
        offers.add({convertMass(peptide.massDa(), MassType::Monoisotopic, digest.massType),
                    peptide.sequence,
                    {},
                    trypsin});
    return offers;
}

Offers adductOffers(const Result& result, const Calibration& calibration) {
    Offers offers(SuggestionKind::Adduct);
    for (const std::uint32_t peak : result.searched) {
        for (const auto& [metal, shiftDa] :
             {std::pair("Na", sodiumShiftDa()), std::pair("K", potassiumShiftDa())})
            offers.add({calibration.corrected(result.neutralMassDa(peak)) + shiftDa,
                        {},
                        {},
                        offers.nameDetail(formatFixed(result.peaks[peak].mz, 2) + " + " + metal)});
    }
    return offers;
}

/// The variations of one protein's own peptides.
class ProteinOffers {
public:
    ProteinOffers(DigestSettings digest, const ProteinRecord& protein)
        : m_digest(std::move(digest)), m_protein(protein.view()) {
        // A changed peptide can come into the range from outside.
        constexpr double largestChangeDa = 200;
        m_digest.rangeDa = {m_digest.rangeDa.low - largestChangeDa,
                            std::min(maxPeptideMassDa, m_digest.rangeDa.high + largestChangeDa)};
        m_peptides = Digester(m_digest).digest(m_protein);
        std::erase_if(m_peptides, [](const Peptide& peptide) { return peptide.modifications != 0; });
    }

    [[nodiscard]] Offers missedCleavages() const {
        DigestSettings looser = m_digest;
        looser.missedCleavages += 3;
        const std::vector<Modification> variable = looser.allVariable();
        Offers offers(SuggestionKind::MissedCleavage);
        Digester digester(looser);
        for (const Peptide& peptide : digester.digest(m_protein)) {
            if (peptide.missedCleavages > m_digest.missedCleavages)
                add(offers, peptide.massDa, peptide.stretch,
                    offers.nameDetail(describeModifications(variable, peptide)));
        }
        return offers;
    }

    [[nodiscard]] Offers modifications() const {
        Offers offers(SuggestionKind::Modification);
        for (const Modification& modification : commonModifications()) {
            const double deltaDa = netChangeDa(modification, m_digest);
            const std::uint32_t detail = offers.nameDetail(modification.name);
            for (const Peptide& peptide : m_peptides) {
                if (canCarry(modification, m_protein, peptide.stretch))
                    add(offers, peptide.massDa + deltaDa, peptide.stretch, detail);
            }
        }
        return offers;
    }

    [[nodiscard]] Offers disulphides() const {
        Offers offers(SuggestionKind::Disulphide);
        for (const Disulphide& each : disulphidesOf(m_digest, m_protein))
            add(offers, each.peptide.massDa, each.peptide.stretch,
                offers.nameDetail(each.name(m_protein.sequence)));
        return offers;
    }

    [[nodiscard]] Offers semiSpecific() const {
        const Digester digester(m_digest);
        Offers offers(SuggestionKind::SemiSpecific);
        for (const Peptide& peptide : m_peptides) {
            const auto [begin, end] = peptide.stretch;
            for (std::uint32_t cut = begin + 1; cut < end; ++cut) {
                if (m_digest.enzyme.cutsBefore(m_protein.sequence, cut))
                    continue;
                for (const Stretch part : {Stretch{begin, cut}, Stretch{cut, end}})
                    add(offers, digester.massDa(m_protein, part), part, 0);
            }
        }
        return offers;
    }

    /// Those that leave the cleavage sites as they are.
    [[nodiscard]] Offers substitutions() const {
        const Digester digester(m_digest);
        Offers offers(SuggestionKind::Substitution);
        const auto isSite = [&](char residue) {
            return m_digest.enzyme.cutsBefore(std::string{'A', residue, 'A'}, 1) ||
                   m_digest.enzyme.cutsBefore(std::string{'A', residue, 'A'}, 2);
        };
        for (const char from : standardResidues) {
            for (const char to : standardResidues) {
                const double deltaDa = digester.residueDa(to) - digester.residueDa(from);
                if (std::abs(deltaDa) < 1e-6 || isSite(from) != isSite(to))
                    continue;
                const std::uint32_t detail = offers.nameDetail(std::string{from} + "→" + to);
                for (const Peptide& peptide : m_peptides) {
                    if (contains(peptide.stretch.of(m_protein.sequence), {&from, 1}))
                        add(offers, peptide.massDa + deltaDa, peptide.stretch, detail);
                }
            }
        }
        return offers;
    }

private:
    void add(Offers& offers, double massDa, Stretch stretch, std::uint32_t detail) const {
        offers.add({massDa, stretch.of(m_protein.sequence), stretch, detail});
    }

    DigestSettings m_digest;
    ProteinView m_protein;
    std::vector<Peptide> m_peptides;
};

/// Without a trusted hit, all that the search allows.
double windowPpm(const Result& result, const Hit* hit, double mz) {
    const ScoreSettings& scoring = result.settings.scoring;
    return hit && hit->isSignificant ? precisionWindowPpm(result, *hit, mz)
                                     : std::max(scoring.tolerance.ppmAt(mz), scoring.driftPpm / 2);
}

} // namespace

std::vector<Suggestion> suggestExplanations(const Result& result, const Hit* hit,
                                            std::span<const ProteinRecord> contaminants, const Job& job) {
    const DigestSettings digest = result.settings.digest();
    const Calibration calibration = hit && hit->isSignificant ? hit->calibration : Calibration{};
    std::vector<Offers> kinds{contaminantOffers(digest, contaminants), adductOffers(result, calibration)};
    if (hit) {
        const ProteinOffers own(digest, hit->protein);
        for (const auto make : {&ProteinOffers::missedCleavages, &ProteinOffers::modifications,
                                &ProteinOffers::semiSpecific, &ProteinOffers::substitutions}) {
            job.throwIfStopped();
            kinds.push_back((own.*make)());
        }
        // A matched peptide with an alkylated cysteine shows that the protein was reduced.
        if (hasFreeCysteines(digest) || std::ranges::none_of(hit->matches, [&](const Match& match) {
                return match.isProbable() && contains(match.peptide.stretch.of(hit->protein.sequence), "C");
            }))
            kinds.push_back(own.disulphides());
    }
    std::ranges::for_each(kinds, &Offers::sort);

    const std::vector<PeakRole> roles = assignPeakRoles(result, hit);
    const double clusterDa = convertMass(clusterSpacingDa, MassType::Monoisotopic, digest.massType);
    std::vector<Suggestion> suggestions;
    for (const std::uint32_t peak : result.searched) {
        if (roles[peak].kind != PeakRole::Kind::Unmatched && !roles[peak].secondPass)
            continue;
        const double mz = result.peaks[peak].mz;
        // No peptide comes near a cluster, so chance does not explain one.
        if (const auto cluster = findMatrixCluster(calibration.corrected(mz)))
            suggestions.push_back({peak,
                                   SuggestionKind::MatrixCluster,
                                   {},
                                   cluster->composition,
                                   {},
                                   errorPpm(calibration.corrected(mz), cluster->mz),
                                   0});
        for (const Offers& offers : kinds) {
            if (auto suggestion = offers.suggest(calibration.corrected(result.neutralMassDa(peak)),
                                                 windowPpm(result, hit, mz) * ppm * mz, clusterDa))
                suggestions.emplace_back(std::move(*suggestion)).peak = peak;
        }
    }
    std::ranges::stable_sort(suggestions, {}, [](const Suggestion& suggestion) {
        return std::pair(suggestion.peak, suggestion.chance);
    });
    return suggestions;
}

} // namespace whorl

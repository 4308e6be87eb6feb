#pragma once

#include "fragments/fragment_result.h"
#include "index/protein_record.h"
#include "intact/intact_masses.h"
#include "result/construct_findings.h"
#include "result/protein_findings.h"
#include "result/taxon_support.h"
#include "result/verdict.h"
#include "scoring/match.h"
#include "scoring/stray_peak.h"
#include "settings/search_context.h"
#include "settings/search_settings.h"
#include "spectrum/calibration.h"
#include "spectrum/makeup.h"
#include "statistics/null_curve.h"

#include <memory>

namespace whorl {

/// A peak that the search left, and that an identified protein explains after all. It never feeds a score.
struct SecondPassMatch {
    /// Its peptide's mass includes the artefact.
    Match match;
    /// Such as "Deamidated (NQ)"; empty for a further missed cleavage.
    std::string artefact;
    /// The other peptide of a disulphide. The match has the mass of both.
    std::optional<Stretch> linked;

    bool operator==(const SecondPassMatch&) const = default;
};

struct Hit {
    ProteinRecord protein;
    double score = 0;
    /// How many hits this good chance would give in this search.
    double expect = 0;
    bool isSignificant = false;
    /// 1, 2, ... for a significant protein that explains peaks of its own; else 0.
    int component = 0;
    /// The digesting enzyme, or a keratin.
    bool isContaminant = false;
    /// The index of the round that scored it.
    std::uint32_t round = 0;
    Calibration calibration;
    std::vector<Match> matches;
    /// By ascending peak.
    std::vector<SecondPassMatch> secondPass;
    std::vector<ProteinFinding> findings;
    /// Without the second pass.
    double coveragePercent = 0;
    std::vector<Figure> figures;
    /// None unless it is a component, or a homologue that no peak tells from one. Both leave the plate aside.
    Confidence confidence = Confidence::None;
    std::vector<Doubt> doubts;
    /// Only for a component that is no contaminant, where the peaks support some taxon.
    std::optional<Placement> placement;
    /// For the same: that the sample is of an organism which the database lacks.
    double missingProbability = 0;
    /// Proteins that match by the same peptides, best first. They have none themselves.
    std::vector<Hit> homologues;

    [[nodiscard]] const Match* matchOf(std::size_t peak) const;
    bool operator==(const Hit&) const = default;
};

/// One ranking of the database: the first on all peaks, each later one without the peaks of the components
/// found so far.
struct Round {
    std::uint32_t peaksSearched = 0;
    /// The best candidates' scores, one for each family of homologues, best first. They end where the
    /// ranking may be incomplete.
    std::vector<double> scores;
    /// The distribution that the expect values come from.
    NullCurve null;
    /// The share of the curve's hits that `scores` can hold: it also counts homologues, and in a later round
    /// the first.
    double shownShare = 1;

    bool operator==(const Round&) const = default;
};

/// All that a view or a report shows of one search. It never changes once made.
struct Result {
    std::string spectrum;
    QuestionKind question = QuestionKind::Protein;
    SearchSettings settings;
    SearchContext context;
    std::vector<DatabaseInfo> databases;
    std::size_t proteinsSearched = 0;
    /// Every peak, searched or not. Matches refer to them by index.
    PeakList peaks;
    /// The indices of those that were searched, ascending.
    std::vector<std::uint32_t> searched;
    /// Best first.
    std::vector<Hit> hits;
    std::vector<StrayPeak> strayPeaks;
    std::vector<Round> rounds;
    /// One for each of the spectrum's MS/MS spectra, in their order.
    std::vector<FragmentResult> fragments;
    /// The other digests of the same protein whose scores were added to this one's.
    std::vector<std::string> scoredWith;
    std::vector<std::string> warnings;
    /// Only where it was searched again with what its plate taught.
    std::optional<SpotFindings> findingsAlone;
    /// Only where it was held against one sequence, which fits.
    std::optional<ConstructFindings> construct;
    /// Only where a collagen was found and the question is the animal.
    std::optional<BoneFindings> bone;
    /// Only for a spectrum of intact proteins.
    std::optional<IntactFindings> intact;
    /// A digest wherever a protein is identified.
    Makeup makeup;
    Verdict verdict;

    /// The components that are no contaminants, in order.
    [[nodiscard]] std::vector<const Hit*> identified() const;
    /// The hit to show first: the first of those, else the best hit, else null.
    [[nodiscard]] const Hit* leadingHit() const;
    /// Among the hits and their homologues; null if it is not there.
    [[nodiscard]] const Hit* findHit(const std::string& accession) const;
    /// Null unless the verdict is that only a contaminant was found.
    [[nodiscard]] const Hit* onlyContaminant() const {
        return verdict.contaminant ? &hits[*verdict.contaminant] : nullptr;
    }

    /// The expect value of the best hit that is no contaminant; infinite if there is none.
    [[nodiscard]] double bestExpect() const;
    /// The one that tells most, of those of this peak; null if it was not fragmented.
    [[nodiscard]] const FragmentResult* fragmentsOf(std::size_t peak) const;
    /// Enough peaks, or fragments to make up for them.
    [[nodiscard]] bool hasEnoughToSearch() const;
    [[nodiscard]] bool wasSearched(std::size_t peak) const;

    /// A peak's neutral mass, of the type that was searched.
    [[nodiscard]] double neutralMassDa(std::size_t peak) const;
    [[nodiscard]] double exactMz(const Peptide& peptide) const {
        return peptide.massDa + ionShiftDa(settings.ion);
    }
    /// Measured minus exact, with the drift still in it.
    [[nodiscard]] double errorPpm(const Match& match) const;
    /// The same once the hit's drift is removed.
    [[nodiscard]] double residualPpm(const Hit& hit, const Match& match) const;

    bool operator==(const Result&) const = default;
};

using Results = std::span<const Result* const>;

/// A peak's neutral mass as `settings` would search it.
double searchedMassDa(const Peak& peak, const SearchSettings& settings);

} // namespace whorl

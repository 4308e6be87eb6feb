#include "explain/construct.h"

#include "base/error.h"
#include "base/text.h"
#include "chemistry/digester.h"
#include "chemistry/sequence_changes.h"
#include "explain/candidate_sources.h"
#include "result/near_masses.h"
#include "result/peak_roles.h"

namespace whorl {
namespace {

using SiteStatus = ConstructSite::Status;

/// A peak is strong from this share of the strongest.
constexpr double strongShareOfBasePeak = 0.25;
constexpr std::size_t mostStrangers = 3;

struct NamedSubstitution {
    char from = 'A';
    std::uint32_t position = 0;
    char to = 'A';
};

std::optional<std::uint32_t> positionIn(std::string_view digits, std::string_view sequence) {
    const double number = std::ranges::all_of(digits, isDigit) ? parseNumber(digits).value_or(0) : 0;
    return number >= 1 && number <= toDouble(sequence.size())
               ? std::optional(static_cast<std::uint32_t>(number) - 1)
               : std::nullopt;
}

/// Such as "V29A".
std::optional<NamedSubstitution> substitutionIn(std::string_view word, std::string_view sequence) {
    if (word.size() < 3 || !contains(standardResidues, word.substr(0, 1)) || !isUpper(word.back()))
        return std::nullopt;
    const auto position = positionIn(word.substr(1, word.size() - 2), sequence);
    return position ? std::optional(NamedSubstitution{word.front(), *position, word.back()}) : std::nullopt;
}

ProteinRecord referenceNamedBy(ProteinRecord construct) {
    std::string title = construct.accession + ' ' + construct.name + ' ' + construct.description;
    std::ranges::replace_if(title, [](char c) { return !isDigit(c) && !isUpper(c) && !isLower(c); }, ' ');
    for (const std::string_view word : words(title)) {
        // H2A and E1A are names of proteins.
        if (const auto named = substitutionIn(word, construct.sequence);
            named && named->position > 1 && construct.sequence[named->position] == named->to)
            construct.sequence[named->position] = named->from;
    }
    return construct;
}

/// An empty stretch is a junction: the peptide must span it, or end there if the protein does.
bool touches(Stretch peptide, Stretch site, std::string_view sequence) {
    if (site.length() > 0)
        return peptide.overlaps(site);
    const bool isAtStart = site.begin <= (sequence.starts_with('M') ? 1U : 0U);
    return (peptide.begin < site.begin || (isAtStart && peptide.begin <= 1)) &&
           (peptide.end > site.end || (site.end == sequence.size() && peptide.end == site.end));
}

/// The most plausible of the mutations within the hit's precision; none where chance would mostly give one.
std::optional<Substitution> substitutionExplaining(std::uint32_t peak, const Explainer& mutations,
                                                   const Result& result) {
    constexpr double mostChance = 0.5;
    const Hit& hit = result.hits.front();
    const Explainer::Explanation at = mutations.explain(peak);
    const std::span<const CandidateMass> all = mutations.masses();
    const auto near = all.first(lowerIndex(all, at.massDa + at.windowDa, massOfCandidate))
                          .subspan(lowerIndex(all, at.massDa - at.windowDa, massOfCandidate));
    if (near.empty())
        return std::nullopt;
    const CandidateMass& best = *std::ranges::max_element(near, {}, [&](const CandidateMass& each) {
        return each.peptide.detectability *
               normalDensity(each.peptide.massDa - at.massDa, at.windowDa / scattersPerWindow);
    });
    Substitution found{hit.protein.sequence[best.peptide.stretch.begin], mutations.detailOf(best).front()};
    for (const CandidateMass& each : near) {
        const std::uint32_t position = each.peptide.stretch.begin;
        if (each.detail == best.detail && hit.protein.sequence[position] == found.from &&
            std::abs(each.peptide.massDa - best.peptide.massDa) < 1e-6)
            found.positions.push_back(position);
    }
    std::ranges::sort(found.positions);

    // Chance must give one that is about as plausible.
    CandidateMasses rivals;
    std::ranges::copy_if(all, std::back_inserter(rivals.masses), [&](const CandidateMass& each) {
        return 2 * each.peptide.detectability >= best.peptide.detectability;
    });
    found.chance = Explainer(result, &hit, std::move(rivals)).explain(peak).chance();
    return found.chance <= mostChance ? std::optional(found) : std::nullopt;
}

class ConstructExaminer {
public:
    ConstructExaminer(const Result& result, ProteinRecord reference)
        : m_result(result), m_hit(result.hits.front()), m_reference(std::move(reference)),
          m_own(predictedPeptides(result, m_hit)), m_others(predictedPeptides(result, Hit{m_reference})),
          m_uncovered(uncoveredStretches(m_hit)), m_unexplained(unexplainedPeaks(result)) {}

    [[nodiscard]] std::vector<ConstructSite> changedSites() {
        std::vector<ConstructSite> sites;
        for (const SequenceChange& change : changesBetween(m_hit.protein.sequence, m_reference.sequence))
            sites.push_back(examineChange(change));
        return sites;
    }

    [[nodiscard]] ConstructSite markedSite(Stretch stretch) const {
        ConstructSite site{.stretch = stretch, .status = SiteStatus::Confirmed};
        const std::vector<const Match*> matches = matchesAt(stretch);
        if (const std::optional<Stretch> gap = firstGapIn(stretch); gap || matches.empty())
            describeAbsence(gap.value_or(stretch), site);
        else
            site.ownMz = m_result.exactMz(matches.front()->peptide);
        return site;
    }

    /// Call it after changedSites(), which finds the peaks that the reference explains.
    [[nodiscard]] std::vector<StrongStranger> strangers() const {
        const std::vector<PeakRole> roles = assignPeakRoles(m_result, nullptr);
        double strongest = 0;
        double weakest = std::numeric_limits<double>::infinity();
        for (const std::uint32_t peak : m_result.searched) {
            const bool isSamples =
                roles[peak].hit || (!roles[peak].stray && m_result.peaks[peak].flag == PeakFlag::None);
            strongest = std::max(strongest, isSamples ? m_result.peaks[peak].intensity : 0);
            weakest = std::min(weakest, m_result.peaks[peak].intensity);
        }
        std::vector<StrongStranger> strong;
        for (const std::uint32_t peak : m_unexplained) {
            const double share =
                strongest > std::max(weakest, 0.0) ? m_result.peaks[peak].intensity / strongest : 0;
            if (share >= strongShareOfBasePeak && strong.size() < mostStrangers &&
                std::ranges::count(m_referencePeaks, peak) == 0)
                strong.push_back({peak, share});
        }
        if (strong.empty())
            return {};
        const Explainer mutations(
            m_result, &m_hit,
            mutationCandidates(m_result.settings.digest(), m_hit.protein.sequence, m_uncovered));
        for (StrongStranger& stranger : strong) {
            stranger.substitution = substitutionExplaining(stranger.peak, mutations, m_result);
            if (stranger.substitution) {
                const std::uint32_t position = stranger.substitution->positions.front();
                stranger.substitution->absentMz = likeliestMzAt({position, position + 1});
            }
        }
        return strong;
    }

private:
    /// The first of its residues that no match covers.
    [[nodiscard]] std::optional<Stretch> firstGapIn(Stretch stretch) const {
        const auto gap =
            std::ranges::find_if(m_uncovered, [&](Stretch each) { return each.overlaps(stretch); });
        if (gap == m_uncovered.end() || stretch.length() == 0)
            return std::nullopt;
        return Stretch{std::max(gap->begin, stretch.begin), std::min(gap->end, stretch.end)};
    }

    /// Strongest first. An artefact can mimic a substitution, so it confirms none.
    [[nodiscard]] std::vector<const Match*> matchesAt(Stretch site) const {
        std::vector<const Match*> matches;
        for (const PeakRole& role : matchesOf(m_hit)) {
            if (role.match->isProbable() && !(role.secondPass && !role.secondPass->artefact.empty()) &&
                touches(role.match->peptide.stretch, site, m_hit.protein.sequence))
                matches.push_back(role.match);
        }
        std::ranges::stable_sort(matches, std::greater{},
                                 [&](const Match* match) { return m_result.peaks[match->peak].intensity; });
        return matches;
    }

    [[nodiscard]] double likeliestMzAt(Stretch site) const {
        const Peptide* best = nullptr;
        for (const Peptide& peptide : m_own) {
            if (touches(peptide.stretch, site, m_hit.protein.sequence) &&
                (!best || peptide.detectability > best->detectability))
                best = &peptide;
        }
        return best ? m_result.exactMz(*best) : 0;
    }

    void describeAbsence(Stretch stretch, ConstructSite& site) const {
        site.ownMz = likeliestMzAt(stretch);
        site.status = site.ownMz > 0 ? SiteStatus::NotSeen : SiteStatus::OutOfRange;
    }

    [[nodiscard]] const Peptide* peptideAt(std::uint32_t peak, const std::vector<Peptide>& peptides) const {
        const double mz = m_result.peaks[peak].mz;
        return nearestWithin(peptides, m_hit.calibration.corrected(m_result.neutralMassDa(peak)),
                             precisionWindowPpm(m_result, m_hit, mz) * ppm * mz, &Peptide::massDa);
    }

    /// The strongest of the reference's peptides there that the construct's own do not explain; 0 if none.
    double takeReferencePeaks(Stretch site) {
        std::vector<Peptide> there = m_others;
        std::erase_if(there, [&](const Peptide& peptide) {
            return !touches(peptide.stretch, site, m_reference.sequence);
        });
        std::vector<std::uint32_t> open = m_unexplained;
        for (const SecondPassMatch& second : m_hit.secondPass) {
            if (!second.artefact.empty())
                open.push_back(second.match.peak);
        }
        double strongestMz = 0;
        for (const std::uint32_t peak : open) {
            if (const Peptide* peptide = peptideAt(peak, there); peptide && !peptideAt(peak, m_own)) {
                strongestMz = strongestMz > 0 ? strongestMz : m_result.exactMz(*peptide);
                m_referencePeaks.push_back(peak);
            }
        }
        return strongestMz;
    }

    ConstructSite examineChange(const SequenceChange& change) {
        using enum ConstructSite::Kind;
        const std::uint32_t own = change.inFirst.length();
        const std::uint32_t other = change.inSecond.length();
        ConstructSite site{own == 0           ? Deletion
                           : other == 0       ? Insertion
                           : own + other == 2 ? ConstructSite::Kind::Substitution
                                              : Replacement,
                           change.inFirst, std::string(change.inSecond.of(m_reference.sequence))};
        const std::vector<const Match*> matches = matchesAt(site.stretch);
        const auto telling = std::ranges::find_if(
            matches, [&](const Match* match) { return !peptideAt(match->peak, m_others); });
        const std::optional<Stretch> gap = firstGapIn(site.stretch);
        if (gap || matches.empty()) {
            describeAbsence(gap.value_or(site.stretch), site);
        } else {
            site.status = telling != matches.end() ? SiteStatus::Confirmed : SiteStatus::SameMass;
            site.ownMz = m_result.exactMz((telling != matches.end() ? *telling : matches.front())->peptide);
        }
        site.referenceMz = takeReferencePeaks(change.inSecond);
        if (site.referenceMz > 0 && telling != matches.end())
            site.ownMz = m_result.exactMz((*telling)->peptide);
        if (site.referenceMz > 0)
            site.status = telling != matches.end() ? SiteStatus::Both : SiteStatus::Contradicted;
        return site;
    }

    const Result& m_result;
    const Hit& m_hit;
    ProteinRecord m_reference;
    /// Both by ascending mass.
    std::vector<Peptide> m_own;
    std::vector<Peptide> m_others;
    std::vector<Stretch> m_uncovered;
    std::vector<std::uint32_t> m_unexplained;
    std::vector<std::uint32_t> m_referencePeaks;
};

} // namespace

std::vector<Stretch> parseResidues(std::string_view text, std::string_view sequence) {
    std::string plain(text);
    for (const std::string_view dash : {"–", " -", "- "}) {
        for (std::size_t at = 0; (at = plain.find(dash)) != std::string::npos;)
            plain.erase(at + 1, dash.size() - 1)[at] = '-';
    }
    std::ranges::replace_if(plain, [](char c) { return c == ',' || c == ';'; }, ' ');
    std::vector<Stretch> stretches;
    for (const std::string_view word : words(plain)) {
        if (const auto named = substitutionIn(word, sequence)) {
            if (sequence[named->position] != named->to)
                throw Error(fill(
                    translate("Core",
                              "%1: the sequence has %2 there. Count from its first residue, tags included."),
                    {std::string(word), std::string(1, sequence[named->position])}));
            stretches.push_back({named->position, named->position + 1});
            continue;
        }
        const std::vector<std::string_view> ends = split(word, '-');
        const auto first = positionIn(ends.front(), sequence);
        const auto last = positionIn(ends.back(), sequence);
        if (ends.size() > 2 || !first || !last || *last < *first)
            throw Error(fill(
                translate("Core", "\"%1\" is not a residue or range between 1 and %2, such as 29 or 40-45."),
                {std::string(word), std::to_string(sequence.size())}));
        stretches.push_back({*first, *last + 1});
    }
    return stretches;
}

ConstructFindings examineConstruct(const Result& result, const Construct& construct) {
    ConstructExaminer examiner(result, construct.reference ? *construct.reference
                                                           : referenceNamedBy(construct.protein));
    ConstructFindings findings{examiner.changedSites()};
    for (const Stretch stretch : construct.mustCover) {
        if (std::ranges::count(findings.sites, stretch, &ConstructSite::stretch) == 0)
            findings.sites.push_back(examiner.markedSite(stretch));
    }
    findings.strangers = examiner.strangers();
    return findings;
}

std::vector<Stretch> uncoveredStretches(const Hit& hit) {
    const std::string& sequence = hit.protein.sequence;
    std::vector<bool> isCovered(sequence.size());
    const auto cover = [&](Stretch stretch) {
        const std::uint32_t begin = stretch.begin == 1 && sequence.front() == 'M' ? 0 : stretch.begin;
        std::fill(isCovered.begin() + begin, isCovered.begin() + stretch.end, true);
    };
    for (const PeakRole& role : matchesOf(hit)) {
        if (role.match->isProbable())
            cover(role.match->peptide.stretch);
        if (role.secondPass && role.secondPass->linked)
            cover(*role.secondPass->linked);
    }
    std::vector<Stretch> gaps;
    for (std::uint32_t position = 0; position < sequence.size(); ++position) {
        if (isCovered[position] || sequence[position] == stopMark)
            continue;
        if (gaps.empty() || gaps.back().end != position)
            gaps.push_back({position, position});
        ++gaps.back().end;
    }
    return gaps;
}

} // namespace whorl

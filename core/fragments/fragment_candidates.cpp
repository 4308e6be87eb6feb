#include "fragments/fragment_candidates.h"

#include "base/text.h"
#include "fragments/fragment_model.h"

#include <hwy/cache_control.h>

namespace whorl {
namespace {

constexpr std::size_t scoredCandidates = 60;
constexpr std::size_t sampledCandidates = 128;
constexpr std::size_t keptProteins = 30;
/// Instruments and digests differ, so no peptide is much less likely than a usual one.
constexpr double leastDetectability = 0.05;

std::uint64_t keyOfPeptide(std::string_view sequence, const Peptide& peptide) {
    std::uint64_t key = 0xCBF29CE484222325ULL + peptide.modifications * 256ULL + peptide.collagenForm;
    for (const char residue : sequence)
        key = (key * 0x100000001B3ULL) ^ static_cast<unsigned char>(residue == 'I' ? 'L' : residue);
    return key;
}

struct Located {
    Peptide peptide;
    std::uint32_t protein = 0;
};

/// Holds, by whole dalton, the peptides of one block that some precursor wants.
struct Sorter {
    Digester digester;
    std::vector<std::vector<Located>> byDalton;
    std::vector<ProteinView> views;

    void fill(const SpaceBlock& block, const SearchSpace& space, std::span<const FragmentCandidates> all,
              std::span<const std::uint8_t> isWanted) {
        // Many precursors touch nearly every protein, and then the index saves nothing.
        constexpr std::size_t mostLookedUp = 100;
        std::vector<std::uint8_t> hasCandidate(block.size, all.size() > mostLookedUp ? 1 : 0);
        for (const FragmentCandidates& each : all.first(all.size() > mostLookedUp ? 0 : all.size())) {
            if (each.rangeDa().high < toDouble(byDalton.size()))
                block.index.forEach(each.rangeDa(),
                                    [&](IndexEntry entry, double) { hasCandidate[entry.protein()] = 1; });
        }
        std::ranges::for_each(byDalton, &std::vector<Located>::clear);
        views.resize(block.size);
        for (std::uint32_t protein = 0; protein < block.size; ++protein) {
            if (hasCandidate[protein] == 0 || block.isSearched[protein] == 0)
                continue;
            views[protein] = space.view(block.idOf(protein));
            for (const Peptide& peptide : digester.digest(views[protein])) {
                if (const std::size_t dalton = clampedIndex(peptide.massDa, byDalton.size());
                    isWanted[dalton] != 0)
                    byDalton[dalton].push_back({peptide, protein});
            }
        }
    }
};

void offerEach(std::span<const Located> peptides, const SpaceBlock& block, std::span<const ProteinView> views,
               FragmentCandidates& candidates, LadderEstimator& ladders) {
    // Another core may have read the sequence last.
    for (const auto& [peptide, protein] : peptides)
        hwy::Prefetch(&views[protein].sequence[peptide.stretch.begin]);
    for (const auto& [peptide, protein] : peptides) {
        if (candidates.rangeDa().contains(peptide.massDa))
            candidates.offer(block.idOf(protein), views[protein], peptide, ladders);
    }
}

} // namespace

FragmentCandidates::FragmentCandidates(const FragmentScorer& scorer, double precursorDa, double reachPpm)
    : m_scorer(&scorer), m_precursorDa(precursorDa), m_perReachDa(1 / (reachPpm * ppm * precursorDa)),
      m_rangeDa{precursorDa / (1 + reachPpm * ppm), precursorDa / (1 - reachPpm * ppm)},
      m_sample(sampledCandidates) {
    for (std::size_t place = 0; place < m_sample.size(); ++place)
        m_nextDraws.emplace_back(0, place);
    for (std::size_t step = 0; step < m_errorPriors.size(); ++step) {
        double density = (1 - sum(fragment_model::precursorScatterShares)) / (2 * reachPpm);
        for (std::size_t i = 0; i < fragment_model::precursorScattersPpm.size(); ++i)
            density += fragment_model::precursorScatterShares[i] *
                       normalDensity((toDouble(step) + 0.5) * reachPpm / toDouble(m_errorPriors.size()),
                                     fragment_model::precursorScattersPpm[i]);
        m_errorPriors[step] = static_cast<float>(density);
    }
}

double FragmentCandidates::priorOf(const Peptide& peptide) const {
    const double share = std::abs(m_precursorDa - peptide.massDa) * m_perReachDa;
    return m_errorPriors[clampedIndex(share * toDouble(m_errorPriors.size()), m_errorPriors.size())] *
           (leastDetectability + peptide.detectability);
}

void FragmentCandidates::offer(ProteinId protein, const ProteinView& view, const Peptide& peptide,
                               LadderEstimator& ladders) {
    const double prior = priorOf(peptide);
    m_summedPrior += prior;
    ++m_count;
    while (m_nextDraws.front().first < m_summedPrior) {
        std::ranges::pop_heap(m_nextDraws, std::greater{});
        m_sample[m_nextDraws.back().second] = {protein, peptide};
        // A draw outlasts a growth of the sum by any factor with the inverse of that factor as its
        // probability.
        m_nextDraws.back().first = m_summedPrior / (1 - m_random.uniform());
        std::ranges::push_heap(m_nextDraws, std::greater{});
    }

    const float fragments = ladders.estimate(m_scorer->bonds(), view, peptide);
    // The prior is below 1, which spares most candidates the logarithm.
    const float estimate =
        fragments < m_threshold ? fragments : fragments + std::log(static_cast<float>(std::min(1.0, prior)));
    if (estimate < m_threshold)
        return;
    const std::uint64_t key = keyOfPeptide(peptide.stretch.of(view.sequence), peptide);
    const auto [entry, isNew] = m_best.try_emplace(key, Candidate{key, {{protein, peptide}}, 1, estimate});
    Candidate& known = entry->second;
    if (!isNew && known.places.back().protein != protein && ++known.proteinCount <= keptProteins)
        known.places.push_back({protein, peptide});
    if (m_best.size() >= 3 * scoredCandidates)
        keepBest();
}

void FragmentCandidates::keepBest() {
    if (m_best.size() <= scoredCandidates)
        return;
    std::vector<std::pair<float, std::uint64_t>> ranks;
    for (const auto& [key, candidate] : m_best)
        ranks.emplace_back(candidate.estimate, key);
    std::ranges::nth_element(ranks, ranks.begin() + scoredCandidates - 1, std::greater{});
    m_threshold = ranks[scoredCandidates - 1].first;
    for (const auto& [estimate, key] : std::span(ranks).subspan(scoredCandidates))
        m_best.erase(key);
}

std::vector<FragmentCandidates::Candidate> FragmentCandidates::best() {
    keepBest();
    std::vector<Candidate> all;
    for (const auto& [key, candidate] : m_best)
        all.push_back(candidate);
    std::ranges::sort(all, {}, &Candidate::key);
    return all;
}

void gatherCandidates(std::span<FragmentCandidates> all, const SearchSpace& space, const Job& job) {
    const auto daltons = static_cast<std::size_t>(space.digest().rangeDa.high) + 2;
    std::vector<std::uint8_t> isWanted(daltons);
    for (const FragmentCandidates& each : all) {
        for (std::size_t dalton = clampedIndex(each.rangeDa().low, daltons);
             dalton <= clampedIndex(each.rangeDa().high, daltons); ++dalton)
            isWanted[dalton] = 1;
    }
    // With several blocks at once, a spectrum's tables stay in the cache for longer. Every precursor still
    // meets
    // its peptides in one order.
    const std::span<const SpaceBlock> blocks = space.blocks();
    std::vector<Sorter> sorters(std::min(blocks.size(), std::size_t{3} * job.threads),
                                {Digester(space.digest()), std::vector<std::vector<Located>>(daltons)});
    for (Sorter& sorter : sorters)
        sorter.digester.want(isWanted);
    std::vector<LadderEstimator> ladders(job.threads, LadderEstimator(space.digest()));
    for (std::size_t first = 0; first < blocks.size(); first += sorters.size()) {
        job.report(translate("Core", "Searching the MS/MS spectra"),
                   toDouble(first) / toDouble(blocks.size()));
        const auto batch = blocks.subspan(first, std::min(sorters.size(), blocks.size() - first));
        parallelFor(batch.size(), job,
                    [&](std::size_t i, unsigned) { sorters[i].fill(batch[i], space, all, isWanted); });
        parallelFor(all.size(), job, [&](std::size_t spectrum, unsigned thread) {
            const MassRange rangeDa = all[spectrum].rangeDa();
            for (std::size_t i = 0; i < batch.size(); ++i) {
                for (std::size_t dalton = clampedIndex(rangeDa.low, daltons);
                     dalton <= clampedIndex(rangeDa.high, daltons); ++dalton)
                    offerEach(sorters[i].byDalton[dalton], batch[i], sorters[i].views, all[spectrum],
                              ladders[thread]);
            }
        });
    }
}

} // namespace whorl

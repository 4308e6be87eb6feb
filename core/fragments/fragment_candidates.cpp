#include "fragments/fragment_candidates.h"

#include "base/text.h"
#include "fragments/fragment_model.h"

#include <hwy/cache_control.h>

#include <bit>

namespace whorl {
namespace {

constexpr std::size_t scoredCandidates = 60;
constexpr std::size_t sampledCandidates = 128;
constexpr std::size_t keptProteins = 30;
/// Instruments and digests differ, so no peptide is much less likely than a usual one.
constexpr float leastDetectability = 0.05F;

/// Within 0.03 of the natural logarithm, which is near enough to choose by.
float roughLog(float value) {
    constexpr float perBit = std::numbers::ln2_v<float> / (1U << 23U);
    return perBit *
               static_cast<float>(std::bit_cast<std::int32_t>(value) - std::bit_cast<std::int32_t>(1.0F)) +
           0.03F;
}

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

    void fill(const SpaceBlock& block, const SearchSpace& space, std::span<const MassRange> rangesDa) {
        // Many precursors touch nearly every protein, and then the index saves nothing.
        constexpr std::size_t mostLookedUp = 100;
        const bool looksUp = rangesDa.size() <= mostLookedUp;
        std::vector<std::uint8_t> hasCandidate(block.size, looksUp ? 0 : 1);
        for (const MassRange rangeDa : rangesDa.first(looksUp ? rangesDa.size() : 0)) {
            if (rangeDa.high < toDouble(byDalton.size()))
                block.index.forEach(rangeDa,
                                    [&](IndexEntry entry, double) { hasCandidate[entry.protein()] = 1; });
        }
        std::ranges::for_each(byDalton, &std::vector<Located>::clear);
        views.resize(block.size);
        for (std::uint32_t protein = 0; protein < block.size; ++protein) {
            if (hasCandidate[protein] == 0 || block.isSearched[protein] == 0)
                continue;
            views[protein] = space.view(block.idOf(protein));
            for (const Peptide& peptide : digester.digest(views[protein]))
                byDalton[clampedIndex(peptide.massDa, byDalton.size())].push_back({peptide, protein});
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

PrecursorPrior::PrecursorPrior(double precursorDa, double reachPpm)
    : m_precursorDa(precursorDa),
      m_rangeDa{precursorDa / (1 + reachPpm * ppm), precursorDa / (1 - reachPpm * ppm)} {
    const double stepPpm = reachPpm / toDouble(m_ofErrors.size());
    m_stepsPerDa = 1 / (stepPpm * ppm * precursorDa);
    for (std::size_t step = 0; step < m_ofErrors.size(); ++step) {
        double density = (1 - sum(fragment_model::precursorScatterShares)) / (2 * reachPpm);
        for (std::size_t i = 0; i < fragment_model::precursorScattersPpm.size(); ++i)
            density +=
                fragment_model::precursorScatterShares[i] *
                normalDensity((toDouble(step) + 0.5) * stepPpm, fragment_model::precursorScattersPpm[i]);
        m_ofErrors[step] = static_cast<float>(density);
    }
}

float PrecursorPrior::of(const Peptide& peptide) const {
    return m_ofErrors[clampedIndex(std::abs(m_precursorDa - peptide.massDa) * m_stepsPerDa,
                                   m_ofErrors.size())] *
           (leastDetectability + peptide.detectability);
}

void FragmentCandidates::offer(ProteinId protein, const ProteinView& view, const Peptide& peptide,
                               LadderEstimator& ladders) {
    const float prior = m_prior->of(peptide);
    m_summedPrior += prior;
    ++m_count;
    if (m_nextDraw <= m_summedPrior)
        draw({protein, peptide});
    const float merit = ladders.estimate(*m_bonds, view, peptide) + roughLog(prior);
    if (merit >= m_threshold)
        keep({protein, peptide}, peptide.stretch.of(view.sequence), merit);
}

void FragmentCandidates::draw(const LocatedPeptide& place) {
    if (m_sample.empty())
        m_nextDraw = m_priorPerDraw = m_summedPrior / sampledCandidates;
    while (m_nextDraw <= m_summedPrior) {
        m_sample.push_back(place);
        if (m_sample.size() == 2 * sampledCandidates) {
            for (std::size_t kept = 0; kept < sampledCandidates; ++kept)
                m_sample[kept] = m_sample[2 * kept + 1];
            m_sample.resize(sampledCandidates);
            m_priorPerDraw *= 2;
        }
        m_nextDraw = m_priorPerDraw * toDouble(m_sample.size() + 1);
    }
}

void FragmentCandidates::keep(const LocatedPeptide& place, std::string_view residues, float merit) {
    const std::uint64_t key = keyOfPeptide(residues, place.peptide);
    auto index = static_cast<std::size_t>(std::ranges::find(m_keys, key) - m_keys.begin());
    if (index < m_keys.size()) {
        Candidate& known = m_best[index];
        if (known.places.back().protein != place.protein && ++known.proteinCount <= keptProteins)
            known.places.push_back(place);
        return;
    }
    if (index < scoredCandidates) {
        m_best.emplace_back();
        m_keys.emplace_back();
        m_merits.emplace_back();
    } else if (merit > m_threshold) {
        index = static_cast<std::size_t>(std::ranges::find(m_merits, m_threshold) - m_merits.begin());
    } else {
        return;
    }
    m_best[index].places.assign(1, place);
    m_best[index].proteinCount = 1;
    m_keys[index] = key;
    m_merits[index] = merit;
    if (m_best.size() == scoredCandidates)
        m_threshold = std::ranges::min(m_merits);
}

void gatherCandidates(std::span<FragmentCandidates> all, const SearchSpace& space, const Job& job) {
    const auto daltons = static_cast<std::size_t>(space.digest().rangeDa.high) + 2;
    std::vector<MassRange> rangesDa;
    std::ranges::transform(all, std::back_inserter(rangesDa), &FragmentCandidates::rangeDa);
    // One block for each thread still fits the cache. Every precursor meets its peptides in one order.
    const std::span<const SpaceBlock> blocks = space.blocks();
    std::vector<Sorter> sorters(std::min(blocks.size(), std::size_t{job.threads}),
                                {Digester(space.digest()), std::vector<std::vector<Located>>(daltons)});
    for (Sorter& sorter : sorters)
        sorter.digester.want(rangesDa);
    std::vector<LadderEstimator> ladders(job.threads, LadderEstimator(space.digest()));
    for (std::size_t first = 0; first < blocks.size(); first += sorters.size()) {
        job.report(translate("Core", "Searching the MS/MS spectra"),
                   toDouble(first) / toDouble(blocks.size()));
        const auto batch = blocks.subspan(first, std::min(sorters.size(), blocks.size() - first));
        parallelFor(batch.size(), job,
                    [&](std::size_t i, unsigned) { sorters[i].fill(batch[i], space, rangesDa); });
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

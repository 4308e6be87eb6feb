#include "index/index_builder.h"

#include "base/numeric.h"
#include "base/random.h"
#include "base/text.h"
#include "chemistry/detectability.h"
#include "chemistry/digester.h"
#include "chemistry/residues.h"
#include "index/peptide_index.h"

#include <array>
#include <bit>
#include <functional>

namespace whorl {
namespace {

/// Shares are summed as integers, whose sum does not depend on the order.
constexpr double shareUnits = 1 << 24;

/// Turns shares into codes by the leading bits of the float, which spares a logarithm for every peptide.
class ShareCoder {
public:
    ShareCoder() {
        for (std::uint32_t key = 0; key < m_codes.size(); ++key) {
            const auto share = std::bit_cast<float>(key << droppedBits | 1U << (droppedBits - 1));
            const double code = std::round(-std::log(share) / IndexEntry::shareStep);
            m_codes[key] = static_cast<std::uint8_t>(clampedIndex(code, IndexEntry::shareCodes));
        }
    }
    [[nodiscard]] std::uint32_t code(float share) const {
        return m_codes[(std::bit_cast<std::uint32_t>(share) >> droppedBits) % m_codes.size()];
    }

private:
    static constexpr std::uint32_t droppedBits = 19;
    std::array<std::uint8_t, 1U << (31 - droppedBits)> m_codes{};
};

struct BuiltBlock {
    std::vector<std::uint32_t> daltonStarts;
    std::vector<IndexEntry> entries;
};

/// One thread's tools.
class BlockBuilder {
public:
    BlockBuilder(const DigestSettings& settings, int firstDa, std::size_t daltons)
        : m_digester(settings), m_rangeDa(settings.rangeDa), m_keepsMissed(settings.missedCleavages > 0),
          m_firstDa(firstDa), m_daltons(daltons) {}

    void build(const ProteinSet& proteins, std::uint32_t first, std::span<std::uint32_t> peptideCounts,
               BuiltBlock& block, const Job& job) {
        m_shares.resize(m_daltons * static_cast<std::size_t>(MassDensity::binsPerDa));
        m_unsorted.clear();
        for (std::uint32_t local = 0; local < std::min(proteinsPerBlock, proteins.size() - first); ++local) {
            job.throwIfStopped();
            const std::vector<Peptide>& peptides = m_digester.digest(proteins.view(first + local));
            peptideCounts[local] = static_cast<std::uint32_t>(peptides.size());
            addProtein(local, peptides);
        }
        sortInto(block);
    }

    void narrow(const IndexBlock& wider, std::span<std::uint32_t> peptideCounts, BuiltBlock& block) {
        static const auto shareOfCode = [] {
            std::array<float, IndexEntry::shareCodes> shares{};
            for (std::size_t code = 0; code < shares.size(); ++code)
                shares[code] = static_cast<float>(std::exp(-IndexEntry::shareStep * toDouble(code)));
            return shares;
        }();
        m_shares.resize(m_daltons * static_cast<std::size_t>(MassDensity::binsPerDa));
        block.daltonStarts.assign(m_daltons + 1, 0);
        block.entries.resize(wider.size());
        std::vector<float> keptShare(proteinsPerBlock);
        std::uint32_t kept = 0;
        wider.forRuns(m_rangeDa, [&](int dalton, std::span<const IndexEntry> run) {
            const std::uint32_t before = kept;
            for (const IndexEntry entry : run) {
                block.entries[kept] = entry;
                kept += m_keepsMissed || !entry.hasMissedCleavage() ? 1 : 0;
            }
            block.daltonStarts[static_cast<std::size_t>(dalton - m_firstDa) + 1] = kept - before;
        });
        block.entries.resize(kept);
        std::partial_sum(block.daltonStarts.begin(), block.daltonStarts.end(), block.daltonStarts.begin());
        for (const IndexEntry entry : block.entries) {
            ++peptideCounts[entry.protein()];
            keptShare[entry.protein()] += shareOfCode[entry.shareCode()];
        }

        // What is left of each protein shares all of its signal. The mass's last bits round the change of
        // code up or down, so that a protein's errors cancel.
        constexpr std::uint32_t dither = 8;
        std::vector<std::pair<std::uint32_t, float>> rescaling(proteinsPerBlock);
        for (std::size_t protein = 0; protein < proteinsPerBlock; ++protein) {
            if (keptShare[protein] > 0)
                rescaling[protein] = {
                    static_cast<std::uint32_t>(
                        std::max(0.0, -std::log(keptShare[protein]) / IndexEntry::shareStep * dither + 0.5)),
                    static_cast<float>(shareUnits) / keptShare[protein]};
        }
        for (std::size_t dalton = 0; dalton < m_daltons; ++dalton) {
            const auto bins = static_cast<std::size_t>(MassDensity::binsPerDa);
            for (IndexEntry& entry : std::span(block.entries)
                                         .first(block.daltonStarts[dalton + 1])
                                         .subspan(block.daltonStarts[dalton])) {
                const auto [steps, units] = rescaling[entry.protein()];
                const std::uint32_t code = entry.shareCode();
                m_shares[dalton * bins + entry.fraction() * bins / IndexEntry::fractionSteps] +=
                    static_cast<std::uint32_t>(shareOfCode[code] * units);
                entry = {entry.protein(), entry.fraction(),
                         code - std::min(code, (steps + entry.fraction() % dither) / dither),
                         entry.hasMissedCleavage()};
            }
        }
    }

    [[nodiscard]] const std::vector<std::uint64_t>& shares() const { return m_shares; }

private:
    struct Placed {
        std::uint32_t dalton = 0;
        IndexEntry entry;
    };

    void addProtein(std::uint32_t local, const std::vector<Peptide>& peptides) {
        static const ShareCoder coder;
        const detectability::Shares shares(peptides);
        for (const Peptide& peptide : peptides) {
            const float share = shares.of(peptide);
            const double position = peptide.massDa - m_firstDa;
            const auto steps = static_cast<std::uint32_t>(position * IndexEntry::fractionSteps);
            m_unsorted.push_back(
                {steps / IndexEntry::fractionSteps,
                 {local, steps % IndexEntry::fractionSteps, coder.code(share), peptide.missedCleavages > 0}});
            m_shares[static_cast<std::uint32_t>(position * MassDensity::binsPerDa)] +=
                static_cast<std::uint32_t>(share * shareUnits);
        }
    }

    /// Counting sorts: by dalton, and then each dalton, which fits the cache, by its fraction in two digits.
    void sortInto(BuiltBlock& block) {
        block.daltonStarts.assign(m_daltons + 1, 0);
        for (const Placed& placed : m_unsorted)
            ++block.daltonStarts[placed.dalton + 1];
        std::partial_sum(block.daltonStarts.begin(), block.daltonStarts.end(), block.daltonStarts.begin());
        std::vector<std::uint32_t> nextByDalton = block.daltonStarts;
        block.entries.resize(m_unsorted.size());
        for (const Placed& placed : m_unsorted)
            block.entries[nextByDalton[placed.dalton]++] = placed.entry;

        constexpr std::uint32_t lowDigits = 128;
        for (std::size_t dalton = 0; dalton < m_daltons; ++dalton) {
            const auto own = std::span(block.entries)
                                 .first(block.daltonStarts[dalton + 1])
                                 .subspan(block.daltonStarts[dalton]);
            if (own.size() < 2)
                continue;
            std::array<std::uint32_t, lowDigits> nextLow{};
            std::array<std::uint32_t, IndexEntry::fractionSteps / lowDigits> nextHigh{};
            for (const IndexEntry entry : own) {
                ++nextLow[entry.fraction() % lowDigits];
                ++nextHigh[entry.fraction() / lowDigits];
            }
            std::exclusive_scan(nextLow.begin(), nextLow.end(), nextLow.begin(), 0U);
            std::exclusive_scan(nextHigh.begin(), nextHigh.end(), nextHigh.begin(), 0U);
            m_halfSorted.resize(std::max(m_halfSorted.size(), own.size()));
            for (const IndexEntry entry : own)
                m_halfSorted[nextLow[entry.fraction() % lowDigits]++] = entry;
            for (const IndexEntry entry : std::span(m_halfSorted).first(own.size()))
                own[nextHigh[entry.fraction() / lowDigits]++] = entry;
        }
    }

    Digester m_digester;
    MassRange m_rangeDa;
    bool m_keepsMissed;
    int m_firstDa;
    std::size_t m_daltons;
    std::vector<Placed> m_unsorted;
    std::vector<IndexEntry> m_halfSorted;
    std::vector<std::uint64_t> m_shares;
};

std::vector<double> sumShares(const std::vector<BlockBuilder>& builders, std::size_t daltons) {
    std::vector<double> histogram(daltons * static_cast<std::size_t>(MassDensity::binsPerDa));
    for (const BlockBuilder& builder : builders) {
        for (std::size_t bin = 0; bin < builder.shares().size(); ++bin)
            histogram[bin] += toDouble(builder.shares()[bin]);
    }
    return histogram;
}

/// A small database says too little of where peptide masses fall, so random proteins make up the number.
void addRandomProteins(std::size_t count, const DigestSettings& settings, int firstDa,
                       std::vector<double>& histogram, std::vector<double>& peptidesPerDa) {
    constexpr std::size_t typicalLength = 360;
    std::string urn;
    for (const char residue : standardResidues)
        urn.append(static_cast<std::size_t>(std::lround(2000 * residueFrequency(residue))), residue);
    Random random(1);
    Digester digester(settings);
    std::string sequence(typicalLength, 'A');
    for (std::size_t protein = 0; protein < count; ++protein) {
        for (char& residue : sequence)
            residue = urn[random.below(urn.size())];
        const std::vector<Peptide>& peptides = digester.digest({sequence, {}});
        const detectability::Shares shares(peptides);
        for (const Peptide& peptide : peptides) {
            const double position = peptide.massDa - firstDa;
            histogram[static_cast<std::size_t>(position * MassDensity::binsPerDa)] +=
                shares.of(peptide) * shareUnits;
            ++peptidesPerDa[static_cast<std::size_t>(position)];
        }
    }
}

/// Fills in one block, and the counts of its proteins' peptides.
using BlockFiller =
    std::function<void(BlockBuilder&, std::uint32_t number, std::span<std::uint32_t>, BuiltBlock&)>;

void writeBlocks(std::uint32_t proteins, const DigestSettings& settings, const ByteSink& sink, const Job& job,
                 const BlockFiller& fillBlock) {
    const auto firstDa = static_cast<int>(settings.rangeDa.low);
    const auto daltons = static_cast<std::size_t>(settings.rangeDa.high - firstDa) + 1;
    const std::size_t blockCount = blocksFor(proteins);
    std::vector<BlockBuilder> builders(job.threads, BlockBuilder(settings, firstDa, daltons));

    std::vector<std::uint32_t> peptideCounts(proteins);
    std::vector<double> peptidesPerDa(daltons);
    std::vector<PeptideIndex::BlockPlace> places;
    TableWriter writer(sink);

    const auto store = [&](std::span<const BuiltBlock> blocks) {
        for (const BuiltBlock& block : blocks) {
            const std::size_t startsAt = writer.append(block.daltonStarts);
            places.push_back({startsAt, writer.append(block.entries), block.entries.size()});
            for (std::size_t dalton = 0; dalton < daltons; ++dalton)
                peptidesPerDa[dalton] += block.daltonStarts[dalton + 1] - block.daltonStarts[dalton];
        }
    };

    // One batch is stored while the next is built.
    const std::string stage = translate("Core", "Indexing peptides");
    std::vector<BuiltBlock> building;
    std::vector<BuiltBlock> built;
    for (std::size_t first = 0; first < blockCount; first += built.size()) {
        job.report(stage, toDouble(first) / toDouble(blockCount));
        building.resize(std::min(std::size_t{4} * job.threads, blockCount - first));
        parallelFor(building.size() + 1, job, [&](std::size_t item, unsigned worker) {
            if (item == 0) {
                store(built);
                return;
            }
            const auto number = static_cast<std::uint32_t>(first + item - 1);
            fillBlock(builders[worker], number,
                      std::span(peptideCounts).subspan(std::size_t{number} * proteinsPerBlock),
                      building[item - 1]);
        });
        std::swap(building, built);
    }
    store(built);

    constexpr std::uint32_t fewestProteins = 2000;
    std::vector<double> histogram = sumShares(builders, daltons);
    addRandomProteins(fewestProteins - std::min(fewestProteins, proteins), settings, firstDa, histogram,
                      peptidesPerDa);
    const DensityTables density = smoothDensity(histogram, peptidesPerDa, firstDa, settings.massType);
    PeptideIndex::Trailer trailer{.firstDa = firstDa, .daltons = daltons, .proteins = proteins};
    trailer.blocksAt = writer.appendAligned(places);
    trailer.peptideCountsAt = writer.append(peptideCounts);
    trailer.fineDensityAt = writer.append(density.fine);
    trailer.meanDensityAt = writer.append(density.mean);
    writer.finish(trailer);
}

} // namespace

void writeIndex(const ProteinSet& proteins, const DigestSettings& settings, const ByteSink& sink,
                const Job& job) {
    writeBlocks(
        proteins.size(), settings, sink, job,
        [&](BlockBuilder& builder, std::uint32_t number, std::span<std::uint32_t> counts, BuiltBlock& block) {
            builder.build(proteins, number * proteinsPerBlock, counts, block, job);
        });
}

void writeNarrowedIndex(const PeptideIndex& wider, std::uint32_t proteins, const DigestSettings& settings,
                        const ByteSink& sink, const Job& job) {
    writeBlocks(proteins, settings, sink, job,
                [&](BlockBuilder& builder, std::uint32_t number, std::span<std::uint32_t> counts,
                    BuiltBlock& block) { builder.narrow(wider.block(number), counts, block); });
}

double estimateIndexBytes(const ProteinSet& proteins, const DigestSettings& settings) {
    constexpr std::uint32_t sampleSize = 300;
    Digester digester(settings);
    double peptides = 0;
    double residues = 1;
    for (std::uint32_t i = 0; i < proteins.size(); i += proteins.size() / sampleSize + 1) {
        peptides += toDouble(digester.digest(proteins.view(i)).size());
        residues += toDouble(proteins.length(i));
    }
    return sizeof(IndexEntry) * peptides / residues * toDouble(proteins.residueCount());
}

} // namespace whorl

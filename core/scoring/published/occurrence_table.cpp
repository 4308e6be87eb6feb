#include "scoring/published/occurrence_table.h"

#include "chemistry/digester.h"

namespace whorl {

namespace {

/// The masses of a complete digest without variable modifications, however small or large.
class CompleteDigest {
public:
    explicit CompleteDigest(const DigestSettings& settings) : m_enzyme(settings.enzyme) {
        const Digester digester(settings);
        m_terminiDa = digester.terminiDa();
        m_residueDa.fill(std::numeric_limits<double>::quiet_NaN());
        for (char residue = 'A'; residue <= 'Z'; ++residue) {
            m_residueDa[static_cast<unsigned char>(residue)] = digester.residueDa(residue);
            m_mayCutAfter[static_cast<unsigned char>(residue)] = std::ranges::any_of(
                m_enzyme.rules, [&](const CleavageRule& rule) { return rule.p1.contains(residue); });
        }
    }

    /// Peptides with an ambiguous residue are left out.
    template <class Visit>
    void forEachMass(std::string_view sequence, Visit visit) const {
        double massDa = m_terminiDa;
        for (std::size_t end = 1; end <= sequence.size(); ++end) {
            const auto residue = static_cast<unsigned char>(sequence[end - 1]);
            massDa += m_residueDa[residue];
            if (end == sequence.size() || (m_mayCutAfter[residue] && m_enzyme.cutsBefore(sequence, end))) {
                if (!std::isnan(massDa))
                    visit(massDa);
                massDa = m_terminiDa;
            }
        }
    }

private:
    const Enzyme& m_enzyme;
    double m_terminiDa = 0;
    std::array<double, 256> m_residueDa{};
    std::array<bool, 256> m_mayCutAfter{};
};

} // namespace

OccurrenceTable::OccurrenceTable(const SearchSpace& space)
    : m_rows(static_cast<std::size_t>(space.digest().rangeDa.high / rowDa) + 1),
      m_table(space.stored("occurrences 1", [&](const ByteSink& sink) { write(space, sink); })),
      m_rarity(m_table.array<double>(0, columns * m_rows)),
      m_logElsewhere(m_table.array<double>(m_rarity.size_bytes(), columns * m_rows)) {
    std::size_t offset = m_rarity.size_bytes() + m_logElsewhere.size_bytes();
    for (const SpacePart& part : space.parts())
        offset +=
            m_perProtein.emplace_back(m_table.array<std::uint8_t>(offset, part.proteins->size() * m_rows))
                .size();
}

void OccurrenceTable::write(const SearchSpace& space, const ByteSink& sink) const {
    std::vector<std::vector<std::uint8_t>> perProtein;
    for (const SpacePart& part : space.parts())
        perProtein.emplace_back(part.proteins->size() * m_rows);
    // The rows go on beyond the searched range, since f and the shares are relative to the whole column.
    constexpr auto allRows = static_cast<std::size_t>(maxPeptideMassDa / rowDa) + 2;
    std::vector<double> counts(columns * allRows);
    const CompleteDigest digest(space.digest());
    space.forEachSearched([&](ProteinId protein) {
        const auto column = std::span(counts).subspan(columnOf(space.massDa(protein)) * allRows, allRows);
        const auto own = std::span(perProtein[protein.part]).subspan(protein.index * m_rows, m_rows);
        digest.forEachMass(space.view(protein).sequence, [&](double massDa) {
            const std::size_t row = clampedIndex(massDa / rowDa, allRows);
            ++column[row];
            if (row < m_rows && own[row] < 255)
                ++own[row];
        });
    });

    std::vector<double> rarities;
    std::vector<double> logsElsewhere;
    for (std::size_t column = 0; column < columns; ++column) {
        const auto cells = std::span(counts).subspan(column * allRows, allRows);
        // A peak can lie in an empty cell, so each cell counts for at least one.
        const double largest = std::max(1.0, std::ranges::max(cells));
        const double total = std::max(1.0, sum(cells));
        for (const double count : cells.first(m_rows)) {
            rarities.push_back(std::log(largest / std::max(1.0, count)));
            logsElsewhere.push_back(std::log1p(-std::min(1 - 1e-12, std::max(1.0, count) / total)));
        }
    }
    TableWriter writer(sink);
    writer.append(rarities);
    writer.append(logsElsewhere);
    for (const std::vector<std::uint8_t>& own : perProtein)
        writer.append(own);
}

std::shared_ptr<const OccurrenceTable> OccurrenceTable::of(const SearchSpace& space) {
    return space.derived<OccurrenceTable>("occurrence table", [&] { return OccurrenceTable(space); });
}

} // namespace whorl

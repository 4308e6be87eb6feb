#include "taxonomy/taxonomy.h"

#include "base/text.h"

#include <algorithm>
#include <array>

namespace whorl {
namespace {

constexpr auto rankKeys = std::to_array<std::string_view>(
    {"", "superkingdom", "kingdom", "phylum", "class", "order", "suborder", "superfamily", "family",
     "subfamily", "tribe", "genus", "species", "subspecies"});

bool isNameCharacter(char c) {
    return isDigit(c) || isLower(c) || isUpper(c) || static_cast<unsigned char>(c) >= 0x80;
}

/// UniProt and NCBI mark the same strain with different words.
bool isFiller(std::string_view word) {
    return word == "strain" || word == "str" || word == "substr" || word == "subsp" || word == "isolate" ||
           word == "Candidatus" || word == "candidatus";
}

} // namespace

std::string_view rankKey(Rank rank) {
    return rankKeys.at(static_cast<std::size_t>(rank));
}

Rank rankFromKey(std::string_view key) {
    // NCBI renamed the highest rank in 2025.
    if (key == "domain")
        return Rank::Domain;
    const auto found = std::ranges::find(rankKeys, key);
    return found == rankKeys.end() ? Rank::Unranked : static_cast<Rank>(found - rankKeys.begin());
}

std::uint32_t Taxon::id() const {
    return m_taxonomy->m_nodes[m_index].id;
}

std::string_view Taxon::name() const {
    const Taxonomy::Node& node = m_taxonomy->m_nodes[m_index];
    return m_taxonomy->m_text.substr(node.textAt, node.nameSize);
}

std::string_view Taxon::commonName() const {
    const Taxonomy::Node& node = m_taxonomy->m_nodes[m_index];
    return m_taxonomy->m_text.substr(node.textAt + node.nameSize, node.commonNameSize);
}

Rank Taxon::rank() const {
    return m_taxonomy->m_nodes[m_index].rank;
}

std::uint32_t Taxon::speciesCount() const {
    return m_taxonomy->m_nodes[m_index].species;
}

std::optional<Taxon> Taxon::parent() const {
    return m_index == 0 ? std::nullopt
                        : std::optional(Taxon(*m_taxonomy, m_taxonomy->m_nodes[m_index].parent));
}

std::optional<Taxon> Taxon::ancestorOfRank(Rank wanted) const {
    std::optional<Taxon> taxon = *this;
    while (taxon && taxon->rank() != wanted)
        taxon = taxon->parent();
    return taxon;
}

bool Taxon::contains(Taxon other) const {
    return other.m_index >= m_index && other.m_index < m_taxonomy->m_nodes[m_index].end;
}

Taxon commonAncestor(Taxon a, Taxon b) {
    while (!a.contains(b))
        a = *a.parent();
    return a;
}

Taxonomy::Taxonomy(SharedBytes table) : m_table(std::move(table)) {
    const auto trailer = m_table.trailer<Trailer>();
    m_nodes = m_table.array<Node>(trailer.nodesAt, trailer.nodes);
    m_names = m_table.array<Name>(trailer.namesAt, trailer.names);
    m_numbers = m_table.array<Number>(trailer.numbersAt, trailer.numbers);
    m_text = {m_table.array<char>(0, trailer.textSize).data(), trailer.textSize};
    m_source = m_text.substr(0, trailer.sourceSize);
}

std::optional<Taxon> Taxonomy::withNumber(std::uint32_t id) const {
    const auto found = std::ranges::lower_bound(m_numbers, id, {}, &Number::id);
    return found != m_numbers.end() && found->id == id ? std::optional(Taxon(*this, found->node))
                                                       : std::nullopt;
}

std::vector<Taxon> Taxonomy::named(std::string_view name, NameKind loosest) const {
    std::vector<Name> bearers;
    std::ranges::copy_if(std::ranges::equal_range(m_names, nameKey(name), {}, &Name::key),
                         std::back_inserter(bearers), [&](const Name& each) { return each.kind <= loosest; });
    std::ranges::stable_sort(
        bearers, {}, [&](const Name& each) { return std::pair(each.kind, ~m_nodes[each.node].species); });
    std::vector<Taxon> taxa;
    for (const Name& bearer : bearers)
        taxa.emplace_back(*this, bearer.node);
    return taxa;
}

std::uint64_t Taxonomy::nameKey(std::string_view name) {
    // FNV-1a. Among a few million names, 64 bits do not collide.
    std::uint64_t key = 0xCBF29CE484222325ULL;
    for (auto start = name.begin(); start != name.end();) {
        const auto end = std::find_if_not(start, name.end(), isNameCharacter);
        if (const std::string_view word(start, end); !isFiller(word)) {
            for (const char c : word)
                key = (key ^ static_cast<unsigned char>(isUpper(c) ? c - 'A' + 'a' : c)) * 0x100000001B3ULL;
        }
        start = std::find_if(end, name.end(), isNameCharacter);
    }
    return key;
}

} // namespace whorl

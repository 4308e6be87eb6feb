#pragma once

#include "base/bytes.h"

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace whorl {

/// Widest first. NCBI's other ranks count as unranked.
enum class Rank : std::uint8_t {
    Unranked,
    Domain,
    Kingdom,
    Phylum,
    Class,
    Order,
    Suborder,
    Superfamily,
    Family,
    Subfamily,
    Tribe,
    Genus,
    Species,
    Subspecies
};

/// As NCBI writes it; empty for an unranked taxon.
std::string_view rankKey(Rank rank);
Rank rankFromKey(std::string_view key);

class Taxonomy;

/// One node of a taxonomy, which must outlive it. Taxa sort with each before its descendants.
class Taxon {
public:
    Taxon(const Taxonomy& taxonomy, std::uint32_t index) : m_taxonomy(&taxonomy), m_index(index) {}

    /// NCBI's number.
    [[nodiscard]] std::uint32_t id() const;
    [[nodiscard]] std::string_view name() const;
    /// May be empty.
    [[nodiscard]] std::string_view commonName() const;
    [[nodiscard]] Rank rank() const;
    /// The named species at or under it, also those that the table leaves out.
    [[nodiscard]] std::uint32_t speciesCount() const;
    /// None for the root.
    [[nodiscard]] std::optional<Taxon> parent() const;
    /// Itself or an ancestor.
    [[nodiscard]] std::optional<Taxon> ancestorOfRank(Rank wanted) const;
    /// Its species if it is a strain or a subspecies, else itself.
    [[nodiscard]] Taxon withoutStrain() const { return ancestorOfRank(Rank::Species).value_or(*this); }
    /// True of itself too.
    [[nodiscard]] bool contains(Taxon other) const;

    bool operator==(const Taxon& other) const { return m_index == other.m_index; }
    auto operator<=>(const Taxon& other) const { return m_index <=> other.m_index; }

private:
    const Taxonomy* m_taxonomy;
    std::uint32_t m_index;
};

/// The tree of life in one flat table, which can be mapped from a file.
class Taxonomy {
public:
    /// Changes whenever the layout or nameKey() does, so that older cache files are left unused.
    static constexpr int layoutVersion = 1;

    /// From the most to the least telling.
    enum class NameKind : std::uint32_t { Scientific, Synonym, Common };

    struct Node {
        std::uint32_t id = 0;
        std::uint32_t parent = 0;
        /// The index after its last descendant.
        std::uint32_t end = 0;
        std::uint32_t species = 0;
        std::uint32_t textAt = 0;
        std::uint16_t nameSize = 0;
        std::uint8_t commonNameSize = 0;
        Rank rank = Rank::Unranked;
    };
    struct Name {
        std::uint64_t key = 0;
        NameKind kind = NameKind::Scientific;
        std::uint32_t node = 0;

        auto operator<=>(const Name&) const = default;
    };
    struct Number {
        std::uint32_t id = 0;
        std::uint32_t node = 0;

        auto operator<=>(const Number&) const = default;
    };
    struct Trailer {
        std::uint64_t nodesAt = 0;
        std::uint64_t nodes = 0;
        std::uint64_t namesAt = 0;
        std::uint64_t names = 0;
        std::uint64_t numbersAt = 0;
        std::uint64_t numbers = 0;
        std::uint64_t textSize = 0;
        std::uint64_t sourceSize = 0;
    };

    explicit Taxonomy(SharedBytes table);
    Taxonomy(const Taxonomy&) = delete;
    Taxonomy& operator=(const Taxonomy&) = delete;

    /// Where it came from, in a few words.
    [[nodiscard]] std::string_view source() const { return m_source; }
    [[nodiscard]] std::size_t size() const { return m_nodes.size(); }
    [[nodiscard]] Taxon root() const { return {*this, 0}; }
    /// A number that was merged into another gives that one, and one that was left out its nearest ancestor.
    [[nodiscard]] std::optional<Taxon> withNumber(std::uint32_t id) const;
    /// Whatever the case and punctuation. The most telling kind of name first, and then the largest taxon.
    [[nodiscard]] std::vector<Taxon> named(std::string_view name, NameKind loosest = NameKind::Common) const;

    /// Equal for "Escherichia coli K-12" and "escherichia coli (strain K12)".
    static std::uint64_t nameKey(std::string_view name);

private:
    friend class Taxon;

    SharedBytes m_table;
    std::span<const Node> m_nodes;
    std::span<const Name> m_names;
    std::span<const Number> m_numbers;
    std::string_view m_text;
    std::string_view m_source;
};

/// The narrowest taxon that holds both.
Taxon commonAncestor(Taxon a, Taxon b);

} // namespace whorl

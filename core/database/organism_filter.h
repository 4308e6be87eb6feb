#pragma once

#include "index/organism.h"
#include "index/search_space.h"

#include <QString>

namespace whorl {

/// Tells which organisms the user's text means. Each part, with semicolons between, is a taxon by its
/// scientific name, common name, abbreviation or number: "bovine" is Bos taurus, and not Bovine herpesvirus.
/// A part that names no taxon means every organism whose name contains all its words.
class OrganismFilter {
public:
    /// `organisms` are those of all the databases searched. They settle which of two namesakes is meant.
    OrganismFilter(std::string_view text, const Taxonomy& taxonomy,
                   std::span<const Organism* const> organisms);

    /// For the organisms of these databases; none for a blank text.
    static std::optional<OrganismFilter> of(std::string_view text, std::span<const SpacePart> parts);

    [[nodiscard]] bool selects(const Organism& organism) const;
    /// Takes the other organisms' proteins out of `part.isSearched`.
    OrganismMatch applyTo(SpacePart& part) const;
    /// Each part as it was typed, with its taxon if it names one.
    [[nodiscard]] std::vector<std::pair<std::string, std::optional<Taxon>>> meanings() const;
    /// For when nothing was selected.
    [[nodiscard]] QString advice() const;

private:
    struct Term {
        enum class Kind : std::uint8_t { Clade, StatedNumber, CommonName, Text, Words };

        QString text;
        Kind kind = Kind::Text;
        std::optional<Taxon> taxon;

        [[nodiscard]] bool selects(const Organism& organism) const;
        [[nodiscard]] std::size_t proteinsAmong(std::span<const Organism* const> organisms) const;
    };

    static Term interpret(const QString& text, const Taxonomy& taxonomy,
                          std::span<const Organism* const> organisms);

    std::vector<Term> m_terms;
    const Taxonomy* m_taxonomy;
};

/// For a name that it lacks: a sentence on how old the taxonomy is, and how to get a newer one.
QString describeTaxonomyAge(const Taxonomy& taxonomy);

} // namespace whorl

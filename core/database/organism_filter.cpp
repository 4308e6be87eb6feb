#include "database/organism_filter.h"

#include "base/numeric.h"
#include "base/text.h"
#include "database/organism_places.h"
#include "system/qt_text.h"

#include <QRegularExpression>

#include <map>
#include <set>

namespace whorl {
namespace {

/// The species among the organisms that "E. coli" could stand for.
std::vector<Taxon> abbreviatedAs(const QString& text, std::span<const Organism* const> organisms) {
    static const QRegularExpression abbreviation(QStringLiteral(R"(^([A-Za-z])(?:\. ?| )([A-Za-z]{3,})$)"));
    const QRegularExpressionMatch match = abbreviation.match(text);
    if (!match.hasMatch())
        return {};
    const std::string initial = match.captured(1).toUpper().toStdString();
    const std::string epithet = ' ' + match.captured(2).toLower().toStdString();
    std::set<Taxon> species;
    for (const Organism* organism : organisms) {
        const std::optional<Taxon> own =
            organism->taxon ? organism->taxon->ancestorOfRank(Rank::Species) : std::nullopt;
        const auto fits = [&](std::string_view name) {
            return name.starts_with(initial) && name.ends_with(epithet);
        };
        if (own && (fits(own->name()) || fits(organism->name)))
            species.insert(*own);
    }
    return {species.begin(), species.end()};
}

std::vector<Taxon> taxaCalled(const QString& text, const Taxonomy& taxonomy,
                              std::span<const Organism* const> organisms) {
    const std::string name = text.toStdString();
    if (const std::optional<Taxon> known = laboratoryOrganism(taxonomy, name))
        return {*known};
    if (const std::optional<Taxon> numbered = taxonomy.withNumber(text.toUInt()))
        return {*numbered};
    // NCBI's common names of clades are plurals, and those of species are not.
    const std::string otherNumber = name.ends_with('s') ? name.substr(0, name.size() - 1) : name + 's';
    for (std::vector<Taxon> taxa :
         {taxonomy.named(name), abbreviatedAs(text, organisms), taxonomy.named(otherNumber)}) {
        std::erase(taxa, taxonomy.root());
        if (!taxa.empty())
            return taxa;
    }
    return {};
}

std::string nameAndNumber(Taxon taxon) {
    return fill("%1 (%2)", {std::string(taxon.name()), std::to_string(taxon.id())});
}

} // namespace

bool OrganismFilter::Term::selects(const Organism& organism) const {
    if (kind == Kind::Clade) {
        // A species can have moved into a genus since the taxonomy was made, though not from another phylum.
        const bool hasMoved =
            organism.taxon && taxon->rank() == Rank::Genus &&
            organism.name.starts_with(std::string(taxon->name()) + ' ') &&
            organism.taxon->ancestorOfRank(Rank::Phylum) == taxon->ancestorOfRank(Rank::Phylum);
        return hasMoved || (organism.taxon && taxon->contains(*organism.taxon));
    }
    if (kind == Kind::StatedNumber)
        return organism.statedTaxonId == text.toUInt();
    const QString names = toQt(organism.name + organism.commonNames);
    if (kind == Kind::Text)
        return names.contains(text, Qt::CaseInsensitive);
    if (kind == Kind::Words)
        return std::ranges::all_of(
            text.split(u' '), [&](const QString& word) { return names.contains(word, Qt::CaseInsensitive); });
    // A common name has a capital, as in "Bos mutus (Wild yak)", where "(strain K12)" has none.
    const qsizetype open = names.indexOf(u'(' + text + u')', 0, Qt::CaseInsensitive);
    return open >= 0 && names[open + 1].isUpper();
}

std::size_t OrganismFilter::Term::proteinsAmong(std::span<const Organism* const> organisms) const {
    std::size_t proteins = 0;
    for (const Organism* organism : organisms)
        proteins += selects(*organism) ? organism->proteins : 0;
    return proteins;
}

OrganismFilter::Term OrganismFilter::interpret(const QString& text, const Taxonomy& taxonomy,
                                               std::span<const Organism* const> organisms) {
    const auto proteinsOf = [&](const Term& term) { return term.proteinsAmong(organisms); };
    // A database can be newer than the taxonomy.
    if (const std::uint32_t number = text.toUInt(); number > 0) {
        const std::optional<Taxon> taxon = taxonomy.withNumber(number);
        if (const Term stated{text, Term::Kind::StatedNumber};
            (!taxon || taxon->id() != number) && proteinsOf(stated) > 0)
            return stated;
    }
    std::vector<Term> namesakes;
    for (const Taxon taxon : taxaCalled(text, taxonomy, organisms))
        namesakes.push_back({text, Term::Kind::Clade, taxon});
    const auto likeliest = std::ranges::max_element(namesakes, {}, proteinsOf);
    if (!namesakes.empty() &&
        (proteinsOf(*likeliest) > 0 || laboratoryOrganism(taxonomy, text.toStdString())))
        return *likeliest;
    if (const Term common{text, Term::Kind::CommonName}; proteinsOf(common) > 0)
        return common;
    // A scientific name can be that of organisms which were placed higher up.
    const Term plain{text, proteinsOf(Term{text}) > 0 ? Term::Kind::Text : Term::Kind::Words};
    const bool isScientific =
        !namesakes.empty() && text.compare(toQt(likeliest->taxon->name()), Qt::CaseInsensitive) == 0;
    return namesakes.empty() || (isScientific && text.contains(u' ') && proteinsOf(plain) > 0) ? plain
                                                                                               : *likeliest;
}

OrganismFilter::OrganismFilter(std::string_view text, const Taxonomy& taxonomy,
                               std::span<const Organism* const> organisms)
    : m_taxonomy(&taxonomy) {
    for (const QString& part : toQt(text).split(u';')) {
        if (part.trimmed().isEmpty())
            continue;
        const Term whole = interpret(part.simplified(), taxonomy, organisms);
        // A few names hold commas.
        if (whole.taxon || !part.contains(u',') || whole.proteinsAmong(organisms) > 0) {
            m_terms.push_back(whole);
            continue;
        }
        for (const QString& piece : part.split(u',')) {
            if (!piece.trimmed().isEmpty())
                m_terms.push_back(interpret(piece.simplified(), taxonomy, organisms));
        }
    }
}

std::optional<OrganismFilter> OrganismFilter::of(std::string_view text, std::span<const SpacePart> parts) {
    if (trimmed(text).empty())
        return std::nullopt;
    std::vector<const Organism*> organisms;
    for (const SpacePart& part : parts) {
        for (const Organism& organism : part.organisms())
            organisms.push_back(&organism);
    }
    return OrganismFilter(text, *parts.front().taxonomy, organisms);
}

bool OrganismFilter::selects(const Organism& organism) const {
    return m_terms.empty() ||
           std::ranges::any_of(m_terms, [&](const Term& term) { return term.selects(organism); });
}

OrganismMatch OrganismFilter::applyTo(SpacePart& part) const {
    constexpr std::size_t mostNames = 10;
    const std::vector<Organism>& organisms = part.organisms();
    std::vector<std::uint8_t> isWanted(organisms.size());
    std::ranges::transform(organisms, isWanted.begin(),
                           [&](const Organism& organism) { return selects(organism); });
    std::vector<std::uint32_t> proteinsOf(organisms.size());
    for (std::uint32_t i = 0; i < part.proteins->size(); ++i) {
        const std::uint32_t organism = part.proteins->facts(i).organism;
        proteinsOf[organism] += part.isSearched[i];
        part.isSearched[i] &= isWanted[organism];
    }

    OrganismMatch match;
    for (const Term& term : m_terms) {
        if (term.taxon)
            match.taxa.push_back(nameAndNumber(*term.taxon));
        else
            match.texts.push_back(term.text.toStdString());
    }
    std::map<std::string, std::uint32_t> selected;
    for (std::size_t i = 0; i < organisms.size(); ++i) {
        const Organism& organism = organisms[i];
        if (isWanted[i] != 0 && proteinsOf[i] > 0) {
            selected[organism.name.empty() && organism.taxon ? std::string(organism.taxon->name())
                                                             : organism.name] += proteinsOf[i];
            match.proteins += proteinsOf[i];
        } else if (match.taxa.empty() ? organism.name.empty() : !organism.taxon) {
            match.proteinsWithoutOrganism += proteinsOf[i];
        }
    }
    std::vector<std::pair<std::string, std::uint32_t>> bySize(selected.begin(), selected.end());
    std::ranges::stable_sort(bySize, std::greater{}, [](const auto& each) { return each.second; });
    match.organisms = static_cast<std::uint32_t>(bySize.size());
    for (const auto& [name, proteins] : std::span(bySize).first(std::min(bySize.size(), mostNames)))
        match.names.push_back(name);
    return match;
}

std::vector<std::pair<std::string, std::optional<Taxon>>> OrganismFilter::meanings() const {
    std::vector<std::pair<std::string, std::optional<Taxon>>> all;
    for (const Term& term : m_terms)
        all.emplace_back(term.text.toStdString(), term.taxon);
    return all;
}

QString OrganismFilter::advice() const {
    QStringList sentences{Text::tr("No protein of the database passes the filters.")};
    for (const Term& term : m_terms)
        sentences.append(
            term.taxon
                ? Text::tr("\"%1\" was taken to mean %2.").arg(term.text, toQt(nameAndNumber(*term.taxon)))
                : Text::tr("Check the organism: \"%1\" names no taxon, and was matched as text.")
                      .arg(term.text));
    if (!std::ranges::all_of(m_terms, [](const Term& term) { return term.taxon.has_value(); }))
        sentences.append(describeTaxonomyAge(*m_taxonomy));
    return sentences.join(u' ');
}

QString describeTaxonomyAge(const Taxonomy& taxonomy) {
    return Text::tr("The name may be newer than the taxonomy (%1). A current one can be downloaded beside "
                    "the databases.")
        .arg(toQt(taxonomy.source()));
}

} // namespace whorl

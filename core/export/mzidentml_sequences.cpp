#include "export/mzidentml_sequences.h"

#include "chemistry/modification_sites.h"
#include "export/mzidentml_protocol.h"
#include "system/qt_text.h"

#include <QStringList>

namespace whorl {
namespace {

/// Where a variable modification replaces a fixed one on one of several residues, neither has a known place.
bool hasUnknownPlace(const PlacedModification& placed, const std::vector<PlacedModification>& all) {
    return placed.isAmbiguous ||
           (!placed.isVariable && std::ranges::any_of(all, [&](const PlacedModification& other) {
               return other.isAmbiguous && replaces(other.modification, placed.modification);
           }));
}

/// The termini are at 0 and one past the last residue.
int locationOf(const PlacedModification& placed, Stretch peptide) {
    const int residue = static_cast<int>(placed.position - peptide.begin) + 1;
    const Position position = placed.modification.position;
    if (position == Position::Anywhere || placed.modification.residues != ResidueSet::all())
        return residue;
    return isAminoTerminal(position) ? residue - 1 : residue + 1;
}

/// Beyond the ends of a chain there is none.
QString flankingResidue(std::string_view protein, std::size_t at) {
    return {QLatin1Char(at < protein.size() && protein[at] != '*' ? protein[at] : '-')};
}

} // namespace

QString xmlId(const char* kind, std::initializer_list<std::size_t> indices) {
    QString id = QLatin1String(kind);
    for (const std::size_t index : indices)
        id += u'_' + QString::number(index + 1);
    return id;
}

std::vector<SequenceCollection::Site> SequenceCollection::sitesOf(const DigestSettings& digest,
                                                                  ProteinView protein, const Peptide& peptide,
                                                                  std::span<const ModifiedSite> told) {
    std::vector<PlacedModification> all = placeModifications(digest, protein, peptide);
    for (const ModifiedSite& site : told) {
        const auto open = std::ranges::find_if(all, [&](const PlacedModification& each) {
            return each.isAmbiguous && each.modification.name == site.name;
        });
        if (!site.isPlaced || open == all.end())
            continue;
        // A fixed modification that it replaces moves to the residue that it leaves.
        for (PlacedModification& other : all) {
            if (!other.isVariable && other.position == peptide.stretch.begin + site.offset &&
                replaces(open->modification, other.modification))
                other.position = open->position;
        }
        open->position = peptide.stretch.begin + site.offset;
        open->isAmbiguous = false;
    }
    std::vector<Site> sites;
    for (const PlacedModification& placed : all) {
        const Modification& modification = placed.modification;
        const bool isUnknown = hasUnknownPlace(placed, all);
        const ResidueSet residues(isUnknown ? peptide.stretch.of(protein.sequence)
                                            : protein.sequence.substr(placed.position, 1));
        sites.push_back(
            {modification, isUnknown ? QString() : QString::number(locationOf(placed, peptide.stretch)),
             modification.residues == ResidueSet::all() ? QString()
                                                        : xmlResidues(residues & modification.residues)});
    }
    return sites;
}

QString SequenceCollection::addProtein(const ProteinRecord& protein, const QString& databaseId) {
    return m_proteins.add(databaseId + u' ' + toQt(protein.accession + ' ' + protein.sequence),
                          {&protein, databaseId});
}

SequenceCollection::PeptideIds SequenceCollection::addPeptide(const ProteinRecord& protein,
                                                              const QString& proteinId,
                                                              const Peptide& peptide,
                                                              const DigestSettings& digest, bool isDecoy,
                                                              std::span<const ModifiedSite> told) {
    Form form{toQt(peptide.stretch.of(protein.sequence)), sitesOf(digest, protein.view(), peptide, told)};
    QStringList parts;
    for (const Site& site : form.sites) {
        const Modification& modification = site.modification;
        parts.append(QStringList{site.location, site.residues, xmlNumber(modification.delta.monoisotopicDa),
                                 toQt(modification.title())}
                         .join(u' '));
    }
    parts.sort();
    const QString key = form.sequence + u'\n' + parts.join(u'\n');
    const QString peptideId = m_peptides.add(key, std::move(form));
    return {peptideId, m_evidence.add(peptideId + proteinId + u' ' + QString::number(peptide.stretch.begin),
                                      {peptideId, proteinId, protein.sequence, peptide.stretch, isDecoy})};
}

void SequenceCollection::write(PsiXml& xml) const {
    for (const auto& [id, protein] : m_proteins.items()) {
        const ProteinRecord& record = *protein.record;
        xml.element("DBSequence",
                    {{"id", id},
                     {"accession", xmlText(record.accession)},
                     {"length", QString::number(record.sequence.size())},
                     {"searchDatabase_ref", protein.databaseId}},
                    [&] {
                        // The schema has no letter for a stop, and the positions must hold.
                        xml.textElement("Seq", toQt(record.sequence).replace(u'*', u'X'));
                        if (!record.description.empty())
                            xml.term(1001088, "protein description", xmlText(record.description));
                        if (!record.organism.empty())
                            xml.term(1001469, "taxonomy: scientific name", xmlText(record.organism));
                        if (record.taxonId != 0)
                            xml.term(1001467, "taxonomy: NCBI TaxID", QString::number(record.taxonId));
                    });
    }
    for (const auto& peptide : m_peptides.items()) {
        xml.element("Peptide", {{"id", peptide.first}}, [&] {
            xml.textElement("PeptideSequence", peptide.second.sequence);
            for (const Site& site : peptide.second.sites)
                xml.element("Modification",
                            {{"location", site.location},
                             {"residues", site.residues},
                             {"monoisotopicMassDelta", xmlNumber(site.modification.delta.monoisotopicDa)}},
                            [&] { xml.modificationTerm(site.modification); });
        });
    }
    for (const auto& [id, evidence] : m_evidence.items()) {
        const auto [begin, end] = evidence.stretch;
        xml.element("PeptideEvidence", {{"id", id},
                                        {"peptide_ref", evidence.peptideId},
                                        {"dBSequence_ref", evidence.proteinId},
                                        {"start", QString::number(begin + 1)},
                                        {"end", QString::number(end)},
                                        {"pre", flankingResidue(evidence.protein, std::size_t{begin} - 1)},
                                        {"post", flankingResidue(evidence.protein, end)},
                                        {"isDecoy", xmlFlag(evidence.isDecoy)}});
    }
}

} // namespace whorl

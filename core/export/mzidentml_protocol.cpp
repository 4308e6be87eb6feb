#include "export/mzidentml_protocol.h"

#include "system/qt_text.h"

#include <QStringList>

namespace whorl {
namespace {

QString lettersOf(ResidueSet residues) {
    QStringList letters;
    for (char residue = 'A'; residue <= 'Z'; ++residue) {
        if (residues.contains(residue))
            letters.append(QString(QLatin1Char(residue)));
    }
    return residues == ResidueSet::all() ? QStringLiteral(".") : letters.join(u' ');
}

QString siteExpression(const Enzyme& enzyme) {
    const auto set = [](ResidueSet residues) {
        return residues == ResidueSet::all() ? QStringLiteral(".")
                                             : u'[' + lettersOf(residues).remove(u' ') + u']';
    };
    QStringList rules;
    for (const CleavageRule& rule : enzyme.rules)
        rules.append(QStringLiteral("(?<=%1%2)(?=%3)")
                         .arg(rule.p2 == ResidueSet::all() ? QString() : set(rule.p2), set(rule.p1),
                              set(rule.p1Prime)));
    return rules.join(u'|');
}

void writeSearchModifications(PsiXml& xml, const std::vector<Modification>& modifications, bool areFixed) {
    constexpr auto termini =
        std::to_array<std::pair<int, const char*>>({{1001189, "modification specificity peptide N-term"},
                                                    {1001190, "modification specificity peptide C-term"},
                                                    {1002057, "modification specificity protein N-term"},
                                                    {1002058, "modification specificity protein C-term"}});
    for (const Modification& modification : modifications) {
        xml.element(
            "SearchModification",
            {{"fixedMod", xmlFlag(areFixed)},
             {"massDelta", xmlNumber(modification.delta.monoisotopicDa)},
             {"residues", lettersOf(modification.residues)}},
            [&] {
                if (modification.position != Position::Anywhere) {
                    const auto terminus = termini.at(static_cast<std::size_t>(modification.position) - 1);
                    xml.element("SpecificityRules", {}, [&] { xml.term(terminus.first, terminus.second); });
                }
                xml.modificationTerm(modification);
            });
    }
}

void writeTolerance(PsiXml& xml, const Tolerance& tolerance) {
    const bool inPpm = tolerance.unit == Tolerance::Unit::Ppm;
    for (const auto& [accession, name] : {std::pair("MS:1001412", "search tolerance plus value"),
                                          std::pair("MS:1001413", "search tolerance minus value")}) {
        xml.element("cvParam", {{"cvRef", "PSI-MS"},
                                {"accession", accession},
                                {"name", name},
                                {"value", xmlNumber(tolerance.value)},
                                {"unitCvRef", "UO"},
                                {"unitAccession", inPpm ? "UO:0000169" : "UO:0000221"},
                                {"unitName", inPpm ? "parts per million" : "dalton"}});
    }
}

void writeEnzyme(PsiXml& xml, const SearchSettings& settings, const QString& id) {
    xml.element("Enzyme", {{"id", id}, {"missedCleavages", QString::number(settings.missedCleavages)}}, [&] {
        xml.textElement("SiteRegexp", siteExpression(settings.enzyme));
        xml.element("EnzymeName", {}, [&] {
            if (settings.enzyme.name == "Trypsin")
                xml.term(1001251, "Trypsin");
            else
                xml.userTerm(xmlText(settings.enzyme.name));
        });
    });
}

} // namespace

void writeProtocolContent(PsiXml& xml, const SearchSettings& settings, const QString& enzymeId) {
    const DigestSettings digest = settings.digest();
    xml.element("SearchType", {}, [&] { xml.term(1001081, "pmf search"); });
    xml.element("AdditionalSearchParams", {}, [&] {
        const bool average = settings.massType == MassType::Average;
        xml.term(average ? 1001212 : 1001211, average ? "parent mass type average" : "parent mass type mono");
        xml.userTerm("Whorl:score", toQt(settings.score));
        xml.userTerm("Whorl:drift ppm", xmlNumber(settings.scoring.driftPpm));
    });
    if (!digest.allFixed().empty() || !digest.allVariable().empty()) {
        xml.element("ModificationParams", {}, [&] {
            writeSearchModifications(xml, digest.allFixed(), true);
            writeSearchModifications(xml, digest.allVariable(), false);
        });
    }
    xml.element("Enzymes", {}, [&] { writeEnzyme(xml, settings, enzymeId); });
    xml.element("ParentTolerance", {}, [&] { writeTolerance(xml, settings.scoring.tolerance); });
    xml.element("Threshold", {}, [&] { xml.term(1001494, "no threshold"); });
}

} // namespace whorl

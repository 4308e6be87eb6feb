#include "export/mzidentml_protocol.h"

#include "base/text.h"
#include "system/qt_text.h"

#include <QStringList>

#include <set>

namespace whorl {
namespace {

QString siteExpression(const Enzyme& enzyme) {
    const auto set = [](ResidueSet residues) {
        return residues == ResidueSet::all() ? QStringLiteral(".")
                                             : u'[' + xmlResidues(residues).remove(u' ') + u']';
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
             {"residues", xmlResidues(modification.residues)}},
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
    const PsiTerm unit =
        tolerance.unit == Tolerance::Unit::Ppm ? PsiTerm{169, "parts per million"} : PsiTerm{221, "dalton"};
    xml.quantity({1001412, "search tolerance plus value"}, tolerance.value, unit);
    xml.quantity({1001413, "search tolerance minus value"}, tolerance.value, unit);
}

bool cutAlike(const Enzyme& a, const Enzyme& b) {
    for (const char p2 : standardResidues) {
        for (const char p1 : standardResidues) {
            for (const char p1Prime : standardResidues) {
                const std::string site{p2, p1, p1Prime};
                if (a.cutsBefore(site, 2) != b.cutsBefore(site, 2))
                    return false;
            }
        }
    }
    return true;
}

/// A term stands for an agent and for its rule. Whorl's Lys-C cuts before proline, so it is PSI's Lys-C/P.
std::optional<PsiTerm> termOf(const Enzyme& enzyme) {
    struct Agent {
        PsiTerm term;
        std::string_view rule;
        /// Words of which the enzyme's name holds one.
        std::string_view names;
    };
    constexpr auto agents = std::to_array<Agent>({
        {{1001251, "Trypsin"}, "[KR]|{P}", "trypsin"},
        {{1001313, "Trypsin/P"}, "[KR]|[X]", "trypsin"},
        {{1001303, "Arg-C"}, "[R]|{P}", "arg-c argc clostripain"},
        {{1001304, "Asp-N"}, "[X]|[D]", "asp-n aspn"},
        {{1001305, "Asp-N_ambic"}, "[X]|[DE]", "asp-n aspn"},
        {{1001306, "Chymotrypsin"}, "[FYWL]|{P}", "chymo"},
        {{1001307, "CNBr"}, "[M]|[X]", "cnbr"},
        {{1001309, "Lys-C"}, "[K]|{P}", "lys-c lysc"},
        {{1001310, "Lys-C/P"}, "[K]|[X]", "lys-c lysc"},
        {{1001311, "PepsinA"}, "[FL]|[X]", "pepsin"},
        {{1001312, "TrypChymo"}, "[FYWLKR]|{P}", "chymo"},
        {{1001314, "V8-DE"}, "[DE]|{P}", "v8 glu-c gluc"},
        {{1001315, "V8-E"}, "[E]|{P}", "v8 glu-c gluc"},
    });
    const std::string name = lowerAscii(enzyme.name);
    for (const Agent& agent : agents) {
        if (std::ranges::any_of(words(agent.names),
                                [&](std::string_view word) { return contains(name, word); }) &&
            cutAlike(enzyme, Enzyme::define(agent.term.name, agent.rule)))
            return agent.term;
    }
    return std::nullopt;
}

void writeEnzyme(PsiXml& xml, const SearchSettings& settings, const QString& id) {
    const QString name = xmlText(settings.enzyme.name);
    xml.element("Enzyme",
                {{"id", id}, {"name", name}, {"missedCleavages", QString::number(settings.missedCleavages)}},
                [&] {
                    xml.textElement("SiteRegexp", siteExpression(settings.enzyme));
                    xml.element("EnzymeName", {}, [&] {
                        if (const std::optional<PsiTerm> term = termOf(settings.enzyme))
                            xml.term(*term);
                        else
                            xml.userTerm(name);
                    });
                });
}

void writeFilter(PsiXml& xml, PsiTerm type, const std::function<void()>& included) {
    xml.element("Filter", {}, [&] {
        xml.element("FilterType", {}, [&] { xml.term(type); });
        xml.element("Include", {}, included);
    });
}

/// Empty unless the result names them all: a part would pass for the whole.
std::set<std::string> matchedOrganisms(const Result& result) {
    std::set<std::string> names;
    for (const DatabaseInfo& database : result.databases) {
        if (!database.organismMatch ||
            database.organismMatch->organisms > database.organismMatch->names.size())
            return {};
        names.insert(database.organismMatch->names.begin(), database.organismMatch->names.end());
    }
    return names;
}

void writeFilters(PsiXml& xml, const Result& result) {
    constexpr PsiTerm kilodalton{222, "kilodalton"};
    const std::string_view organism = trimmed(result.settings.organism);
    const MassRange massKda = result.settings.proteinMassKda;
    const bool limitsMass = massKda.low > 0 || massKda.high > 0;
    if (organism.empty() && !limitsMass)
        return;
    xml.element("DatabaseFilters", {}, [&] {
        if (!organism.empty())
            writeFilter(xml, {1001020, "DB filter taxonomy"}, [&] {
                for (const std::string& name : matchedOrganisms(result))
                    xml.term(1001469, "taxonomy: scientific name", xmlText(name));
                xml.userTerm("Whorl:organism", xmlText(organism));
            });
        if (limitsMass)
            writeFilter(xml, {1001022, "DB MW filter"}, [&] {
                if (massKda.low > 0)
                    xml.quantity({1001202, "DB MW filter minimum"}, massKda.low, kilodalton);
                if (massKda.high > 0)
                    xml.quantity({1001201, "DB MW filter maximum"}, massKda.high, kilodalton);
            });
    });
}

} // namespace

QString xmlResidues(ResidueSet residues) {
    QStringList letters;
    for (char residue = 'A'; residue <= 'Z'; ++residue) {
        if (residues.contains(residue))
            letters.append(QString(QLatin1Char(residue)));
    }
    return residues == ResidueSet::all() ? QStringLiteral(".") : letters.join(u' ');
}

void writeProtocolContent(PsiXml& xml, const Result& result, const QString& enzymeId, bool isForFragments) {
    const SearchSettings& settings = result.settings;
    const DigestSettings digest = settings.digest();
    xml.element("SearchType", {}, [&] {
        xml.term(isForFragments ? PsiTerm{1001083, "ms-ms search"} : PsiTerm{1001081, "pmf search"});
    });
    xml.element("AdditionalSearchParams", {}, [&] {
        const bool average = settings.massType == MassType::Average;
        xml.term(average ? 1001212 : 1001211, average ? "parent mass type average" : "parent mass type mono");
        if (isForFragments)
            xml.term(average ? PsiTerm{1001255, "fragment mass type average"}
                             : PsiTerm{1001256, "fragment mass type mono"});
        xml.userTerm("Whorl:score", toQt(settings.score));
        xml.userTerm("Whorl:expect threshold", xmlNumber(settings.alpha));
        xml.userTerm("Whorl:lowest m/z", xmlNumber(settings.rangeMz.low));
        xml.userTerm("Whorl:highest m/z", xmlNumber(settings.rangeMz.high));
        if (settings.hasHeavyNitrogen)
            xml.userTerm("Whorl:uniform 15N", QStringLiteral("true"));
        if (settings.deuteration > 0)
            xml.userTerm("Whorl:deuteration", xmlNumber(settings.deuteration));
        xml.userTerm("Whorl:drift ppm", xmlNumber(settings.scoring.driftPpm));
    });
    if (!digest.allFixed().empty() || !digest.allVariable().empty()) {
        xml.element("ModificationParams", {}, [&] {
            writeSearchModifications(xml, digest.allFixed(), true);
            writeSearchModifications(xml, digest.allVariable(), false);
        });
    }
    xml.element("Enzymes", {}, [&] { writeEnzyme(xml, settings, enzymeId); });
    xml.element("ParentTolerance", {}, [&] {
        writeTolerance(xml, isForFragments
                                ? Tolerance{settings.scoring.tolerance.ppmAt(Calibration::pivotMz) +
                                            settings.scoring.driftPpm}
                                : settings.scoring.tolerance);
    });
    // A fingerprint's proteins are judged, not its peptides.
    xml.element("Threshold", {}, [&] {
        if (isForFragments) {
            xml.term(1002109, "lower score better");
            xml.userTerm("Whorl:expect threshold", xmlNumber(settings.alpha));
        } else {
            xml.term(1001494, "no threshold");
        }
    });
    writeFilters(xml, result);
}

} // namespace whorl

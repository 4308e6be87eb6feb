#include "support/psi_rules.h"

#include "support/testing.h"

namespace whorl::test {
namespace {

QString openMsFile(const QString& name) {
    return "/usr/share/openms/" + name;
}

struct OboTerm {
    QString name;
    QStringList parents;
    QStringList units;
    QString regexp;
    bool takesValue = false;
    bool isObsolete = false;
};

void readOboLine(const QString& line, OboTerm& term) {
    const QStringList words = line.split(' ');
    if (words[0] == "name:")
        term.name = line.mid(6).remove('\\');
    else if (words[0] == "is_a:")
        term.parents.append(words.value(1));
    else if (words[0] == "relationship:" && words.value(1) == "part_of")
        term.parents.append(words.value(2));
    else if (words[0] == "relationship:" && words.value(1) == "has_units")
        term.units.append(words.value(2));
    else if (words[0] == "relationship:" && words.value(1) == "has_regexp")
        term.regexp = words.value(2);
    term.takesValue |= line.startsWith("xref: value-type");
    term.isObsolete |= line == "is_obsolete: true";
}

const QHash<QString, OboTerm>& oboTerms() {
    static const auto terms = [] {
        QHash<QString, OboTerm> read;
        for (const char* file : {"CV/psi-ms.obo", "CV/unimod.obo", "CV/unit.obo"}) {
            QString id;
            for (const QString& line : QString(contentOf(openMsFile(file))).remove('\r').split('\n')) {
                id = line.startsWith("id: ") ? line.mid(4) : id;
                readOboLine(line, read[id]);
            }
        }
        return read;
    }();
    return terms;
}

bool descendsFrom(const QString& accession, const QString& ancestor) {
    return std::ranges::any_of(oboTerms().value(accession).parents, [&](const QString& parent) {
        return parent == ancestor || descendsFrom(parent, ancestor);
    });
}

/// By the path of the element that holds the terms, in lower case. The file is for version 1.0, from
/// which 1.1 differs in capitals, and in having no ModParam.
const QHash<QString, XmlElement>& mappingRules() {
    static const auto rules = [] {
        QHash<QString, XmlElement> byPath;
        const XmlElement mapping = XmlElement::parse(contentOf(openMsFile("MAPPING/mzIdentML-mapping.xml")));
        for (const XmlElement* rule : mapping.all("CvMappingRule"))
            byPath[(*rule)["cvElementPath"].remove("/cvParam/@accession").remove("/ModParam").toLower()] =
                *rule;
        return byPath;
    }();
    return rules;
}

bool allows(const XmlElement& allowed, const QString& accession) {
    // The one rule that is relaxed: every term under "analysis software" is some other program's, until PSI
    // gives Whorl one. So the heading stands in.
    const bool isUsable = allowed["useTerm"] == "true" || accession == "MS:1001456";
    return (isUsable && accession == allowed["termAccession"]) ||
           (allowed["allowChildren"] == "true" && descendsFrom(accession, allowed["termAccession"]));
}

void checkTerm(const XmlElement& parameter, QStringList& breaches) {
    const OboTerm term = oboTerms().value(parameter["accession"]);
    const QString unit = parameter["unitAccession"];
    if (term.name != parameter["name"] || term.isObsolete)
        breaches.append(parameter["accession"] + " is not \"" + parameter["name"] + '"');
    if (term.takesValue && parameter["value"].isEmpty())
        breaches.append(parameter["accession"] + " lacks its value");
    if (unit.isEmpty() ? !term.units.isEmpty()
                       : !term.units.contains(unit) || oboTerms().value(unit).name != parameter["unitName"])
        breaches.append(parameter["accession"] + " has the wrong unit");
}

void checkElement(const XmlElement& element, const QString& path, QStringList& breaches) {
    QStringList accessions;
    for (const XmlElement& child : element.children) {
        if (child.name == "cvParam") {
            checkTerm(child, breaches);
            accessions.append(child["accession"]);
        }
        checkElement(child, path + '/' + child.name.toLower(), breaches);
    }
    const XmlElement rule = mappingRules().value(path);
    for (const QString& accession : accessions) {
        if (std::ranges::none_of(rule.children,
                                 [&](const XmlElement& allowed) { return allows(allowed, accession); }))
            breaches.append(accession + " is not allowed in " + path);
    }
    const auto met = std::ranges::count_if(rule.children, [&](const XmlElement& allowed) {
        return std::ranges::any_of(accessions,
                                   [&](const QString& accession) { return allows(allowed, accession); });
    });
    const QString logic = rule["cvTermsCombinationLogic"];
    if (rule["requirementLevel"] == "MUST" && !(logic == "AND"   ? met == std::ssize(rule.children)
                                                : logic == "XOR" ? met == 1
                                                                 : met > 0))
        breaches.append(rule["id"] + " is not met");
}

} // namespace

XmlElement XmlElement::parse(const QByteArray& document) {
    std::vector<XmlElement> open(1);
    for (QXmlStreamReader xml(document); !xml.atEnd(); xml.readNext()) {
        if (xml.isStartElement()) {
            open.push_back({xml.name().toString(), {}, {}, {}});
            for (const QXmlStreamAttribute& attribute : xml.attributes())
                open.back().attributes[attribute.name().toString()] = attribute.value().toString();
        } else if (xml.isCharacters()) {
            open.back().text += xml.text();
        } else if (xml.isEndElement()) {
            open[open.size() - 2].children.push_back(std::move(open.back()));
            open.pop_back();
        }
    }
    return open.front().children.at(0);
}

std::vector<const XmlElement*> XmlElement::all(const QString& wanted) const {
    std::vector<const XmlElement*> found;
    if (name == wanted)
        found.push_back(this);
    for (const XmlElement& child : children)
        std::ranges::copy(child.all(wanted), std::back_inserter(found));
    return found;
}

QStringList XmlElement::valuesOf(const QString& element, const QString& attribute) const {
    QStringList values;
    for (const XmlElement* found : all(element))
        values.append((*found)[attribute]);
    return values;
}

bool hasPsiRules() {
    return QFile::exists(openMsFile("MAPPING/mzIdentML-mapping.xml")) &&
           !QStandardPaths::findExecutable("xmllint").isEmpty();
}

QStringList mzIdentMlBreaches(const QByteArray& document) {
    QStringList breaches;
    QProcess validator;
    validator.start("xmllint", {"--noout", "--nonet", "--schema", openMsFile("SCHEMAS/mzIdentML1.1.0.xsd"),
                                writeScratch("checked.mzid", document)});
    if (!validator.waitForFinished(-1) || validator.exitCode() != 0)
        breaches.append("xmllint: " + validator.readAllStandardError());
    checkElement(XmlElement::parse(document), "/mzidentml", breaches);
    breaches.removeDuplicates();
    return breaches;
}

QString psiCleavageRule(const QString& accession) {
    return oboTerms().value(oboTerms().value(accession).regexp).name;
}

} // namespace whorl::test

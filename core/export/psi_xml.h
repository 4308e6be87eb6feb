#pragma once

#include "chemistry/modification.h"

#include <QXmlStreamWriter>

#include <functional>

namespace whorl {

QString xmlNumber(double value);
QString xmlFlag(bool value);
QString xmlText(std::string_view text);
/// A path or an address as a URI.
QString xmlLocation(std::string_view source);

/// A term of a vocabulary that its use implies.
struct PsiTerm {
    int accession = 0;
    const char* name = "";
};

/// Writes XML in the manner of HUPO-PSI's formats, whose values are terms of controlled vocabularies.
class PsiXml {
public:
    /// Those with an empty value are left out.
    using Attributes = std::initializer_list<std::pair<const char*, QString>>;

    PsiXml();

    void element(const char* name, Attributes attributes, const std::function<void()>& content = {});
    void textElement(const char* name, const QString& text);
    /// From the PSI-MS vocabulary.
    void term(int accession, const char* name, const QString& value = {});
    void term(PsiTerm which) { term(which.accession, which.name); }
    /// With a unit from the Unit Ontology.
    void quantity(PsiTerm which, double value, PsiTerm unit);
    void userTerm(const QString& name, const QString& value = {});
    void modificationTerm(const Modification& modification);

    QByteArray finish();

private:
    QByteArray m_bytes;
    QXmlStreamWriter m_xml;
};

} // namespace whorl

#pragma once

// Holds a document against PSI's vocabularies and mapping rules, as Debian's openms-common has them.

#include <QHash>
#include <QStringList>

#include <vector>

namespace whorl::test {

struct XmlElement {
    QString name;
    QHash<QString, QString> attributes;
    QString text;
    std::vector<XmlElement> children;

    static XmlElement parse(const QByteArray& document);

    [[nodiscard]] QString operator[](const QString& attribute) const { return attributes.value(attribute); }
    /// At any depth, in the document's order.
    [[nodiscard]] std::vector<const XmlElement*> all(const QString& wanted) const;
    [[nodiscard]] QStringList valuesOf(const QString& element, const QString& attribute) const;
};

bool hasPsiRules();

/// One line for each breach of mzIdentML's schema, its mapping rules or a vocabulary.
QStringList mzIdentMlBreaches(const QByteArray& document);

/// The regular expression that PSI-MS gives for an enzyme's term.
QString psiCleavageRule(const QString& accession);

} // namespace whorl::test

#include "database/organism_filter.h"

#include "base/text.h"
#include "system/qt_text.h"

#include <QRegularExpression>

#include <algorithm>

namespace whorl {
namespace {

/// Strains and subspecies are named after their species, but so are its viruses.
bool belongsTo(const QString& organism, const KnownOrganism& known) {
    static const QRegularExpression virus(QStringLiteral(R"((virus|viroid|phage)\b)"),
                                          QRegularExpression::CaseInsensitiveOption);
    const auto startsWith = [&](std::string_view name) {
        return organism.startsWith(toQt(name), Qt::CaseInsensitive) &&
               (organism.size() == std::ssize(name) || organism[std::ssize(name)] == u' ');
    };
    if (startsWith(known.scientificName))
        return !organism.contains(virus);
    // Under a former or a common name.
    return findOrganismCalled(organism.section(QStringLiteral(" ("), 0, 0).toStdString()) == &known;
}

} // namespace

OrganismFilter::OrganismFilter(std::string_view text, const std::vector<std::string>& organisms)
    : m_text(toQt(text).trimmed()), m_known(findOrganismCalled(m_text.simplified().toStdString())) {
    // A scientific name is text like any other, which also finds what is named after it.
    if (m_known && m_text.compare(toQt(m_known->scientificName), Qt::CaseInsensitive) == 0)
        m_known = nullptr;
    m_isCommonName = std::ranges::any_of(
        organisms, [&](const std::string& organism) { return hasAsCommonName(toQt(organism)); });
}

/// A common name has a capital, as in "Bos mutus (Wild yak)", where "(strain K12)" has none.
bool OrganismFilter::hasAsCommonName(const QString& organism) const {
    const qsizetype open = organism.indexOf(u'(' + m_text + u')', 0, Qt::CaseInsensitive);
    return open >= 0 && organism[open + 1].isUpper();
}

bool OrganismFilter::selects(std::string_view organism) const {
    const QString name = toQt(organism);
    if (m_known)
        return belongsTo(name, *m_known);
    return m_isCommonName ? hasAsCommonName(name) : name.contains(m_text, Qt::CaseInsensitive);
}

QString OrganismFilter::advice() const {
    return m_known ? Text::tr("No protein of the database passes the filters. \"%1\" was taken to mean %2.")
                         .arg(m_text, toQt(m_known->scientificName))
                   : Text::tr("No protein of the database passes the filters. Check the organism, \"%1\": "
                              "databases use scientific names, such as Homo sapiens.")
                         .arg(m_text);
}

} // namespace whorl

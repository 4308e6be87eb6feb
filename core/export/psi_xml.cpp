#include "export/psi_xml.h"

#include "base/text.h"
#include "system/qt_text.h"

#include <QDir>
#include <QUrl>

namespace whorl {

QString xmlNumber(double value) {
    return toQt(formatShortest(value));
}

QString xmlFlag(bool value) {
    return value ? QStringLiteral("true") : QStringLiteral("false");
}

/// XML cannot hold control characters at all, not even escaped.
QString xmlText(std::string_view text) {
    QString clean = toQt(text);
    for (QChar& c : clean)
        c = c.unicode() < ' ' || c.unicode() >= 0xFFFE ? QChar(u' ') : c;
    return clean;
}

QString xmlLocation(std::string_view source) {
    const QString text = toQt(source);
    if (contains(source, "://"))
        return QString::fromLatin1(QUrl(text).toEncoded(QUrl::RemoveUserInfo));
    return QString::fromLatin1(QDir::isAbsolutePath(text) ? QUrl::fromLocalFile(text).toEncoded()
                                                          : QUrl::toPercentEncoding(text, "/"));
}

PsiXml::PsiXml() : m_xml(&m_bytes) {
    m_xml.setAutoFormatting(true);
    m_xml.setAutoFormattingIndent(1);
    m_xml.writeStartDocument();
}

void PsiXml::textElement(const char* name, const QString& text) {
    m_xml.writeTextElement(QLatin1String(name), text);
}

void PsiXml::element(const char* name, Attributes attributes, const std::function<void()>& content) {
    m_xml.writeStartElement(QLatin1String(name));
    for (const auto& [key, value] : attributes) {
        if (!value.isEmpty())
            m_xml.writeAttribute(QLatin1String(key), value);
    }
    if (content)
        content();
    m_xml.writeEndElement();
}

void PsiXml::term(int accession, const char* name, const QString& value) {
    element("cvParam", {{"cvRef", "PSI-MS"},
                        {"accession", QStringLiteral("MS:%1").arg(accession)},
                        {"name", name},
                        {"value", value}});
}

void PsiXml::quantity(PsiTerm which, double value, PsiTerm unit) {
    element("cvParam", {{"cvRef", "PSI-MS"},
                        {"accession", QStringLiteral("MS:%1").arg(which.accession)},
                        {"name", which.name},
                        {"value", xmlNumber(value)},
                        {"unitCvRef", "UO"},
                        {"unitAccession", QString::asprintf("UO:%07d", unit.accession)},
                        {"unitName", unit.name}});
}

void PsiXml::userTerm(const QString& name, const QString& value) {
    element("userParam", {{"name", name}, {"value", value}});
}

void PsiXml::modificationTerm(const Modification& modification) {
    if (modification.unimodRecord > 0)
        element("cvParam", {{"cvRef", "UNIMOD"},
                            {"accession", QStringLiteral("UNIMOD:%1").arg(modification.unimodRecord)},
                            {"name", xmlText(modification.title())}});
    else
        term(1001460, "unknown modification", xmlText(modification.name));
}

QByteArray PsiXml::finish() {
    m_xml.writeEndDocument();
    return m_bytes;
}

} // namespace whorl

#include "formats/io/xml_walk.h"

#include "base/limits.h"
#include "base/text.h"
#include "formats/io/text_encoding.h"
#include "system/qt_text.h"

namespace whorl {
namespace {

double requireNumber(const QString& text) {
    const auto number = parseNumber(QString(text).replace(u',', u'.').toStdString());
    if (!number)
        fail(Text::tr("\"%1\" stands where a number should.").arg(excerpt(text.toStdString())));
    return *number;
}

} // namespace

XmlWalk::XmlWalk(const QByteArray& document, Job job) : m_job(std::move(job)) {
    // Editors change the encoding and leave the declaration, so the bytes decide. Names are all ASCII.
    const QByteArray narrow = narrowText(document);
    std::string_view text = trimmed(viewOf(narrow));
    if (text.starts_with("<?xml") && contains(text, "?>"))
        text.remove_prefix(text.find("?>") + 2);
    m_reader.addData(QByteArray::fromStdString(toValidUtf8(text)));
    m_reader.setNamespaceProcessing(false);
}

void XmlWalk::check() const {
    if (m_reader.error() == QXmlStreamReader::PrematureEndOfDocumentError)
        fail(Text::tr("The XML ends early: the file is truncated."));
    if (m_reader.hasError())
        fail(Text::tr("The XML is damaged in line %1: %2")
                 .arg(m_reader.lineNumber())
                 .arg(m_reader.errorString()));
}

bool XmlWalk::next() {
    m_job.throwIfStopped();
    while (!m_reader.atEnd()) {
        const QXmlStreamReader::TokenType token = m_reader.readNext();
        if (token == QXmlStreamReader::DTD && !m_reader.entityDeclarations().isEmpty())
            fail(Text::tr("The XML declares entities, which Whorl does not expand."));
        if (token == QXmlStreamReader::StartElement && ++m_depth > limits::xmlNesting)
            fail(Text::tr("The XML is nested deeper than the limit of %1.").arg(limits::xmlNesting));
        if (token == QXmlStreamReader::EndElement)
            --m_depth;
        if (token == QXmlStreamReader::StartElement || token == QXmlStreamReader::EndElement)
            return true;
    }
    check();
    return false;
}

QString XmlWalk::attribute(const char* name) const {
    return m_reader.attributes().value(QLatin1String(name)).toString();
}

QString XmlWalk::prefixedAttribute(QStringView name) const {
    for (const QXmlStreamAttribute& each : m_reader.attributes()) {
        if (each.qualifiedName() != name && withoutPrefix(each.qualifiedName()) == name)
            return each.value().toString();
    }
    return {};
}

std::optional<double> XmlWalk::number(const char* name) const {
    const QString text = attribute(name);
    return text.isEmpty() ? std::nullopt : std::optional(requireNumber(text));
}

std::optional<std::size_t> XmlWalk::count(const char* name) const {
    const auto value = number(name);
    return value ? std::optional(static_cast<std::size_t>(std::clamp(*value, 0.0, 1e15))) : std::nullopt;
}

QString XmlWalk::text() {
    QString content = m_reader.readElementText();
    check();
    --m_depth;
    return content;
}

double XmlWalk::textNumber() {
    return requireNumber(text());
}

QString xmlRootOf(std::string_view head) {
    head = trimmed(head);
    while (head.starts_with("<?") || head.starts_with("<!")) {
        const std::size_t next = head.find('<', head.starts_with("<!--") ? head.find("-->") : 1);
        if (next == std::string_view::npos)
            return QStringLiteral("xml");
        head.remove_prefix(next);
    }
    if (!head.starts_with('<'))
        return {};
    return toQt(head.substr(1, head.find_first_of(" \t\r\n/>") - 1)).section(u':', -1);
}

} // namespace whorl

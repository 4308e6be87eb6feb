#pragma once

#include "base/job.h"

#include <QXmlStreamReader>

#include <optional>

namespace whorl {

/// Steps through an XML document and throws Error where it is damaged, nested too deep or declares entities.
class XmlWalk {
public:
    explicit XmlWalk(const QByteArray& document, Job job = {});

    /// Moves to the next start or end tag. False at the end of the document.
    bool next();

    [[nodiscard]] bool opens(QStringView name) const {
        return m_reader.isStartElement() && withoutPrefix(m_reader.qualifiedName()) == name;
    }
    [[nodiscard]] bool closes(QStringView name) const {
        return m_reader.isEndElement() && withoutPrefix(m_reader.qualifiedName()) == name;
    }

    /// Empty if absent.
    [[nodiscard]] QString attribute(const char* name) const;
    /// The same for a name in a namespace, whatever prefix the document gives that.
    [[nodiscard]] QString prefixedAttribute(QStringView name) const;
    /// Empty if absent; throws Error if it is no number.
    [[nodiscard]] std::optional<double> number(const char* name) const;
    [[nodiscard]] std::optional<std::size_t> count(const char* name) const;

    /// The text of the element just opened, which this closes.
    QString text();
    double textNumber();

private:
    static QStringView withoutPrefix(QStringView name) { return name.mid(name.indexOf(u':') + 1); }
    void check() const;

    QXmlStreamReader m_reader;
    Job m_job;
    int m_depth = 0;
};

/// The root element's name; empty if this is not the start of an XML document.
QString xmlRootOf(std::string_view head);

} // namespace whorl

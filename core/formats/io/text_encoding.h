#pragma once

#include <QByteArray>
#include <QStringConverter>

#include <optional>
#include <string>
#include <string_view>

namespace whorl {

/// UTF-16 or UTF-32, from a byte-order mark or from the zero bytes between ASCII letters.
std::optional<QStringConverter::Encoding> wideEncodingOf(std::string_view head);

/// Wide text as UTF-8, and any text without its byte-order mark. Other bytes stay as they are.
QByteArray narrowText(const QByteArray& bytes);

/// The text itself if it is valid UTF-8; else read as Windows-1252.
std::string toValidUtf8(std::string_view text);

/// Whether the start of narrow text holds control characters that no text file does.
bool looksBinary(std::string_view head);

/// Takes the next line off `text`, whichever of LF, CRLF and CR ends it.
std::string_view takeLine(std::string_view& text);

/// The start of a line, fit to be quoted in a message.
QString excerpt(std::string_view line);

} // namespace whorl

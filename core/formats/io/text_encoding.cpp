#include "formats/io/text_encoding.h"

#include "base/text.h"
#include "system/qt_text.h"

#include <QStringDecoder>

#include <algorithm>
#include <array>

namespace whorl {

std::optional<QStringConverter::Encoding> wideEncodingOf(std::string_view head) {
    head = head.substr(0, 256);
    const auto marked = QStringConverter::encodingForData(QByteArrayView(head.data(), std::ssize(head)));
    if (marked && *marked != QStringConverter::Utf8)
        return marked;
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < head.size(); ++i)
        zeros[i % 2] += head[i] == '\0' ? 1 : 0;
    const std::size_t nearlyAll = head.size() / 2 * 9 / 10;
    if (zeros[0] == 0 && zeros[1] > nearlyAll)
        return QStringConverter::Utf16LE;
    if (zeros[1] == 0 && zeros[0] > nearlyAll)
        return QStringConverter::Utf16BE;
    return std::nullopt;
}

QByteArray narrowText(const QByteArray& bytes) {
    if (const auto encoding = wideEncodingOf(viewOf(bytes)))
        return QString(QStringDecoder(*encoding)(bytes)).toUtf8();
    return bytes.startsWith("\xEF\xBB\xBF") ? bytes.mid(3) : bytes;
}

std::string toValidUtf8(std::string_view text) {
    if (QByteArrayView(text.data(), std::ssize(text)).isValidUtf8())
        return std::string(text);
    // Windows-1252 is Latin-1 but for these 32.
    constexpr std::u16string_view from0x80 = u"€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ";
    QString decoded;
    for (const char c : text) {
        const auto byte = static_cast<unsigned char>(c);
        decoded += byte >= 0x80 && byte < 0xA0 ? QChar(from0x80[byte - 0x80U]) : QChar(QLatin1Char(c));
    }
    return decoded.toStdString();
}

bool looksBinary(std::string_view head) {
    constexpr char dosEndOfFile = '\x1A';
    return std::ranges::any_of(head.substr(0, 4096), [](char c) {
        return static_cast<unsigned char>(c) < ' ' && !isSpace(c) && c != dosEndOfFile;
    });
}

std::string_view takeLine(std::string_view& text) {
    const auto end = static_cast<std::size_t>(
        std::ranges::find_if(text, [](char c) { return c == '\n' || c == '\r'; }) - text.begin());
    const std::string_view line = text.substr(0, end);
    text.remove_prefix(std::min(text.size(), end + (text.substr(end).starts_with("\r\n") ? 2 : 1)));
    return line;
}

QString excerpt(std::string_view line) {
    constexpr qsizetype longest = 40;
    const QString text = toQt(toValidUtf8(line.substr(0, 4 * longest))).simplified();
    return text.size() > longest ? text.left(longest) + QChar(u'…') : text;
}

} // namespace whorl

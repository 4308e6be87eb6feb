#include "formats/tables/number_format.h"

#include <QDateTime>
#include <QLocale>
#include <QRegularExpression>

#include <cmath>
#include <map>

namespace whorl {
namespace {

constexpr int excelDigits = 15;

/// `pattern` is like "#,##0.0#".
QString shownDigits(double value, const QString& pattern) {
    const QString whole = pattern.section(u'.', 0, 0);
    const QString decimals = pattern.section(u'.', 1);
    const QString digits = QString::number(value, 'f', static_cast<int>(decimals.size()));
    QString before = digits.section(u'.', 0, 0).rightJustified(whole.count(u'0'), u'0');
    QString after = digits.section(u'.', 1);
    while (after.size() > decimals.count(u'0') && after.endsWith(u'0'))
        after.chop(1);
    for (qsizetype at = before.size() - 3; at > 0 && whole.contains(u','); at -= 3)
        before.insert(at, u',');
    return after.isEmpty() ? before : before + u'.' + after;
}

} // namespace

QString builtInNumberFormat(int id) {
    // Excel shows 14 and 22 in the order of the reader's country.
    static const std::map<int, const char*> formats{
        {1, "0"},      {2, "0.00"},        {3, "#,##0"},           {4, "#,##0.00"}, {9, "0%"},
        {10, "0.00%"}, {14, "yyyy-mm-dd"}, {15, "d-mmm-yy"},       {16, "d-mmm"},   {17, "mmm-yy"},
        {20, "h:mm"},  {21, "h:mm:ss"},    {22, "yyyy-mm-dd h:mm"}};
    return formats.contains(id) ? QString::fromLatin1(formats.at(id)) : QString();
}

QString shownNumber(double value, const QString& format, bool countsFrom1904) {
    constexpr qsizetype longestFormat = 255;
    constexpr double lastDay = 2958465;
    static const QRegularExpression token(
        QStringLiteral(
            R"re("([^"]*)"|\\(.)|\[[^\]]*\]|[_*].|(y+|m+|d+|h+|s+)|([#0][#0,]*(?:\.[#0]+)?)|(.))re"),
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression unknown(QStringLiteral(R"(^$|general|@|\?|[0#]e[+-])"),
                                            QRegularExpression::CaseInsensitiveOption);
    const QString code = format.left(longestFormat).section(u';', 0, 0);
    QString general = QString::number(value, 'g', excelDigits);
    if (code.contains(unknown) || !(value >= 0 && value < 1e15))
        return general;
    const QDate day = (countsFrom1904 ? QDate(1904, 1, 1) : QDate(1899, 12, 30))
                          .addDays(static_cast<qint64>(std::min(value, lastDay)));
    const QTime time = QTime(0, 0).addSecs(static_cast<int>(std::lround(std::fmod(value, 1) * 86400)));
    QString shown;
    int numbers = 0;
    bool isAfterHours = false;
    for (const QRegularExpressionMatch& match : token.globalMatch(code)) {
        const QString part = match.captured(3).toLower();
        if (part.startsWith(u'h') || part.startsWith(u's') || (part.startsWith(u'm') && isAfterHours))
            shown += QLocale::c().toString(time, part);
        else if (!part.isEmpty())
            shown += QLocale::c().toString(day, QString(part).replace(u'm', u'M'));
        else if (!match.captured(4).isEmpty() && ++numbers == 1)
            shown += shownDigits(code.contains(u'%') ? 100 * value : value, match.captured(4));
        else
            shown += match.captured(1) + match.captured(2) + match.captured(5);
        isAfterHours = part.isEmpty() ? isAfterHours : part.startsWith(u'h');
    }
    return numbers > 1 ? general : shown.trimmed();
}

} // namespace whorl

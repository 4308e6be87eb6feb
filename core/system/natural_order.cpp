#include "system/natural_order.h"

namespace whorl {

QString naturalKey(const QString& text) {
    constexpr qsizetype digitsCompared = 12;
    QString key;
    for (qsizetype i = 0; i < text.size();) {
        qsizetype end = i;
        while (end < text.size() && text[end].isDigit())
            ++end;
        key +=
            end > i ? text.mid(i, end - i).rightJustified(digitsCompared, u'0') : QString(text[i].toLower());
        i = std::max(end, i + 1);
    }
    return key + u'\0' + text;
}

bool naturalLess(const QString& a, const QString& b) {
    return naturalKey(a) < naturalKey(b);
}

} // namespace whorl

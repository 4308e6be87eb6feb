#include "export/mascot_list.h"

#include "base/text.h"
#include "system/qt_text.h"

namespace whorl {

QByteArray mascotPeakList(const std::string& title, const PeakList& peaks) {
    std::string text = "COM=" + toQt(title).simplified().toStdString() + '\n';
    for (const Peak& peak : peaks) {
        if (peak.status == PeakStatus::Used)
            text += formatFixed(peak.mz, 5) + '\t' + formatFixed(peak.intensity, 2) + '\n';
    }
    return QByteArray::fromStdString(text);
}

} // namespace whorl

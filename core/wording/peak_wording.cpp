#include "wording/peak_wording.h"

#include "system/qt_text.h"

namespace whorl {

QString withPeakRemark(const QString& label, const Peak& peak) {
    if (peak.charge == 2 && peak.status != PeakStatus::DoublyCharged)
        return Text::tr("%1 (doubly charged ion)").arg(label);
    return peak.isSaturated ? Text::tr("%1 (saturated)").arg(label) : label;
}

} // namespace whorl

#include "models/intact_rows.h"

#include "base/numeric.h"
#include "system/qt_text.h"
#include "wording/finding_wording.h"

namespace whorl::ui {

std::vector<Column> intactColumns() {
    return {{Text::tr("Mass"), true, Text::tr("Neutral and average, in daltons.")},
            {QStringLiteral("±"), true, Text::tr("One standard deviation, with that of the calibration.")},
            {Text::tr("Intensity"), true},
            {Text::tr("Charges")},
            {Text::tr("Calculated"), true},
            {QStringLiteral("ppm"), true},
            {Text::tr("Form")}};
}

std::vector<Row> intactRows(const Result& result) {
    std::vector<Row> rows;
    if (!result.intact || result.peaks.empty())
        return rows;
    for (const IntactMass& mass : result.intact->masses) {
        QStringList charges;
        for (const int charge : mass.charges)
            charges.append(QString::number(charge));
        const double calculatedDa = mass.forms.empty() ? 0 : mass.forms.front().massDa;
        rows.push_back(
            {static_cast<qsizetype>(nearestIndex(result.peaks, mass.massDa, &Peak::mz)),
             {{mass.massDa, 1},
              {mass.sdDa, 1},
              {QStringLiteral("%1%").arg(std::lround(100 * mass.relativeIntensity)), mass.relativeIntensity},
              charges.join(u", "),
              calculatedDa > 0 ? Cell(calculatedDa, 1) : Cell(),
              calculatedDa > 0 ? Cell((mass.massDa / calculatedDa - 1) / ppm, 0) : Cell(),
              describeForms(*result.intact, mass)}});
    }
    return rows;
}

} // namespace whorl::ui

#include "export/findings_sheet.h"

#include "base/numeric.h"
#include "base/typed_text.h"
#include "storage/stored_result.h"

namespace whorl {
namespace {

Sheet::Value withDecimals(double value, int decimals) {
    return QByteArray::number(value, 'f', decimals).toDouble();
}

} // namespace

Sheet findingsSheet(Results results) {
    Sheet sheet{{"spectrum", "accession", "kind", "name", "start", "end", "value", "chance", "pairs"}};
    for (const Result* result : results) {
        for (const Hit* hit : result->identified()) {
            for (const ProteinFinding& finding : hit->findings) {
                std::vector<std::string> pairs;
                pairs.reserve(finding.pairs.size());
                for (const LabelPair& pair : finding.pairs)
                    pairs.push_back(std::string(pair.stretch.of(hit->protein.sequence)) + ' ' +
                                    QByteArray::number(pair.heavyOverLight, 'f', 3).toStdString());
                if (!finding.isGap())
                    sheet.rows.push_back(
                        {result->spectrum, hit->protein.accession, std::string(nameOf(finding.kind)),
                         finding.name, toDouble(finding.stretch.begin + 1), toDouble(finding.stretch.end),
                         finding.value > 0 ? withDecimals(finding.value, 3) : Sheet::Value(),
                         QByteArray::number(finding.chance, 'g', 2).toDouble(), joined(pairs, "; ")});
            }
        }
    }
    return sheet;
}

Sheet intactSheet(Results results) {
    Sheet sheet{{"spectrum", "mass_da", "relative_intensity", "charges", "accession", "form", "calculated_da",
                 "error_ppm", "sd_da", "other_forms"}};
    for (const Result* result : results) {
        if (!result->intact)
            continue;
        for (const IntactMass& mass : result->intact->masses) {
            std::vector<std::string> charges(mass.charges.size());
            std::ranges::transform(mass.charges, charges.begin(),
                                   [](int charge) { return std::to_string(charge); });
            std::vector<Sheet::Value>& row = sheet.rows.emplace_back(std::vector<Sheet::Value>{
                result->spectrum, withDecimals(mass.massDa, 1), withDecimals(mass.relativeIntensity, 3),
                joined(charges, " "), result->intact->accession});
            std::vector<std::string> others;
            for (const IntactForm& form : mass.forms) {
                if (&form == &mass.forms.front())
                    row.insert(row.end(), {form.name, withDecimals(form.massDa, 1),
                                           withDecimals((mass.massDa / form.massDa - 1) / ppm, 0)});
                else
                    others.push_back(form.name);
            }
            row.resize(sheet.header.size() - 2);
            row.insert(row.end(), {withDecimals(mass.sdDa, 1), joined(others, "; ")});
        }
    }
    return sheet;
}

} // namespace whorl

#include "workspace/marker_sheet.h"

#include "base/numeric.h"
#include "base/typed_text.h"
#include "storage/stored_result.h"
#include "system/qt_text.h"
#include "wording/bone_wording.h"
#include "wording/taxon_wording.h"
#include "workspace/agreement.h"

namespace whorl {
namespace {

void addMarkers(const Result& result, MarkerLine& line) {
    if (!result.bone)
        return;
    for (const SeenMarker& seen : result.bone->markers) {
        if (line.mz[seen.marker] == 0)
            line.mz[seen.marker] = seenMz(result, seen.peak);
    }
}

Sheet::Value rounded(double value, int decimals) {
    return QByteArray::number(value, 'f', decimals).toDouble();
}

void addDeamidation(std::optional<Deamidation> deamidation, std::vector<Sheet::Value>& row) {
    row.push_back(deamidation ? rounded(100 * deamidation->share, 1) : Sheet::Value());
    row.push_back(deamidation ? rounded(100 * deamidation->sd, 1) : Sheet::Value());
}

} // namespace

double seenMz(const Result& result, std::size_t peak) {
    return result.leadingHit()->calibration.corrected(result.neutralMassDa(peak)) +
           ionShiftDa(result.settings.ion);
}

std::vector<MarkerLine> markerLines(std::span<const Sample> samples) {
    const std::vector<Spot> spots = summariseSpots(samples);
    std::vector<MarkerLine> lines;
    for (std::size_t i = 0; i < spots.size(); ++i) {
        const Spot& spot = spots[i];
        if (!spot.standsForSample || !spot.result || spot.result->question != QuestionKind::Animal)
            continue;
        MarkerLine& line = lines.emplace_back(
            MarkerLine{spot, {}, measurePreservation(samples[i]), boneRemarks(*spot.result).join(u' ')});
        addMarkers(*spot.result, line);
        for (std::size_t other = 0; other < spots.size() && spot.agreement.agreeing > 1; ++other) {
            if (samples[other].facts.name == samples[i].facts.name && reportAlike(spot, spots[other]))
                addMarkers(*spots[other].result, line);
        }
    }
    return lines;
}

Sheet markerSheet(std::span<const Sample> samples) {
    Sheet sheet{{"name", "taxon", "taxon_probability", "verdict", "remaining", "excluded"}};
    const std::size_t leadingColumns = sheet.header.size();
    for (const Marker& marker : collagenMarkers)
        sheet.header.push_back(std::string(marker.name) + " (" + helixPlaceName(markerPlaces[marker.place]) +
                               ')');
    sheet.header.insert(sheet.header.end(),
                        {"p1_deamidated_percent", "p1_deamidated_sd", "others_deamidated_percent",
                         "others_deamidated_sd", "remarks", "spots", "agreeing", "wells"});
    for (const MarkerLine& line : markerLines(samples)) {
        const Spot& spot = line.spot;
        const Placement* placement = spot.hits.empty() ? nullptr : leadingPlacement(*spot.result);
        std::vector<Sheet::Value>& row = sheet.rows.emplace_back(leadingColumns);
        row[0] = spot.name.toStdString();
        row[3] =
            std::string(spot.isOverruled() ? decisionName(spot.decision)
                                           : nameOf(verdictOfSample(spot).value_or(Verdict::Kind::NoMatch)));
        if (placement) {
            row[1] = placement->taxon().name;
            row[2] = rounded(placement->taxon().probability, 3);
            row[4] = joined(placement->remaining, "; ");
            row[5] = joined(placement->excluded, "; ");
        }
        for (const double mz : line.mz)
            row.push_back(mz > 0 ? rounded(mz, 2) : Sheet::Value());
        addDeamidation(deamidationOfP1(line.preservation), row);
        addDeamidation(deamidationBesideP1(line.preservation), row);
        const QString unmeasured =
            placement && line.preservation.empty() ? describePreservation({}) : QString();
        row.insert(row.end(), {(line.remarks + u' ' + unmeasured).trimmed().toStdString(),
                               toDouble(spot.agreement.spots), toDouble(spot.agreement.agreeing),
                               spot.agreement.wells.join(u' ').toStdString()});
    }
    return sheet;
}

} // namespace whorl

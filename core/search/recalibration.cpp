#include "search/recalibration.h"

#include "base/error.h"
#include "base/text.h"
#include "ranking/hits.h"
#include "verdict/confidence.h"

namespace whorl {

Calibration driftShownBy(const Result& result, const Hit& hit) {
    if (!hit.isSignificant)
        throw Error(translate(
            "Core",
            "This hit is not significant. Calibrating on it would only make chance matches look precise."));
    if (const std::size_t peptides = countPeptides(hit.matches); peptides < surePeptides)
        throw Error(fill(translate("Core", "This hit rests on %1 peptides, and a calibration needs %2."),
                         {std::to_string(peptides), std::to_string(surePeptides)}));
    return refineCalibration(result, hit, std::numeric_limits<double>::max());
}

PeakList withDriftRemoved(PeakList peaks, const Calibration& drift) {
    for (Peak& peak : peaks)
        peak.mz = drift.corrected(peak.mz);
    return peaks;
}

Result withDriftRemoved(Result result, const Calibration& drift) {
    result.peaks = withDriftRemoved(std::move(result.peaks), drift);
    for (FragmentResult& fragments : result.fragments)
        fragments.precursorMz = drift.corrected(fragments.precursorMz);
    for (Hit& hit : result.hits) {
        hit.calibration = hit.calibration + -drift;
        for (Hit& homologue : hit.homologues)
            homologue.calibration = homologue.calibration + -drift;
    }
    return result;
}

} // namespace whorl

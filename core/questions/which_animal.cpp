#include "chemistry/collagen_markers.h"
#include "questions/question.h"
#include "system/qt_text.h"
#include "wording/bone_wording.h"
#include "wording/taxon_wording.h"

namespace whorl {
namespace {

class WhichAnimal final : public Question {
public:
    /// The other bones of a plate must not answer it, and the peaks that they share are their collagen's.
    [[nodiscard]] Teaching learnsFromPlate() const override { return Teaching::Calibration; }

    [[nodiscard]] Finding describe(const Result& result, std::optional<double> qValue) const override {
        if (result.identified().empty()) {
            Finding finding = findingOfNothing(result);
            finding.advice = boneRemarks(result) + finding.advice;
            return finding;
        }
        const Hit& hit = *result.leadingHit();
        // The species that fits best is only one of those that could.
        const QString subject =
            hit.placement ? Text::tr("Collagen of %1").arg(describeTaxon(hit.placement->taxon()))
            : result.bone && result.bone->isForeign ? Text::tr("Collagen of no animal in this database")
            : result.bone && !result.bone->secondAnimal.empty() ? Text::tr("Collagen of two animals")
                                                                : Text::tr("Collagen of an unknown animal");
        QStringList evidence;
        if (hit.placement)
            evidence.append(
                Text::tr("Support: %1.").arg(formatProbability(hit.placement->taxon().probability)));
        if (result.bone)
            evidence.append(Text::tr("Markers seen: %1 of %2.")
                                .arg(result.bone->markers.size())
                                .arg(collagenMarkers.size()));
        Finding finding = findingOfOne(subject, result, hit, qValue, evidence.join(u' '));
        finding.advice << boneRemarks(result) << (hit.placement ? generaSentence(*hit.placement) : QString())
                       << rivalSentence(result, hit) << starterCaution(result) << calibrationCaution(hit);
        return finding;
    }

    [[nodiscard]] QString titleOf(const Hit& hit) const override {
        return hit.placement ? Text::tr("%1 collagen").arg(toQt(hit.placement->taxon().name))
                             : Text::tr("Collagen");
    }
};

} // namespace

std::unique_ptr<Question> askWhichAnimal() {
    return std::make_unique<WhichAnimal>();
}

} // namespace whorl

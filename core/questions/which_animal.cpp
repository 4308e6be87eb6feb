#include "questions/question.h"
#include "system/qt_text.h"
#include "wording/taxon_wording.h"

namespace whorl {
namespace {

class WhichAnimal final : public Question {
public:
    /// The other bones of a plate must not answer it, and the peaks that they share are their collagen's.
    [[nodiscard]] Teaching learnsFromPlate() const override { return Teaching::Calibration; }

    [[nodiscard]] Finding describe(const Result& result, std::optional<double> qValue) const override {
        if (result.identified().empty())
            return findingOfNothing(result);
        const Hit& hit = *result.leadingHit();
        // The species that fits best is only one of those that could.
        Finding finding =
            findingOfOne(hit.placement ? Text::tr("Collagen of %1").arg(describeTaxon(hit.placement->taxon()))
                                       : proteinTitle(hit.protein),
                         result, hit, qValue);
        finding.advice << placementSentence(result, hit) << starterCaution(result) << calibrationCaution(hit);
        return finding;
    }

    [[nodiscard]] QString titleOf(const Hit& hit) const override {
        return hit.placement ? Text::tr("%1 collagen").arg(toQt(hit.placement->taxon().name))
                             : proteinTitle(hit.protein);
    }
};

} // namespace

std::unique_ptr<Question> askWhichAnimal() {
    return std::make_unique<WhichAnimal>();
}

} // namespace whorl

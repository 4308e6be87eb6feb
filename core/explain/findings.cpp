#include "explain/findings.h"

#include "explain/second_pass.h"

namespace whorl {

void characterise(const Result& result, Hit& hit) {
    hit.secondPass.clear();
    hit.findings.clear();
    // The forms of collagen are a model of their own.
    const bool isOrdinary =
        !result.settings.digest().forms && !result.settings.decoy && countPeptides(hit.matches) > 2;
    if (isOrdinary) {
        OpenPeaks open(result, hit);
        findLabel(result, hit, open);
        findGlycans(result, hit, open);
        findEnds(result, hit, open);
    }
    for (SecondPassMatch& second : matchAgain(result, hit))
        hit.secondPass.push_back(std::move(second));
    if (isOrdinary) {
        OpenPeaks open(result, hit);
        findModifications(result, hit, open);
    }
    std::ranges::sort(hit.secondPass, {}, [](const SecondPassMatch& each) { return each.match.peak; });
}

} // namespace whorl

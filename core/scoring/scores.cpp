#include "scoring/scores.h"

namespace whorl {

// One line for each score, in the order of the menus. The function is defined in the score's own file.
#define WHORL_SCORES(SCORE)                                                                                  \
    SCORE(bayesScore)                                                                                        \
    SCORE(countScore)                                                                                        \
    SCORE(gonnetScore)                                                                                       \
    SCORE(mowseScore)                                                                                        \
    SCORE(neighbourMowseScore)                                                                               \
    SCORE(ndsfScore)                                                                                         \
    SCORE(pbsfScore)                                                                                         \
    SCORE(modifiedPbsfScore)                                                                                 \
    SCORE(sampiScore)

#define WHORL_DECLARE_SCORE(function) ScoreInfo function();
WHORL_SCORES(WHORL_DECLARE_SCORE)

std::vector<ScoreInfo> allScores() {
#define WHORL_CALL_SCORE(function) function(),
    return {WHORL_SCORES(WHORL_CALL_SCORE)};
}

ScoreInfo scoreInfo(std::string_view id) {
    std::string choices;
    for (const ScoreInfo& info : allScores()) {
        if (info.id == lowerAscii(id))
            return info;
        choices += (choices.empty() ? "" : ", ") + info.id;
    }
    throw Error(
        fill(translate("Core", "There is no score \"%1\". Choose one of: %2."), {std::string(id), choices}));
}

} // namespace whorl

#pragma once

#include "base/text.h"
#include "scoring/scorer.h"

#include <string>
#include <vector>

namespace whorl {

struct ScoreInfo {
    /// The name on the command line and in stored files.
    std::string id;
    /// Both translated.
    std::string title;
    std::string summary;
    std::unique_ptr<Scorer> (*make)(ScoreInput) = nullptr;
    double defaultDriftPpm = 0;
    /// See DigestSettings::naturalForms. The papers' scores take a digest as their authors did.
    bool naturalForms = false;
    /// Whether it reads Query::fragments.
    bool usesFragments = false;
    bool isWholeNumber = false;
    /// What its paper made it for; 0 for no limit. A score with a largest protein does not allow for size.
    double largestProteinKda = 0;
    std::size_t mostPeaks = 0;
};

/// The default first.
std::vector<ScoreInfo> allScores();

/// Throws Error, naming the choices, if there is no such score.
ScoreInfo scoreInfo(std::string_view id);

template <class Score>
std::unique_ptr<Scorer> makeScorerOf(ScoreInput input) {
    return std::make_unique<Score>(std::move(input));
}

} // namespace whorl

#pragma once

#include "index/search_space.h"
#include "result/result.h"
#include "settings/setting_table.h"

#include <QString>

namespace whorl {

/// One change of the settings that mends a common mistake.
struct Remedy {
    /// It follows the word "with": "Glu-C", "neutral masses".
    QString title;
    /// The whole of them, after the change.
    SearchSettings settings;
    /// What has changed.
    std::vector<const Setting*> changed;
    /// The spectrum itself points to it.
    bool isLikely = false;

    /// As whorl-cli takes them, such as "--enzyme Glu-C".
    [[nodiscard]] QString options() const;
    /// The same change to other settings.
    [[nodiscard]] SearchSettings appliedTo(SearchSettings other) const;
};

/// All that are worth trying on the result's peaks, the likely ones first. `space` is the one that was
/// searched.
std::vector<Remedy> remediesFor(const Result& result, const SearchSpace& space);
/// Those that change which peptides a protein gives.
std::vector<Remedy> chemicalRemedies(const SearchSettings& settings);

} // namespace whorl

#pragma once

#include "search/result.h"
#include "spectrum/processing.h"

#include <memory>

namespace whorl {

/// One spectrum and all that was done with it. Its parts are immutable and shared, so a copy is cheap and can
/// go to another thread or onto the undo stack.
struct Sample {
    int id = 0;
    std::shared_ptr<const Spectrum> spectrum;
    ProcessingSettings processing;
    /// Never null. It and the result lag behind `processing` while `isPending`.
    std::shared_ptr<const Processed> processed;
    /// Null until it is searched.
    std::shared_ptr<const Result> result;
    bool isPending = false;
    /// If set, the spectrum is held against this protein and not against a database.
    std::optional<ProteinRecord> checkedProtein;
    std::string notes;

    bool operator==(const Sample&) const = default;
};

struct Workspace {
    /// For the next search. Each result keeps its own.
    SearchSettings settings;
    std::vector<Sample> samples;
    /// 0 for none.
    int currentId = 0;
};

} // namespace whorl

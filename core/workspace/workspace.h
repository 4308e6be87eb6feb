#pragma once

#include "explain/construct.h"
#include "result/result.h"
#include "settings/sample_facts.h"
#include "spectrum/processing.h"
#include "verdict/decision.h"

#include <memory>

namespace whorl {

/// What the user says that a peak is. It is kept by position, so that it outlasts a new search, and it never
/// feeds a score.
struct Assignment {
    /// On the file's own mass scale.
    double mz = 0;
    std::string label;
    /// Of a peptide of this protein; both empty for a mere label.
    std::string accession;
    Stretch stretch;

    bool operator==(const Assignment&) const = default;
};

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
    /// If set, the spectrum is held against it and not against a database.
    std::optional<Construct> construct;
    /// The masses that recur across its plate, where they were learned apart from all else.
    std::vector<double> backgroundMz;
    std::string notes;
    SampleFacts facts;
    /// It is kept when a new search makes it lapse, so use review().
    std::optional<Decision> decision;
    Run run;
    std::vector<Assignment> assignments;
    /// Its q-value on the whole plate, where it was handed on without the other spots.
    std::optional<double> keptQValue;

    /// What the result's masses are corrected by, beyond those of `processed`, which are the ones scored.
    [[nodiscard]] Calibration shownDrift() const { return processing.hitDrift.value_or(Calibration{}); }

    [[nodiscard]] Review review() const {
        return {facts.name, decision && result && stands(*decision, *result) ? decision : std::nullopt,
                run.name, spectrum ? spectrum->acquisition.date : std::string()};
    }
    bool operator==(const Sample&) const = default;
};

/// Among samples by ascending id; null if it is not there.
inline const Sample* findSample(std::span<const Sample> samples, int id) {
    const auto found = std::ranges::lower_bound(samples, id, {}, &Sample::id);
    return found != samples.end() && found->id == id ? &*found : nullptr;
}

/// What a search of shuffled sequences gave for all samples.
struct DecoyOutcome {
    std::size_t identified = 0;
    std::size_t spectra = 0;
    SearchSettings settings;
    /// From searchInputsKey(); empty if unknown.
    std::string inputs;

    bool operator==(const DecoyOutcome&) const = default;
};

struct Workspace {
    /// For the next search. Each result keeps its own.
    SearchSettings settings;
    std::vector<Sample> samples;
    /// 0 for none.
    int currentId = 0;
    std::optional<DecoyOutcome> decoys;
};

} // namespace whorl

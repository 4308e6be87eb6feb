#pragma once

#include "formats/spectra/spectrum_input.h"
#include "workspace/workspace.h"

#include <map>

namespace whorl {

struct Input {
    QString path;
    /// Where there is no file to read, as for pasted text.
    std::optional<QByteArray> content;
};

inline std::vector<Input> inputsAt(const QStringList& paths) {
    std::vector<Input> inputs;
    for (const QString& path : paths)
        inputs.push_back({path});
    return inputs;
}

struct IntakeSettings {
    TableChoice table;
    ProcessingSettings processing;
    /// Without this a profile's points are dropped once its peaks are picked, to save memory.
    bool keepsPoints = true;
    /// Without this only the fingerprints are taken.
    bool takesFragments = true;
};

struct Intake {
    /// In the order of the inputs, and numbered from 1.
    std::vector<Sample> samples;
    /// By id, the open samples' spectra that have got MS/MS spectra.
    std::map<int, Spectrum> changed;
    /// The inputs that gave a spectrum.
    QStringList paths;
    /// Each names its file.
    QStringList notes;
    std::vector<ReadFailure> failures;
};

/// One input's spectra as its file holds them.
ReadOutcome readInput(const Input& input, const IntakeSettings& settings, const Job& job);

/// Where the user put MS/MS spectra.
struct DropTarget {
    int sampleId = 0;
    /// For lists that state no precursor.
    double peakMz = 0;
};

/// The one way from files to samples: reads, picks, joins MS/MS spectra to their fingerprints, and tells the
/// runs apart. What is among the `open` samples already is left out.
Intake takeIn(std::span<const Input> inputs, const IntakeSettings& settings, const Job& job,
              std::span<const Sample> open = {}, std::optional<DropTarget> target = {});

/// The fingerprint with those MS/MS spectra that it does not have yet.
Spectrum withFragments(Spectrum fingerprint, std::span<const FragmentSpectrum> fragments);

/// For a joining by the user's wish, which is warned of if the precursors speak against it.
QString describeJoiningByHand(const Spectrum& precursors, const Sample& fingerprint);

} // namespace whorl

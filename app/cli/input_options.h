#pragma once

#include "cli/command.h"
#include "formats/spectra/spectrum_input.h"
#include "spectrum/processing.h"
#include "workspace/workspace.h"

namespace whorl::cli {

struct LoadedSpectrum {
    Spectrum spectrum;
    Processed processed;
};

/// The options for reading spectra and picking their peaks.
class InputOptions {
public:
    /// Without this, only the fingerprints are read.
    void readMsMs() { m_readsMsMs = true; }

    Options readingOptions();
    Options allOptions();

    /// Tells standard error of every note and failure. "-" is standard input.
    std::vector<Spectrum> read(const QString& path, const Job& job);
    /// In the order of the inputs. A profile's points are dropped, to save memory, unless `keepPoints`.
    std::vector<LoadedSpectrum> load(const QStringList& paths, bool keepPoints, const Job& job);

    /// The same, numbered from 1.
    std::vector<Sample> loadSamples(const QStringList& paths, bool keepPoints, const Job& job);

    [[nodiscard]] const ProcessingSettings& processing() const { return m_processing; }
    [[nodiscard]] int exitStatus() const { return m_anyFailed ? exitBadInput : exitDone; }

private:
    [[nodiscard]] ReadOutcome readQuietly(const QString& path, const Job& job) const;
    [[nodiscard]] ReadOutcome wanted(const QString& path, ReadOutcome outcome) const;
    void report(const ReadOutcome& outcome);
    void reportProcessing(const LoadedSpectrum& loaded) const;

    TableChoice m_choice;
    ProcessingSettings m_processing;
    bool m_readsMsMs = false;
    bool m_anyFailed = false;
};

} // namespace whorl::cli

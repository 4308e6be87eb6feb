#pragma once

#include "cli/command.h"
#include "intake/intake.h"

namespace whorl::cli {

/// The options for reading spectra and picking their peaks.
class InputOptions {
public:
    /// Without this, only the fingerprints are read.
    void readMsMs() { m_settings.takesFragments = true; }

    Options readingOptions();
    Options allOptions();

    /// Tells standard error of every note and failure. "-" is standard input.
    std::vector<Spectrum> read(const QString& path, const Job& job);
    /// In the order of the inputs. A profile's points are dropped, to save memory, unless `keepPoints`.
    std::vector<Sample> loadSamples(const QStringList& paths, bool keepPoints, const Job& job);

    [[nodiscard]] int exitStatus() const { return m_anyFailed ? exitBadInput : exitDone; }

private:
    void report(const QStringList& notes, const std::vector<ReadFailure>& failures);
    void reportProcessing(const Sample& sample) const;

    IntakeSettings m_settings{.takesFragments = false};
    bool m_anyFailed = false;
};

} // namespace whorl::cli

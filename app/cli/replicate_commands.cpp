#include "cli/console.h"
#include "cli/input_options.h"
#include "cli/option_values.h"
#include "cli/sample_inputs.h"
#include "export/csv_writer.h"
#include "workspace/replicates.h"

namespace whorl::cli {

int runAverage(const Invocation& invocation) {
    InputOptions input;
    QString output;
    const QStringList paths =
        invocation.parse(Options{outputOption(output)} + input.allOptions(), 1, anyNumber);
    const std::vector<Sample> samples = input.loadSamples(paths, true, consoleJob());
    if (input.exitStatus() != exitDone)
        return input.exitStatus();
    const Sample mean = meanOf(samples, consoleJob());
    const Profile& points = mean.spectrum->points;
    CsvWriter csv("mz,intensity");
    for (std::size_t i = 0; i < points.size(); ++i)
        csv.number(points.mz[i], 5).number(points.intensity[i]).endRow();
    writeOutput(output, csv.bytes());
    return exitDone;
}

int runCompare(const Invocation& invocation) {
    InputOptions input;
    QString output;
    bool aligns = true;
    bool listsAll = false;
    const Options own{
        {"all", "", Text::tr("Also list the peaks that do not differ."), intoSwitch(listsAll)},
        {"no-align", "", Text::tr("Take the masses as they are."), intoSwitch(aligns, false)},
        outputOption(output),
    };
    const std::vector<Sample> samples =
        input.loadSamples(invocation.parse(own + input.allOptions(), 1, anyNumber), true, consoleJob());
    if (input.exitStatus() != exitDone)
        return input.exitStatus();
    if (samples.size() < 2)
        fail(Text::tr("A comparison needs at least two spectra."));
    const PeakComparison comparison = comparePeaks(samples, aligns);
    for (std::size_t i = 0; aligns && i < samples.size(); ++i) {
        if (!comparison.shifts()[i])
            printMessage(Text::tr("Not aligned, because too few peaks are shared with the first: %1.")
                             .arg(toQt(samples[i].spectrum->label())));
    }
    CsvWriter csv("mz,seen_in,spectrum,relative_intensity");
    for (const PeakComparison::SharedMass& mass : listsAll ? comparison.masses() : comparison.differences()) {
        for (std::size_t i = 0; i < samples.size(); ++i) {
            if (const std::optional<double> intensity = mass.intensities[i])
                csv.number(mass.mz, 4)
                    .number(static_cast<double>(mass.timesSeen()))
                    .text(samples[i].spectrum->label())
                    .number(*intensity, 2)
                    .endRow();
        }
    }
    writeOutput(output, csv.bytes());
    return exitDone;
}

} // namespace whorl::cli

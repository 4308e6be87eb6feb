#include "base/numeric.h"
#include "cli/console.h"
#include "cli/input_options.h"
#include "cli/option_values.h"
#include "export/csv_writer.h"
#include "export/mascot_list.h"
#include "wording/wording.h"

namespace whorl::cli {

int runPeaks(const Invocation& invocation) {
    InputOptions input;
    QString output;
    QString format = QStringLiteral("csv");
    bool all = false;
    const Options own{
        {"all", "",
         Text::tr("Also list isotopes and peaks below the threshold, with their status, signal-to-noise "
                  "ratio and flags."),
         intoSwitch(all)},
        {"format", "csv|mascot", Text::tr("Default: csv."), intoChoice(format, {"csv", "mascot"})},
        outputOption(output),
    };
    const QStringList paths = invocation.parse(own + input.allOptions(), 1, anyNumber);
    const std::vector<Sample> spectra = input.loadSamples(paths, false, consoleJob());

    if (format == u"mascot") {
        if (spectra.size() > 1)
            throw UsageError(
                Text::tr("A Mascot list holds one spectrum, and the input has %1.").arg(spectra.size()));
        if (!spectra.empty())
            writeOutput(output, mascotPeakList(spectra[0].spectrum->label(), spectra[0].processed->peaks));
        return input.exitStatus();
    }
    CsvWriter csv(all ? "spectrum,mz,intensity,status,signal_to_noise,flag,mass_type,charge,saturated"
                      : "spectrum,mz,intensity");
    for (const Sample& sample : spectra) {
        const std::string label = sample.spectrum->label();
        for (const Peak& peak : sample.processed->peaks) {
            if (!all && peak.status != PeakStatus::Used)
                continue;
            // A list's values go out as they came in; digits beyond these mean nothing in a picked peak.
            if (peak.kind == Peak::Kind::AsListed)
                csv.text(label).number(peak.mz).number(peak.intensity);
            else
                csv.text(label)
                    .number(peak.mz, 5)
                    .number(static_cast<double>(QString::number(peak.intensity, 'g', 6).toDouble()));
            if (all)
                csv.text(nameOf(peak.status))
                    .number(peak.signalToNoise, 1)
                    .text(nameOf(peak.flag))
                    .text(nameOf(peak.kind))
                    .number(peak.charge)
                    .flag(peak.isSaturated);
            csv.endRow();
        }
    }
    if (!spectra.empty())
        writeOutput(output, csv.bytes());
    return input.exitStatus();
}

int runTrace(const Invocation& invocation) {
    InputOptions input;
    QString output;
    bool wantsMsMs = false;
    const Options own{{"msms", "", Text::tr("Print the MS/MS spectra in place of the fingerprints."),
                       [&](const QString&) {
                           wantsMsMs = true;
                           input.readMsMs();
                       }},
                      outputOption(output)};
    CsvWriter csv("spectrum,mz,intensity");
    bool anyRead = false;
    const auto print = [&](const auto& spectrum) {
        anyRead = true;
        const std::string label = spectrum.label();
        if (!spectrum.calibration.empty())
            printMessage(Text::tr("%1: The calibration is %2.").arg(toQt(label), toQt(spectrum.calibration)));
        for (std::size_t i = 0; i < spectrum.points.size(); ++i)
            csv.text(label).number(spectrum.points.mz[i]).number(spectrum.points.intensity[i]).endRow();
    };
    const QStringList paths = invocation.parse(own + input.readingOptions(), 1, anyNumber);
    for (const QString& path : paths) {
        for (const Spectrum& spectrum : input.read(path, consoleJob())) {
            if (wantsMsMs)
                std::ranges::for_each(spectrum.fragments, print);
            else
                print(spectrum);
        }
    }
    if (anyRead)
        writeOutput(output, csv.bytes());
    else if (wantsMsMs && input.exitStatus() == exitDone)
        fail(Text::tr("%1: It holds no MS/MS spectrum.").arg(paths.join(u", ")));
    return input.exitStatus();
}

} // namespace whorl::cli

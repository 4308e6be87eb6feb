#include "cli/console.h"
#include "cli/input_options.h"
#include "cli/option_values.h"
#include "cli/sample_inputs.h"
#include "cli/search_options.h"
#include "export/csv.h"
#include "export/csv_writer.h"
#include "wording/wording.h"
#include "workspace/replicates.h"

namespace whorl::cli {

int runDigest(const Invocation& invocation) {
    SearchOptions options;
    QString output;
    QString wanted;
    std::optional<ProteinRecord> protein;
    bool wholeRange = false;
    const Options own{
        {"sequence", "RESIDUES|FILE", Text::tr("The protein itself."),
         [&](const QString& text) { protein = proteinFrom(text); }},
        {"protein", "ACCESSION", Text::tr("A protein of --db, or else of the library, by accession or name."),
         intoText(wanted)},
        {"all", "", Text::tr("Also list the peptides outside the mass range."), intoSwitch(wholeRange)},
        outputOption(output),
    };
    static_cast<void>(invocation.parse(own + options.allOptions(), 0, 0));
    if (protein.has_value() == !wanted.isEmpty())
        throw UsageError(Text::tr("Give either --sequence or --protein."));
    const SearchSettings settings = options.settings();
    if (!protein) {
        const std::vector<ProteinRecord> found =
            options.provider().findProteins(settings, wanted, options.job());
        QStringList names;
        for (const ProteinRecord& each : std::span(found).first(std::min<std::size_t>(found.size(), 5)))
            names.append(toQt(each.accession) + u' ' + titleAndOrganism(each));
        if (found.size() > 1)
            fail(Text::tr("Several proteins match \"%1\". Give the accession of one, such as: %2.")
                     .arg(wanted, names.join(u"; ")));
        protein = found.front();
    }
    writeOutput(output, digestCsv(settings, *protein, wholeRange));
    return exitDone;
}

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

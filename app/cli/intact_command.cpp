#include "cli/command.h"
#include "cli/console.h"
#include "cli/input_options.h"
#include "cli/option_values.h"
#include "cli/outputs.h"
#include "cli/sample_inputs.h"
#include "export/findings_sheet.h"
#include "system/qt_text.h"

#include <deque>

namespace whorl::cli {

int runIntact(const Invocation& invocation) {
    InputOptions input;
    QString format;
    QString output;
    std::optional<ProteinRecord> protein;
    const Options own{{"sequence", "RESIDUES|FILE",
                       Text::tr("Name the form of this protein that each mass is."),
                       [&](const QString& text) { protein = proteinFrom(text); }},
                      sheetFormatOption(format),
                      outputOption(output)};
    const QStringList paths = invocation.parse(own + input.allOptions(), 1, anyNumber);
    if (const std::size_t unknown = protein ? protein->sequence.find_first_of("BXZ*") : std::string::npos;
        protein && unknown != std::string::npos)
        fail(Text::tr("The sequence has %1 at residue %2, so its mass is unknown.")
                 .arg(QLatin1Char(protein->sequence[unknown]))
                 .arg(unknown + 1));
    std::deque<Result> held;
    std::vector<const Result*> results;
    int status = exitDone;
    for (const Sample& sample : input.loadSamples(paths, true, consoleJob())) {
        if (makeupOf(sample.processed->peaks, 0).kind != SpectrumKind::Intact) {
            printMessage(Text::tr("%1: This is no linear spectrum of intact proteins: most of its peaks lie "
                                  "below m/z 4000. Search it as a digest.")
                             .arg(toQt(sample.spectrum->label())));
            status = exitBadInput;
            continue;
        }
        results.push_back(
            &held.emplace_back(Result{.spectrum = sample.spectrum->label(),
                                      .intact = measureIntact(sample.spectrum->points, *sample.processed,
                                                              protein ? &*protein : nullptr)}));
    }
    writeOutput(output, formatSheet(intactSheet(results), format));
    return std::max(status, input.exitStatus());
}

} // namespace whorl::cli

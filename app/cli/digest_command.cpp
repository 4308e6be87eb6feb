#include "cli/console.h"
#include "cli/option_values.h"
#include "cli/sample_inputs.h"
#include "cli/search_options.h"
#include "export/csv.h"
#include "wording/wording.h"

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

} // namespace whorl::cli

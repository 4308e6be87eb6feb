#include "cli/sample_inputs.h"

#include "cli/console.h"
#include "formats/io/text_encoding.h"
#include "formats/sequences/sequence_input.h"
#include "system/qt_text.h"
#include "system/read_file.h"
#include "wording/methods.h"
#include "workspace/replicates.h"

#include <QFileInfo>

namespace whorl::cli {

ProteinRecord proteinFrom(const QString& residuesOrFile) {
    const bool namesFile = !residuesOrFile.contains(u'\n') &&
                           (QFileInfo(residuesOrFile).isFile() || residuesOrFile.contains(u'/') ||
                            QFileInfo(residuesOrFile).suffix().startsWith(u"fa"));
    if (!namesFile)
        return parsePastedSequence(residuesOrFile.toStdString());
    return aboutFile(residuesOrFile,
                     [&] { return parsePastedSequence(viewOf(narrowText(readFile(residuesOrFile)))); });
}

Sample meanOf(std::span<const Sample> replicates, const Job& job) {
    Sample mean = averageReplicates(replicates, job);
    mean.id = 1;
    mean.processed = std::make_shared<Processed>(process(*mean.spectrum, mean.processing, job));
    mean.isPending = false;
    printMessage(describeAverage(*mean.spectrum));
    return mean;
}

std::vector<Sample> meansByName(std::span<const Sample> samples, const Job& job) {
    if (std::ranges::all_of(samples, [](const Sample& sample) { return sample.facts.name.empty(); }))
        return {meanOf(samples, job)};
    std::vector<Sample> means;
    for (const std::vector<Sample>& replicates : groupByName(samples)) {
        const std::vector<Sample> agreeing = agreeingReplicates(replicates);
        for (const Sample& sample : replicates) {
            if (!findSample(agreeing, sample.id))
                printMessage(Text::tr("%1 shares too few peaks with the other spots of \"%2\", and is left "
                                      "out of their mean.")
                                 .arg(toQt(sample.spectrum->label()), toQt(sample.facts.name)));
        }
        means.push_back(agreeing.size() > 1 ? meanOf(agreeing, job) : agreeing.front());
        means.back().id = static_cast<int>(means.size());
    }
    return means;
}

} // namespace whorl::cli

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

} // namespace whorl::cli

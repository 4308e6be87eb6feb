#pragma once

#include "target/well.h"
#include "workspace/workspace.h"

#include <QStringList>

#include <map>

namespace whorl {

/// A table of wells or files, with a name, a gel mass, a pI and an organism for each, on one plate or
/// several.
struct SampleSheet {
    struct Line {
        /// The well, the file or both tell the sample.
        std::optional<Well> well;
        QString file;
        SampleFacts facts;
        /// On a target without wells, in place of one.
        std::string spotNumber;
        QString plate;

        [[nodiscard]] std::string spot() const { return well ? well->name() : spotNumber; }
        [[nodiscard]] QString label() const {
            return QStringList{plate, file, QString::fromStdString(spot())}.join(u' ').simplified();
        }
    };
    struct Description {
        SampleFacts facts;
        Run run;
    };

    std::vector<Line> lines;
    /// What was interpreted or left out.
    QStringList notes;

    /// Both throw Error with the row and the cause; the first names the file too.
    static SampleSheet read(const QString& path, const Job& job = {});
    static SampleSheet parse(const QByteArray& content, const Job& job = {});

    /// By sample id, for those that it lists. An empty cell leaves a value as it is. Adds to the notes what
    /// found no partner, and throws Error if nothing did.
    std::map<int, Description> describe(std::span<const Sample> samples);
};

/// Those that a column "construct" names, by sample. A name that is not among `known` gets a note.
std::map<int, Construct> constructsOf(const std::map<int, SampleSheet::Description>& described,
                                      std::span<const ProteinRecord> known, QStringList& notes);

} // namespace whorl

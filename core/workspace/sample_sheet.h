#pragma once

#include "target/well.h"
#include "workspace/workspace.h"

#include <QStringList>

#include <map>

namespace whorl {

/// A table of wells or files, with a name, a gel mass, a pI and an organism for each.
struct SampleSheet {
    struct Line {
        /// One of the two tells the sample.
        std::optional<Well> well;
        QString file;
        SampleFacts facts;
    };

    std::vector<Line> lines;
    /// What was interpreted or left out.
    QStringList notes;

    /// Both throw Error with the row and the cause; the first names the file too.
    static SampleSheet read(const QString& path, const Job& job = {});
    static SampleSheet parse(const QByteArray& content, const Job& job = {});

    /// By sample id, for those that it lists. An empty cell leaves a value as it is. Adds to the notes what
    /// found no partner, and throws Error if nothing did.
    std::map<int, SampleFacts> factsFor(std::span<const Sample> samples);
};

} // namespace whorl

#pragma once

#include "workspace/workspace.h"

#include <QStringList>

#include <span>

namespace whorl::ui {

/// How samples were processed and searched. Each must have a result.
struct PlateMethods {
    /// Those that were treated differently from the most are named.
    QStringList paragraphs;
    /// The most common settings and databases, without any sample's own values; no more than that.
    Result typical;
    /// That there are exceptions to those; empty if there are none.
    QString remarks;

    explicit PlateMethods(std::span<const Sample> samples);
};

} // namespace whorl::ui

#pragma once

#include "workspace/workspace.h"

#include <QStringList>

namespace whorl::ui {

/// The paragraphs that tell how these searched samples were treated. Where they differ, each names its
/// spectra.
QStringList methodsOf(std::span<const Sample> samples);

/// One of the samples that were searched in the most common way.
const Sample& typicalSample(std::span<const Sample> samples);

} // namespace whorl::ui

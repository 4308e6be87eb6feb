#pragma once

#include "spectrum/peak.h"

#include <QByteArray>

#include <string>

namespace whorl {

/// The used peaks as Mascot's peptide mass fingerprint form takes them.
QByteArray mascotPeakList(const std::string& title, const PeakList& peaks);

} // namespace whorl

#pragma once

#include "result/result.h"

#include <QStringList>

namespace whorl {

/// Translated, in a word or two.
QString peptideStatus(const PeptideHit& hit);

/// What MS/MS says of the identified proteins and of others, in translated sentences; none without MS/MS.
QStringList fragmentSentences(const Result& result);

} // namespace whorl

#pragma once

#include "result/result.h"

#include <QStringList>

namespace whorl {

/// One sentence for each end, site and label, the ends first.
QStringList describeFindings(const Hit& hit);
/// The same with each one's chance of being false, and a label's pairs.
QStringList detailFindings(const Hit& hit);
/// Such as "28,918 ± 4 Da".
QString formatIntactMass(const IntactMass& mass);
/// The simplest form, and the others that fit; empty without a sequence.
QString describeForms(const IntactFindings& intact, const IntactMass& mass);
/// The headline first.
QStringList describeIntact(const IntactFindings& intact);

} // namespace whorl

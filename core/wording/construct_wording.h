#pragma once

#include "result/result.h"

#include <QStringList>

namespace whorl {

/// "29" or "40–45", counted from 1.
QString residueNumbers(Stretch stretch);

/// Such as "V29A", or "residues 40–45".
QString siteName(const ConstructSite& site, std::string_view sequence);
/// One sentence on what the spectrum says of it.
QString describeSite(const ConstructSite& site, std::string_view sequence);
/// Such as "A→V at 29, 31 or 34".
QString substitutionName(const Substitution& substitution);

struct ConstructWording {
    /// Empty where nothing speaks against the sequence.
    QString headline;
    QStringList advice;
};

/// For a result whose only hit is significant. It leads with what is not confirmed.
ConstructWording describeConstruct(const Result& result);

} // namespace whorl

#pragma once

#include "wording/verdict_wording.h"

#include <QStringList>

namespace whorl {

/// A result in plain words, translated and never markup.
struct VerdictText {
    /// What is it?
    QString headline;
    /// Can I trust that, or what should I try next? What matters most comes first.
    QStringList reasons;

    [[nodiscard]] QString advice() const { return reasons.join(u' '); }
};

/// `qValue` is the spectrum's among those searched with it, if there are any.
VerdictText describeVerdict(const Result& result, std::optional<double> qValue = {});

/// What a table calls the hit.
QString findingTitle(const Result& result, const Hit& hit);

bool suggestsCollagenPreset(const Result& result);

} // namespace whorl

#pragma once

#include "verdict/confidence.h"
#include "wording/wording.h"

namespace whorl {

/// A result in plain words, translated and never markup. `qValue` is always the spectrum's among those
/// searched with it, if there are any.
struct VerdictText {
    /// What is it?
    QString headline;
    /// Can I trust that, or what should I try next?
    QString advice;
};

VerdictText describeVerdict(const Result& result, std::optional<double> qValue = {});

bool suggestsCollagenPreset(const Result& result);
/// When it was decided, and by which version of Whorl.
QString describeDeciding(const Verdict& verdict);

/// One or two words.
QString verdictLabel(Verdict::Kind kind);

/// "Identified", "Homologue of P02769" and the like.
QString hitStatus(const Result& result, ListedHit listed, std::optional<double> qValue);

/// Which peaks tell a hit from its nearest homologue, or that none do; empty if it has none.
QString homologueSentence(const Result& result, const Hit& hit);

/// For scripts, and never translated: "identified", "possible" or nothing; and the doubts, such as
/// "near-threshold".
std::string confidenceName(const Result& result, const Hit& hit, std::optional<double> qValue);
std::vector<std::string> doubtNames(const Result& result, const Hit& hit, std::optional<double> qValue);

} // namespace whorl

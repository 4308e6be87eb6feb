#pragma once

#include "verdict/confidence.h"
#include "wording/wording.h"

namespace whorl {

/// A result in plain words, translated and never markup. `qValue` is always the spectrum's among those
/// searched with it, if there are any.
struct Verdict {
    /// From the best outcome to the worst.
    enum class Kind : std::uint8_t { Identified, Mixture, Possible, ContaminantOnly, NoMatch, TooFewPeaks };

    Kind kind = Kind::NoMatch;
    /// What is it?
    QString headline;
    /// Can I trust that, or what should I try next?
    QString advice;
};

Verdict verdictOf(const Result& result, std::optional<double> qValue = {});
Verdict::Kind verdictKindOf(const Result& result, std::optional<double> qValue = {});

bool suggestsCollagenPreset(const Result& result);
/// One or two words.
QString verdictLabel(Verdict::Kind kind);

/// Null if there is none. A few peaks of the enzyme are in almost every spectrum, and no finding.
const Hit* notableContaminant(const Result& result);

/// "Identified", "Homologue of P02769" and the like.
QString hitStatus(const Result& result, ListedHit listed, std::optional<double> qValue);

/// Which peaks tell a hit from its nearest homologue, or that none do; empty if it has none.
QString homologueSentence(const Result& result, const Hit& hit);

/// For scripts, and never translated: "identified", "possible" or nothing; and the doubts, such as
/// "near-threshold".
std::string confidenceName(const Result& result, ListedHit listed, std::optional<double> qValue);
std::vector<std::string> doubtNames(const Result& result, const Hit& hit, std::optional<double> qValue);

} // namespace whorl

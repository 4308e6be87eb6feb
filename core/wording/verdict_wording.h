#pragma once

#include "verdict/confidence.h"
#include "wording/wording.h"

namespace whorl {

// The sentences that the answers to all questions are made of: translated, and never markup. `qValue` is
// always the spectrum's among those searched with it, if there are any.

/// An answer's headline, and its advice in sentences, of which some may be empty.
struct Finding {
    QString headline;
    QStringList advice;
};

Finding findingOfOne(const QString& subject, const Result& result, const Hit& hit,
                     std::optional<double> qValue, const QString& ownEvidence = {});

/// `ownAdvice`, which may be empty, goes before that on peaks and settings.
Finding findingOfNothing(const Result& result, const QString& ownAdvice = {});

QString evidenceOf(const Result& result, const Hit& hit);

/// These four are empty where there is nothing to say.
QString intensitySentence(const Result& result, const Hit& hit);
QString reasonsToDoubt(const Result& result, const Hit& hit, std::optional<double> qValue);
QString starterCaution(const Result& result);
QString calibrationCaution(const Hit& hit);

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

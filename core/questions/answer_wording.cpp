#include "questions/answer_wording.h"

#include "questions/question.h"
#include "system/qt_text.h"
#include "taxa/collagen_hint.h"
#include "verdict/confidence.h"
#include "verdict/decision.h"
#include "verdict/fragment_findings.h"
#include "wording/finding_wording.h"
#include "wording/fragment_wording.h"
#include "wording/makeup_wording.h"

namespace whorl {
namespace {

Finding findingOf(const Result& result, std::optional<double> qValue) {
    if (result.makeup.kind != SpectrumKind::Digest) {
        Finding finding = findingOfMakeup(result.makeup);
        if (result.intact && !result.intact->masses.empty()) {
            // Whole cells give too many masses for one of them to lead.
            constexpr std::size_t mostOfOneProtein = 8;
            const QStringList sentences = describeIntact(*result.intact);
            if (!result.intact->accession.empty())
                finding = {sentences.front(), sentences.mid(1)};
            else if (result.intact->masses.size() <= mostOfOneProtein)
                finding = {sentences.front(), sentences.mid(1) << finding.headline << finding.advice};
            else
                finding.advice = sentences + finding.advice;
        }
        if (!namedHits(result).empty())
            finding.advice.append(ask(result.question)->describe(result, qValue).headline);
        return finding;
    }
    if (!result.hasEnoughToSearch())
        return {
            Text::tr("Too few peaks to search: %1 in the mass range.").arg(result.searched.size()),
            {Text::tr(
                "Lower the signal-to-noise threshold, widen the mass range, or measure the spot again.")}};
    return ask(result.question)->describe(result, qValue);
}

} // namespace

bool suggestsCollagenPreset(const Result& result) {
    return !result.settings.digest().forms && looksLikeCollagen(result);
}

QString findingTitle(const Result& result, const Hit& hit) {
    const QString title = ask(result.question)->titleOf(hit);
    return restsOnFragmentsAlone(result, hit) ? Text::tr("%1 (MS/MS only)").arg(title) : title;
}

VerdictText describeVerdict(const Result& result, std::optional<double> qValue) {
    auto [headline, advice] = findingOf(result, qValue);
    const std::vector<const Hit*> found = result.identified();
    const bool isInDoubt = std::ranges::any_of(
        found, [&](const Hit* hit) { return !doubtsAbout(result, *hit, qValue).empty(); });
    advice = (isInDoubt ? advice + fragmentSentences(result) : fragmentSentences(result) + advice)
             << polymerSentence(result);
    if (suggestsCollagenPreset(result))
        advice.prepend(Text::tr("This looks like collagen. The preset \"collagen\" allows for its "
                                "hydroxyproline, and names the species."));
    if (result.settings.decoy) {
        headline = Text::tr("Decoy search: %1").arg(headline);
        advice = QStringList{Text::tr("The sequences were shuffled, so every hit but a contaminant is false. "
                                      "This shows what chance gives.")};
    }
    if (!result.context.rescuedBy.empty())
        advice.prepend(Text::tr("It was found only with %1.").arg(toQt(result.context.rescuedBy)));
    if (!result.scoredWith.empty())
        advice.prepend(Text::tr("%1 digests were scored together.").arg(result.scoredWith.size() + 1));
    advice.removeAll(QString());
    return {headline, advice};
}

} // namespace whorl

#include "questions/question.h"
#include "system/qt_text.h"
#include "wording/finding_wording.h"
#include "wording/taxon_wording.h"

namespace whorl {
namespace {

/// What the database may lack, and the calibration.
QStringList cautionsAbout(const Result& result, const Hit& leading, bool isSure) {
    QString lacking = starterCaution(result);
    if (const StrongestPeaks strongest = result.verdict.strongest;
        lacking.isEmpty() && isSure && strongest.areHalfUnexplained())
        lacking =
            Text::tr("Contaminants aside, %1 of the %2 strongest peaks are unmatched. There may be a second "
                     "protein, or this one may be from a related species that the database lacks.")
                .arg(strongest.count - strongest.explained)
                .arg(strongest.count);
    return {lacking, calibrationCaution(leading)};
}

Finding findingOfSeveral(const Result& result, std::span<const Hit* const> found,
                         std::optional<double> qValue) {
    QStringList sure;
    QStringList possible;
    QStringList advice;
    for (const Hit* hit : found) {
        const QString reasons = reasonsToDoubt(result, *hit, qValue);
        const std::optional<double> intensity = explainedIntensity(result, *hit);
        (reasons.isEmpty() ? sure : possible)
            .append(
                intensity
                    ? Text::tr("%1 (expect %2, %3% of the intensity)")
                          .arg(proteinTitle(hit->protein), formatExpect(hit->expect),
                               QString::number(std::lround(100 * *intensity)))
                    : Text::tr("%1 (expect %2)").arg(proteinTitle(hit->protein), formatExpect(hit->expect)));
        for (const QString& finding : describeFindings(*hit))
            advice.append(proteinTitle(hit->protein) + QStringLiteral(": ") + finding);
        if (!reasons.isEmpty())
            advice.prepend(
                Text::tr("Confirm %1 before relying on it: %2.").arg(proteinTitle(hit->protein), reasons));
    }
    advice.append(Text::tr("Each is significant on peaks of its own."));
    QStringList headline;
    if (sure.size() == 1)
        headline.append(Text::tr("%1: identified.").arg(sure.front()));
    else if (sure.size() > 1)
        headline.append(Text::tr("A mixture of %1 proteins: %2.").arg(sure.size()).arg(sure.join(u"; ")));
    if (!possible.isEmpty())
        headline.append(Text::tr("Possible: %1.").arg(possible.join(u"; ")));
    if (const QString organism = placementSentence(result, *found.front()); !organism.isEmpty())
        advice.append(proteinTitle(found.front()->protein) + QStringLiteral(": ") + organism);
    return {headline.join(u' '), advice + cautionsAbout(result, *found.front(), !sure.isEmpty())};
}

class WhichProtein final : public Question {
public:
    [[nodiscard]] Teaching learnsFromPlate() const override { return Teaching::Everything; }

    [[nodiscard]] Finding describe(const Result& result, std::optional<double> qValue) const override {
        constexpr std::size_t smallDatabase = 1000;
        const std::vector<const Hit*> found = result.identified();
        if (found.empty())
            return findingOfNothing(
                result,
                result.proteinsSearched < smallDatabase && result.settings.organism.empty()
                    ? Text::tr("This database is small: search Swiss-Prot or your organism's proteome.")
                    : QString());
        if (found.size() > 1)
            return findingOfSeveral(result, found, qValue);
        const Hit& hit = *found.front();
        Finding finding = findingOfOne(titleAndOrganism(hit.protein), result, hit, qValue);
        finding.advice << describeFindings(hit) << placementSentence(result, hit)
                       << cautionsAbout(result, hit,
                                        confidenceOf(result, hit, qValue) == Confidence::Identified)
                       << homologueSentence(result, hit) << intensitySentence(result, hit);
        return finding;
    }
};

} // namespace

std::unique_ptr<Question> askWhichProtein() {
    return std::make_unique<WhichProtein>();
}

} // namespace whorl

#include "questions/question.h"
#include "system/qt_text.h"
#include "wording/construct_wording.h"
#include "wording/finding_wording.h"

namespace whorl {
namespace {

class ThisConstruct final : public Question {
public:
    explicit ThisConstruct(Construct construct) : m_construct(std::move(construct)) {
        // In a header of the user's own, such as "His-GFP Y112F", the first word is part of the name.
        ProteinRecord& protein = m_construct.protein;
        if (protein.name.empty() && protein.organism.empty() && !protein.description.empty() &&
            !protein.description.starts_with(protein.accession))
            protein.description = protein.accession + ' ' + protein.description;
    }

    [[nodiscard]] bool searchesDatabases() const override { return false; }
    [[nodiscard]] Teaching learnsFromPlate() const override { return Teaching::Nothing; }

    [[nodiscard]] std::shared_ptr<const SearchSpace>
    openSpace(const SearchSettings& settings, SpaceProvider& provider, const Job& job) const override {
        return provider.openWithSequence(settings, m_construct.protein, job);
    }

    [[nodiscard]] Result answer(Fingerprint fingerprint, const SearchSettings& settings,
                                const SearchSpace& space, const Job& job) const override {
        return checkSequence(std::move(fingerprint), settings, space, m_construct, job);
    }

    [[nodiscard]] Finding describe(const Result& result, std::optional<double> qValue) const override {
        const Hit& hit = result.hits.front();
        const QString onlyThis = Text::tr("Only this sequence was tried. The expect value holds if you chose "
                                          "it before seeing the spectrum.");
        const QString title = proteinTitle(hit.protein);
        if (!hit.isSignificant)
            return {Text::tr("%1 fits no better than chance.").arg(title) + u' ' + evidenceOf(result, hit),
                    {onlyThis}};
        auto [headline, advice] = describeConstruct(result);
        const QStringList findings = describeFindings(hit);
        // Another sequence is worse news than a missing end.
        const bool seemsAnother =
            result.construct &&
            (result.construct->isContradicted() ||
             std::ranges::any_of(result.construct->strangers, [](const StrongStranger& each) {
                 return each.substitution && each.relativeIntensity >= 1;
             }));
        if (std::ranges::any_of(hit.findings, &ProteinFinding::isEnd) && !seemsAnother)
            return {Text::tr("%1 is not whole.").arg(title) + u' ' + findings.front(),
                    findings.mid(1) << headline << evidenceOf(result, hit)};
        advice = findings + advice;
        if (!headline.isEmpty())
            return {headline, advice + QStringList{Text::tr("The rest of the sequence fits."),
                                                   evidenceOf(result, hit)}};
        const QString reasons = reasonsToDoubt(result, hit, qValue);
        return {(reasons.isEmpty() ? Text::tr("%1 fits the spectrum.")
                                   : Text::tr("%1 possibly fits the spectrum."))
                        .arg(title) +
                    u' ' + evidenceOf(result, hit),
                QStringList{reasons.isEmpty()
                                ? QString()
                                : Text::tr("Confirm it before relying on it: %1.").arg(reasons)} +
                    advice + QStringList{onlyThis}};
    }

private:
    Construct m_construct;
};

} // namespace

std::unique_ptr<Question> askWhetherItIs(Construct construct) {
    return std::make_unique<ThisConstruct>(std::move(construct));
}

} // namespace whorl

#include "wording/verdict_wording.h"

#include "scoring/scores.h"
#include "storage/stored_result.h"
#include "system/qt_text.h"

#include <QDateTime>

namespace whorl {
namespace {

QString listMasses(const Result& result, const std::vector<std::uint32_t>& peaks, std::size_t most) {
    QStringList masses;
    for (const std::uint32_t peak : std::span(peaks).first(std::min(peaks.size(), most)))
        masses.append(QString::number(result.peaks[peak].mz, 'f', 2));
    return masses.join(u", ") + (peaks.size() > most ? QStringLiteral(", …") : QString());
}

QString starterSentence(const Result& result) {
    return Text::tr("Only the starter database was searched (%1 proteins).")
        .arg(result.databases.front().proteins);
}

QString doubtText(const Result& result, const Hit& hit, Doubt doubt, std::optional<double> qValue) {
    switch (doubt) {
    case Doubt::NearThreshold:
        return Text::tr("it is near the threshold");
    case Doubt::FewPeptides:
        return countPeptides(hit.matches) == 1
                   ? Text::tr("it rests on one peptide")
                   : Text::tr("it rests on only %1 peptides").arg(countPeptides(hit.matches));
    case Doubt::PlateQValue:
        return Text::tr("among so many spectra chance can give it (q-value %1)")
            .arg(formatExpect(qValue.value_or(0)));
    case Doubt::Contradicted:
        return Text::tr("MS/MS contradicts one of its matches");
    case Doubt::ConstructUnconfirmed:
        return Text::tr("the spectrum does not confirm all of the sequence");
    case Doubt::FewMarkers:
        return Text::tr("it shows too few markers");
    case Doubt::TwoAnimals:
        return Text::tr("a second animal is there");
    case Doubt::StrongestUnexplained:
    case Doubt::StarterRelative:
        break;
    }
    const StrongestPeaks strongest = result.verdict.strongest;
    return Text::tr("contaminants aside, %1 of the %2 strongest peaks are unmatched")
        .arg(strongest.count - strongest.explained)
        .arg(strongest.count);
}

QString whatToTry(const Result& result, const QString& ownAdvice) {
    constexpr std::size_t fewPeaks = 10;
    QStringList advice;
    const ScoreInfo score = scoreInfo(result.settings.score);
    if (score.largestProteinKda > 0 && result.settings.proteinMassKda.high == 0)
        advice.append(
            Text::tr("This score does not allow for a protein's size, so giant proteins win. Limit the "
                     "protein mass to %1 kDa, or use the default score.")
                .arg(score.largestProteinKda));
    else if (searchedOnlyStarter(result))
        advice.append(starterSentence(result) + u' ' +
                      Text::tr("Search Swiss-Prot or your organism's proteome."));
    else if (!ownAdvice.isEmpty())
        advice.append(ownAdvice);
    else if (result.searched.size() < fewPeaks)
        advice.append(
            Text::tr("There are few peaks: lower the signal-to-noise threshold, or measure again."));
    else if (result.settings.organism.empty())
        advice.append(
            Text::tr("Try naming the organism, and check the enzyme and the cysteine modification."));
    else
        advice.append(Text::tr("Check the enzyme and the cysteine modification, or search all organisms."));
    std::vector<std::uint32_t> precursors = peaksWorthFragmenting(result);
    std::erase_if(precursors, [&](std::uint32_t peak) { return result.fragmentsOf(peak) != nullptr; });
    precursors.resize(std::min<std::size_t>(precursors.size(), 5));
    if (!precursors.empty())
        advice.append(
            Text::tr("For MS/MS, fragment %1.").arg(listMasses(result, precursors, precursors.size())));
    return advice.join(u' ');
}

} // namespace

QString evidenceOf(const Result& result, const Hit& hit) {
    return Text::tr("Expect %1, %2 of %3 peaks, %4% of the sequence.")
        .arg(formatExpect(hit.expect))
        .arg(hit.matches.size())
        .arg(result.searched.size())
        .arg(std::lround(hit.coveragePercent));
}

QString intensitySentence(const Result& result, const Hit& hit) {
    const std::optional<double> intensity = explainedIntensity(result, hit);
    return intensity ? Text::tr("Its peaks hold %1% of the intensity.").arg(std::lround(100 * *intensity))
                     : QString();
}

QString reasonsToDoubt(const Result& result, const Hit& hit, std::optional<double> qValue) {
    QStringList reasons;
    for (const Doubt doubt : doubtsAbout(result, hit, qValue))
        reasons.append(doubtText(result, hit, doubt, qValue));
    reasons.removeDuplicates();
    return reasons.join(u"; ");
}

Finding findingOfOne(const QString& subject, const Result& result, const Hit& hit,
                     std::optional<double> qValue, const QString& ownEvidence) {
    const QString reasons = reasonsToDoubt(result, hit, qValue);
    const QString evidence = u' ' + (ownEvidence.isEmpty() ? evidenceOf(result, hit) : ownEvidence);
    if (reasons.isEmpty())
        return {Text::tr("%1: identified.").arg(subject) + evidence, {}};
    return {Text::tr("%1: possible.").arg(subject) + evidence,
            {Text::tr("Confirm it before relying on it: %1.").arg(reasons)}};
}

Finding findingOfNothing(const Result& result, const QString& ownAdvice) {
    if (const Hit* contaminant = result.onlyContaminant())
        return {Text::tr("Only a contaminant was found: %1.").arg(titleAndOrganism(contaminant->protein)),
                {whatToTry(result, ownAdvice)}};
    QString headline = Text::tr("No significant match.");
    if (std::isfinite(result.bestExpect())) {
        const QString best =
            result.hits.front().isContaminant
                ? Text::tr("Contaminants aside, the best candidate has expect %1, which chance can explain.")
                : Text::tr("The best candidate has expect %1, which chance can explain.");
        headline += u' ' + best.arg(formatExpect(result.bestExpect()));
    }
    return {headline, {whatToTry(result, ownAdvice)}};
}

QString starterCaution(const Result& result) {
    return searchedOnlyStarter(result) ? starterSentence(result) + u' ' +
                                             Text::tr("The sample may be a related protein that it lacks.")
                                       : QString();
}

QString calibrationCaution(const Hit& hit) {
    constexpr double notableDriftPpm = 100;
    return std::abs(hit.calibration.offsetPpm) < notableDriftPpm
               ? QString()
               : Text::tr("The calibration is off by %1 ppm, which was allowed for.")
                     .arg(std::lround(hit.calibration.offsetPpm));
}

QString describeDeciding(const Verdict& verdict) {
    const QString version = toQt(verdict.decidedBy);
    return verdict.decidedAt == 0
               ? Text::tr("Searched with Whorl %1.").arg(version)
               : Text::tr("Searched with Whorl %1 on %2.")
                     .arg(version,
                          QDateTime::fromSecsSinceEpoch(verdict.decidedAt).toString(u"yyyy-MM-dd HH:mm"));
}

QString verdictLabel(Verdict::Kind kind) {
    switch (kind) {
    case Verdict::Kind::Identified:
        return Text::tr("Identified");
    case Verdict::Kind::Mixture:
        return Text::tr("Mixture");
    case Verdict::Kind::Possible:
        return Text::tr("Possible");
    case Verdict::Kind::ContaminantOnly:
        return Text::tr("Contaminant only");
    case Verdict::Kind::NoMatch:
        return Text::tr("No match");
    case Verdict::Kind::TooFewPeaks:
        break;
    }
    return Text::tr("Too few peaks");
}

QString hitStatus(const Result& result, ListedHit listed, std::optional<double> qValue) {
    const Hit& hit = *listed.hit;
    if (listed.lead)
        return Text::tr("Homologue of %1").arg(toQt(listed.lead->protein.accession));
    if (hit.isContaminant)
        return hit.isSignificant ? Text::tr("Contaminant") : Text::tr("Contaminant, not significant");
    if (result.construct && result.construct->isContradicted())
        return Text::tr("Contradicted");
    if (hit.component > 0)
        return verdictLabel(doubtsAbout(result, hit, qValue).empty() ? Verdict::Kind::Identified
                                                                     : Verdict::Kind::Possible);
    return hit.isSignificant ? Text::tr("No peaks of its own") : Text::tr("Not significant");
}

QString homologueSentence(const Result& result, const Hit& hit) {
    if (hit.homologues.empty())
        return {};
    const Hit& nearest = hit.homologues.front();
    const QString accession = toQt(nearest.protein.accession);
    const QString named = nearest.protein.organism.empty()
                              ? accession
                              : QStringLiteral("%1 (%2)").arg(accession, toQt(nearest.protein.organism));
    const std::vector<std::uint32_t> peaks = separatingPeaks(hit, nearest);
    if (peaks.empty())
        return Text::tr("No peak tells it from its homologue %1.").arg(named);
    if (peaks.size() == 1)
        return Text::tr("Only the peak %1 tells it from its nearest homologue, %2.")
            .arg(listMasses(result, peaks, 1), named);
    return Text::tr("%1 peaks (%2) tell it from its nearest homologue, %3.")
        .arg(QString::number(peaks.size()), listMasses(result, peaks, 3), named);
}

std::string confidenceName(const Result& result, const Hit& hit, std::optional<double> qValue) {
    return std::string(nameOf(confidenceOf(result, hit, qValue)));
}

std::vector<std::string> doubtNames(const Result& result, const Hit& hit, std::optional<double> qValue) {
    std::vector<std::string> names;
    for (const Doubt doubt : doubtsAbout(result, hit, qValue))
        names.emplace_back(nameOf(doubt));
    return names;
}

} // namespace whorl

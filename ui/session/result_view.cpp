#include "session/result_view.h"

#include "search/recalibration.h"
#include "system/qt_text.h"
#include "wording/wording.h"

namespace whorl::ui {

ResultView::ResultView(Sample shown, const Hit* chosen, std::optional<double> plateQValue)
    : sample(std::move(shown)), result(sample.result), qValue(plateQValue) {
    if (!result)
        result = std::make_shared<Result>(
            Result{.peaks = withDriftRemoved(sample.processed->peaks, sample.shownDrift())});
    const std::vector<const Hit*> reported = reportedHits(*result, sample.review().decision);
    hit = chosen ? chosen : reported.empty() ? result->leadingHit() : reported.front();
    roles = assignPeakRoles(*result, hit);
    if (hit)
        predicted = predictedPeptides(*result, *hit);
}

double ResultView::uncalibrated(double mz) const {
    return sample.processed->internal.calibration.measured(sample.shownDrift().measured(mz));
}

double ResultView::calibrated(double fileMz) const {
    return sample.shownDrift().corrected(sample.processed->internal.calibration.corrected(fileMz));
}

std::optional<double> ResultView::errorPpmOf(std::size_t peak) const {
    const PeakRole& role = roles[peak];
    const double shiftDa = ionShiftDa(result->settings.ion);
    if (role.stray)
        return errorPpm(result->neutralMassDa(peak) + shiftDa, role.stray->massDa + shiftDa);
    return role.match ? std::optional(result->errorPpm(*role.match)) : std::nullopt;
}

QString ResultView::peptideText(const Hit& owner, const Peptide& peptide) {
    const std::string& sequence = owner.protein.sequence;
    const auto residue = [&](std::size_t at) {
        return at < sequence.size() ? QChar(QLatin1Char(sequence[at])) : QChar(u'–');
    };
    return QString(residue(std::size_t{peptide.stretch.begin} - 1)) + u'.' +
           toQt(peptide.stretch.of(sequence)) + u'.' + residue(peptide.stretch.end);
}

QString ResultView::modificationsText(const Peptide& peptide, const SecondPassMatch* secondPass) const {
    return !peptide.isModified() && !secondPass
               ? QString()
               : modificationsOf(result->settings.digest().allVariable(), peptide, secondPass);
}

QString ResultView::describePeak(std::size_t index) const {
    const Peak& peak = peaks()[index];
    const PeakRole& role = roles[index];
    QStringList lines{
        QStringLiteral("m/z %1 · %2").arg(QString::number(peak.mz, 'f', 4), roleLabel(peak, role))};
    if (peak.signalToNoise > 0)
        lines.append(Text::tr("Signal to noise %1").arg(peak.signalToNoise, 0, 'f', 1));
    if (role.match) {
        const Peptide& peptide = role.match->peptide;
        lines.append(QStringLiteral("%1 (%2–%3)")
                         .arg(peptideText(*role.hit, peptide))
                         .arg(peptide.stretch.begin + 1)
                         .arg(peptide.stretch.end));
        lines.append(role.hit == hit ? QString() : proteinTitle(role.hit->protein));
        lines.append(modificationsText(peptide, role.secondPass));
        lines.append(Text::tr("Error %1 ppm; %2 ppm after drift")
                         .arg(result->errorPpm(*role.match), 0, 'f', 1)
                         .arg(result->residualPpm(*role.hit, *role.match), 0, 'f', 1));
    } else if (role.stray) {
        lines.append(toQt(role.stray->sequence));
    }
    if (const FragmentResult* fragments = result->fragmentsOf(index))
        lines.append(fragments->identified() ? Text::tr("MS/MS: %1, expect %2")
                                                   .arg(toQt(fragments->identified()->sequence()),
                                                        formatExpect(fragments->identified()->expect))
                                             : Text::tr("MS/MS: no significant peptide"));
    lines.append(flagLabel(peak.flag));
    lines.removeAll(QString());
    return lines.join(u'\n');
}

SpotMark ResultView::mark() const {
    return isSearched() ? SpotMark(verdictKindOf(*result, qValue), sample.review().decision) : SpotMark();
}

} // namespace whorl::ui

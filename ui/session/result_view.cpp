#include "session/result_view.h"

#include "base/numeric.h"
#include "search/recalibration.h"
#include "system/qt_text.h"
#include "wording/database_notes.h"
#include "wording/finding_wording.h"
#include "wording/wording.h"
#include "workspace/spots.h"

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
    for (const Assignment& assignment : sample.assignments) {
        constexpr double samePeakPpm = 50;
        const double mz = calibrated(assignment.mz);
        if (const std::size_t peak = peaks().empty() ? 0 : nearestIndex(peaks(), mz, &Peak::mz);
            peak < peaks().size() && std::abs(peaks()[peak].mz - mz) < samePeakPpm * ppm * mz)
            assignments[peak] = assignment;
    }
}

std::vector<ResultView> ResultView::ofReportedProteins() const {
    const std::vector<const Hit*> reported = reportedHits(*result, sample.review().decision);
    std::vector<ResultView> views;
    if (hit &&
        (std::ranges::count(reported, hit) > 0 || (hit->isSignificant && !sample.review().decision &&
                                                   (!hit->isContaminant || result->onlyContaminant()))))
        views.push_back(*this);
    for (const Hit* other : reported) {
        const bool isShown = other == hit || std::ranges::any_of(other->homologues, [&](const Hit& each) {
                                 return &each == hit;
                             });
        if (views.empty() || !isShown)
            views.emplace_back(sample, other, qValue);
    }
    if (views.empty()) {
        ResultView& bare = views.emplace_back(*this);
        bare.hit = nullptr;
        bare.roles = assignPeakRoles(*result, nullptr);
        bare.predicted.clear();
    }
    return views;
}

std::optional<Stretch> ResultView::stretchOf(const Assignment& assignment) const {
    const Stretch stretch = assignment.stretch;
    return hit && assignment.accession == hit->protein.accession && stretch.begin < stretch.end &&
                   stretch.end <= hit->protein.sequence.size()
               ? std::optional(stretch)
               : std::nullopt;
}

QStringList ResultView::describeSequence() const {
    if (!hit)
        return {};
    QStringList lines{describeHit(*hit)};
    std::vector<Match> all;
    for (const PeakRole& role : matchesOf(*hit))
        all.push_back(*role.match);
    const std::size_t own = all.size();
    for (const auto& each : assignments) {
        if (const std::optional<Stretch> stretch = stretchOf(each.second))
            all.push_back({.peptide = {.stretch = *stretch}});
    }
    if (all.size() > own)
        lines.append(Text::tr("With the peaks that the user assigned (%1), %2% of the sequence is covered.")
                         .arg(all.size() - own)
                         .arg(std::lround(coveragePercent(all, hit->protein.sequence.size()))));
    return lines + detailFindings(*hit);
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

VerdictText ResultView::verdict() const {
    VerdictText text = reviewedVerdict(sample, qValue);
    QStringList warnings;
    for (const std::string& warning : result->warnings)
        warnings.append(toQt(warning));
    // Where nothing was found, a warning is the likeliest cause.
    const bool warningsLead = result->identified().empty() && result->makeup.kind == SpectrumKind::Digest &&
                              !sample.review().decision;
    text.reasons = warningsLead ? warnings + text.reasons : text.reasons + warnings;
    for (const DatabaseInfo& database : result->databases)
        text.reasons += databaseNotes(database);
    return text;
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
        lines.append(Text::tr("Error %1 ppm; %2 ppm when corrected for the calibration")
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
    if (assignments.contains(index))
        lines.append(Text::tr("Assigned by the user: %1").arg(toQt(assignments.at(index).label)));
    lines.removeAll(QString());
    return lines.join(u'\n');
}

SpotMark ResultView::mark() const {
    return isSearched() ? SpotMark(verdictKindOf(*result, qValue), sample.review().decision) : SpotMark();
}

} // namespace whorl::ui

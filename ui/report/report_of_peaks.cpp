#include "explain/peptide_lists.h"
#include "models/result_rows.h"
#include "report/report.h"
#include "system/qt_text.h"
#include "wording/wording.h"

namespace whorl::ui {

void Report::writePeptides(const ResultView& view) {
    std::vector<Row> rows = peakRows(view, false);
    std::erase_if(rows, [&](const Row& row) {
        const auto peak = static_cast<std::size_t>(row.key);
        const auto own = view.assignments.find(peak);
        return own == view.assignments.end() ? view.roles[peak].kind != PeakRole::Kind::Matched
                                             : !view.stretchOf(own->second);
    });
    if (rows.empty() || !m_facility.prints(Section::Peaks))
        return;
    m_flow->heading(Text::tr("Matched peptides of %1").arg(proteinTitle(view.hit->protein)), 90);

    const bool isRecalibrated =
        view.sample.processing.hitDrift ||
        std::abs(view.uncalibrated(Calibration::pivotMz) - Calibration::pivotMz) > 1e-6;
    m_flow->text((isRecalibrated ? Text::tr("m/z and its error in ppm are given after recalibration.")
                                 : Text::tr("m/z and its error in ppm are as measured.")) +
                     u' ' +
                     Text::tr("The corrected error leaves out the calibration error that all matches share."),
                 PageFlow::Style::Note);
    m_flow->table(peakColumns(),
                  {{PeakMz},

                   {PeakRoleName, 12},
                   {PeakPeptide, 22},
                   {PeakPosition},
                   {PeakCalculatedMz},
                   {PeakError},
                   {PeakResidual},
                   {PeakModifications, 12}},
                  rows);
}

void Report::writeOtherPeaks(const ResultView& view) {
    std::map<QString, QStringList> massesByRole;
    for (std::size_t peak = 0; peak < view.peaks().size(); ++peak) {
        const PeakRole& role = view.roles[peak];
        const auto own = view.assignments.find(peak);
        const bool isAssigned = own != view.assignments.end();
        const bool isListedAbove =
            isAssigned ? view.stretchOf(own->second).has_value() : role.kind < PeakRole::Kind::Contaminant;
        if (isListedAbove || (role.kind == PeakRole::Kind::NotSearched && !isAssigned &&
                              view.peaks()[peak].status != PeakStatus::Excluded))
            continue;
        const QString remark = isAssigned ? toQt(own->second.label) : flagLabel(view.peaks()[peak].flag);
        massesByRole[isAssigned ? Text::tr("Explained by hand") : roleLabel(view.peaks()[peak], role)].append(
            QString::number(view.peaks()[peak].mz, 'f', 3) +
            (remark.isEmpty() ? QString() : QStringLiteral(" (%1)").arg(remark)));
    }
    if (massesByRole.empty() || !m_facility.prints(Section::Peaks))
        return;
    QList<std::pair<QString, QString>> lines;
    for (const auto& [role, masses] : massesByRole)
        lines.append({QStringLiteral("%1 (%2)").arg(role).arg(masses.size()), masses.join(u", ")});
    m_flow->heading(view.hit ? Text::tr("Other peaks") : Text::tr("Peaks"), 30);
    m_flow->facts(lines);
}

void Report::writeUnseen(const ResultView& view) {
    constexpr std::size_t mostUnseen = 12;
    if (!view.hit || !view.hit->isSignificant || view.result->settings.digest().forms)
        return;
    const std::vector<ListedPeptide> unseen = unseenPeptides(*view.result, *view.hit);
    if (unseen.empty() || !m_facility.prints(Section::Peaks))
        return;
    const std::span<const ListedPeptide> shown = std::span(unseen).first(std::min(mostUnseen, unseen.size()));
    m_flow->heading(Text::tr("Peptides that were not seen"));
    m_flow->table(listedPeptideColumns(),
                  {{ListedMz},
                   {ListedPosition},
                   {ListedSequence, 3},
                   {ListedMissed},
                   {ListedModifications, 1},
                   {ListedLikelihood}},
                  listedPeptideRows(view.result->settings, view.hit->protein, shown));
    m_flow->text(
        Text::tr("The %1 most detectable of %2. Those whose residues other peptides cover are faint.")
            .arg(shown.size())
            .arg(unseen.size()),
        PageFlow::Style::Note);
}

} // namespace whorl::ui

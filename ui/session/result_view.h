#pragma once

#include "questions/answer_wording.h"
#include "result/peak_roles.h"
#include "support/marks.h"
#include "workspace/spots.h"

#include <QString>
#include <QStringList>

#include <map>

namespace whorl::ui {

/// One sample with one of its hits looked at: all that a plot, a table or a report draws. Its pointers lead
/// into the result that it holds.
struct ResultView {
    Sample sample;
    /// Never null. Before a search it has the peaks and nothing else.
    std::shared_ptr<const Result> result = std::make_shared<Result>();
    const Hit* hit = nullptr;
    std::vector<PeakRole> roles;
    std::vector<Peptide> predicted;
    /// The user's, by the index of their peaks.
    std::map<std::size_t, Assignment> assignments;
    /// Among the spectra that were searched with it, if there are any.
    std::optional<double> qValue;

    ResultView() = default;
    /// With the hit that a person chose, or else the leading one, unless one is given.
    explicit ResultView(Sample shown, const Hit* chosen = nullptr, std::optional<double> plateQValue = {});

    /// One for each protein that is reported, this view's hit first. Without any, one view with no hit.
    [[nodiscard]] std::vector<ResultView> ofReportedProteins() const;

    [[nodiscard]] bool isEmpty() const { return !sample.spectrum; }
    [[nodiscard]] bool isSearched() const { return sample.result != nullptr; }
    [[nodiscard]] SpotMark mark() const;
    [[nodiscard]] const PeakList& peaks() const { return result->peaks; }
    /// Where a peak lies on the file's own scale, which edits refer to.
    [[nodiscard]] double uncalibrated(double mz) const;
    [[nodiscard]] double calibrated(double fileMz) const;
    /// Measured minus calculated, for a peak that a protein or a contaminant explains.
    [[nodiscard]] std::optional<double> errorPpmOf(std::size_t peak) const;

    /// "K.LVNELTEFAK.T", with the residues on either side.
    [[nodiscard]] static QString peptideText(const Hit& owner, const Peptide& peptide);
    [[nodiscard]] QString modificationsText(const Peptide& peptide,
                                            const SecondPassMatch* secondPass = nullptr) const;
    /// The stretch of the hit that an assignment names; none for a mere label, or for another protein.
    [[nodiscard]] std::optional<Stretch> stretchOf(const Assignment& assignment) const;
    /// The hit, its coverage with and without the user's assignments, and its findings.
    [[nodiscard]] QStringList describeSequence() const;
    /// With the warnings of the search and of its databases among the reasons. Only for a searched sample.
    [[nodiscard]] VerdictText verdict() const;
    /// Several lines, for a tooltip or a screen reader.
    [[nodiscard]] QString describePeak(std::size_t peak) const;
};

} // namespace whorl::ui

#pragma once

#include "fragments/annotation.h"
#include "plots/zoom_canvas.h"

namespace whorl::ui {

/// One MS/MS spectrum annotated with one peptide: its sequence ladder, its ions, and their errors.
class FragmentPlot : public ZoomCanvas {
    Q_OBJECT

public:
    FragmentPlot();

    /// `hit` may be null.
    void setSpectrum(const FragmentResult& spectrum, const PeptideHit* hit, const DigestSettings& digest);
    [[nodiscard]] const std::vector<AnnotatedPeak>& annotations() const { return m_annotations; }
    [[nodiscard]] QSize exportSize() const override { return size().expandedTo({900, 340}); }

protected:
    [[nodiscard]] Frame mzFrame() const override;
    void rebuild() override;
    void paintOver(QPainter& painter) override;
    bool event(QEvent* event) override;

private:
    [[nodiscard]] QColor colourOf(const FragmentIon& ion) const;
    void paintLadder(QPainter& painter, const QRectF& strip) const;
    void paintPeaks(QPainter& painter) const;
    void paintLabels(QPainter& painter) const;
    void paintErrors(QPainter& painter) const;

    Profile m_peaks;
    std::optional<PeptideHit> m_hit;
    std::vector<AnnotatedPeak> m_annotations;
    QCPAxisRect* m_ions = nullptr;
    QCPAxisRect* m_errors = nullptr;
};

} // namespace whorl::ui

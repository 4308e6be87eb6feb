#include "panels/spot_preview.h"

#include "plots/spectrum_plot.h"
#include "widgets/controls.h"
#include "workspace/spots.h"

#include <QBoxLayout>

namespace whorl::ui {

SpotPreview::SpotPreview(const Selection& selection)
    : m_selection(selection), m_verdict(plainLabel({}, QStringLiteral("spotVerdict"))),
      m_plot(named(new SpectrumPlot, QStringLiteral("spotPlot"), tr("Spectrum of the selected spot"))) {
    m_plot->hideOverview();
    m_plot->setMinimumSize(220, 170);
    m_verdict->setAlignment(Qt::AlignTop);
    m_verdict->setMinimumHeight(2 * fontMetrics().lineSpacing());
    setLayout(column({m_verdict, m_plot}, 1));
    layout()->setContentsMargins(4, 0, 0, 0);
    layout()->setSpacing(2);

    for (const auto signal : {&Selection::viewChanged, &Selection::qValueChanged, &Selection::reviewChanged})
        connect(&selection, signal, this, &SpotPreview::reload);
}

void SpotPreview::reload() {
    constexpr qsizetype longestText = 300;
    if (!isVisible())
        return;
    const ResultView& view = m_selection.view();
    const VerdictText verdict = view.isSearched() ? view.verdict() : VerdictText{tr("Not searched yet.")};
    const bool needsReason =
        view.isSearched() && (verdictKindOf(*view.result, view.qValue) == Verdict::Kind::Possible ||
                              suggestsCollagenPreset(*view.result));
    m_verdict->setText(view.isEmpty() ? QString()
                                      : (labelOf(view.sample) + QStringLiteral(": ") + verdict.headline +
                                         (needsReason ? u' ' + verdict.reasons.value(0) : QString()))
                                            .left(longestText));
    m_plot->setView(view);
}

void SpotPreview::showEvent(QShowEvent* /*event*/) {
    reload();
}

} // namespace whorl::ui

#include "panels/fragment_panel.h"

#include "models/fragment_rows.h"
#include "plots/fragment_plot.h"
#include "system/qt_text.h"
#include "widgets/controls.h"
#include "widgets/narrow_combo.h"
#include "widgets/table.h"
#include "wording/wording.h"

#include <QBoxLayout>
#include <QLabel>
#include <QSplitter>
#include <QTreeView>

namespace whorl::ui {

FragmentPanel::FragmentPanel(Session& session)
    : m_session(session), m_spectra(named(new NarrowCombo, QStringLiteral("precursors"), tr("Precursor"))),
      m_caption(hintLabel({}, QStringLiteral("fragmentCaption"))), m_plot(new FragmentPlot),
      m_model(new RowsModel(peptideColumns(), this)),
      m_peptides(new Table(QStringLiteral("peptides"), tr("Candidate peptides"), m_model)) {
    m_spectra->setMinimumContentsLength(24);
    m_caption->setWordWrap(false);
    m_caption->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_peptides->hideColumn(PeptidePrecursor);
    m_peptides->setMinimumHeight(3 * fontMetrics().height() + 14);
    auto* both = new QSplitter(Qt::Vertical);
    both->setObjectName(QStringLiteral("fragmentSplitter"));
    both->addWidget(m_plot);
    both->addWidget(m_peptides);
    both->setSizes({7500, 2500});
    setLayout(column({row({m_spectra, m_caption}, 1), both}, 1));
    layout()->setContentsMargins(2, 2, 2, 2);
    layout()->setSpacing(2);

    connect(&session.selection, &Selection::viewChanged, this, &FragmentPanel::listSpectra);
    connect(&session.selection, &Selection::peakChanged, this, &FragmentPanel::followPeak);
    connect(m_spectra, &QComboBox::activated, this, [this] {
        showSpectrum();
        m_session.selection.selectPeak(shownSpectrum()->peak);
    });
    connect(m_peptides->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            &FragmentPanel::showPeptide);
}

const FragmentResult* FragmentPanel::shownSpectrum() const {
    const std::vector<FragmentResult>& all = m_session.selection.view().result->fragments;
    const auto index = static_cast<std::size_t>(m_spectra->currentIndex());
    return index < all.size() ? &all[index] : nullptr;
}

void FragmentPanel::listSpectra() {
    const ResultView& view = m_session.selection.view();
    m_spectra->clear();
    for (const FragmentResult& spectrum : view.result->fragments) {
        const PeptideHit* hit = spectrum.identified();
        m_spectra->addItem(
            QStringLiteral("%1 · %2").arg(QString::number(spectrum.precursorMz, 'f', 2),
                                          hit ? toQt(hit->sequence()) : tr("not significant")));
        m_spectra->setItemData(m_spectra->count() - 1, plainToolTip(toQt(spectrum.spectrum)),
                               Qt::ToolTipRole);
    }
    const std::vector<FragmentResult>& all = view.result->fragments;
    if (const auto first = std::ranges::find_if(all, &FragmentResult::identified); first != all.end())
        m_spectra->setCurrentIndex(static_cast<int>(first - all.begin()));
    showSpectrum();
}

void FragmentPanel::followPeak() {
    const Result& result = *m_session.selection.view().result;
    const std::optional<std::size_t> peak = m_session.selection.peak();
    const FragmentResult* spectrum = peak ? result.fragmentsOf(*peak) : nullptr;
    if (spectrum && shownSpectrum()->peak != peak) {
        m_spectra->setCurrentIndex(static_cast<int>(spectrum - result.fragments.data()));
        showSpectrum();
    }
}

void FragmentPanel::showSpectrum() {
    const FragmentResult* spectrum = shownSpectrum();
    std::vector<Row> rows;
    for (std::size_t i = 0; spectrum && i < spectrum->hits.size(); ++i)
        rows.push_back(peptideRow(*spectrum, &spectrum->hits[i], std::ssize(rows)));
    m_model->setRows(std::move(rows));
    if (const PeptideHit* hit = spectrum ? peptideToShow(m_session.selection.view(), *spectrum) : nullptr)
        m_peptides->selectionModel()->setCurrentIndex(m_model->indexOf(hit - spectrum->hits.data()),
                                                      QItemSelectionModel::ClearAndSelect |
                                                          QItemSelectionModel::Rows);
    else
        showPeptide();
}

void FragmentPanel::showPeptide() {
    const Result& result = *m_session.selection.view().result;
    const FragmentResult* spectrum = shownSpectrum();
    if (!spectrum) {
        m_caption->setText(tr("This spot has no MS/MS spectrum. Drop one on its peak."));
        m_plot->setSpectrum({}, nullptr, {});
        return;
    }
    const auto index = static_cast<std::size_t>(m_peptides->currentIndex().row());
    const PeptideHit* hit = index < spectrum->hits.size() ? &spectrum->hits[index] : nullptr;
    m_caption->setText(describeFragments(result, *spectrum, hit));
    m_plot->setSpectrum(*spectrum, hit, result.settings.digest());
}

} // namespace whorl::ui

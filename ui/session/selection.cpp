#include "session/selection.h"

namespace whorl::ui {

Selection::Selection(const Document& document) : m_document(document) {
    connect(&document, &Document::currentChanged, this, &Selection::follow);
    connect(&document, &Document::sampleChanged, this, &Selection::follow);
}

void Selection::follow() {
    const Sample now = m_document.current() ? *m_document.current() : Sample{};
    const Sample& before = m_view.sample;
    const bool isSameSample = now.id == before.id && now.spectrum == before.spectrum;
    if (isSameSample && now.processed == before.processed && now.result == before.result) {
        // No view draws the notes, but the report prints them.
        m_view.sample.notes = now.notes;
        return;
    }
    const double selectedMz = isSameSample && m_peak ? m_view.uncalibrated(m_view.peaks()[*m_peak].mz) : 0;
    if (!isSameSample)
        m_chosenAccession.clear();
    m_view = now.spectrum ? ResultView(now, now.result ? now.result->findHit(m_chosenAccession) : nullptr)
                          : ResultView();

    constexpr double samePeakDa = 0.05;
    m_peak.reset();
    for (std::size_t i = 0; selectedMz > 0 && i < m_view.peaks().size(); ++i) {
        if (std::abs(m_view.uncalibrated(m_view.peaks()[i].mz) - selectedMz) < samePeakDa)
            m_peak = i;
    }
    emit viewChanged();
    emit peakChanged();
}

void Selection::selectHit(const Hit* hit) {
    if (!hit || hit == m_view.hit)
        return;
    m_chosenAccession = hit->protein.accession;
    m_view = ResultView(m_view.sample, hit);
    emit viewChanged();
    emit peakChanged();
}

void Selection::selectPeak(std::optional<std::size_t> peak) {
    if (peak >= m_view.peaks().size())
        peak.reset();
    if (std::exchange(m_peak, peak) != peak)
        emit peakChanged();
}

} // namespace whorl::ui

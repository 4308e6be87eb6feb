#include "session/selection.h"

namespace whorl::ui {

Selection::Selection(const Document& document) : m_document(document) {
    connect(&document, &Document::currentChanged, this, &Selection::follow);
    connect(&document, &Document::sampleChanged, this, &Selection::follow);
    m_qValueSoon.setSingleShot(true);
    m_qValueSoon.setInterval(200);
    connect(&m_qValueSoon, &QTimer::timeout, this, &Selection::followQValue);
    const auto soon = [this] {
        if (!m_qValueSoon.isActive())
            m_qValueSoon.start();
    };
    connect(&document, &Document::sampleChanged, this, soon);
    connect(&document, &Document::listChanged, this, soon);
}

std::optional<double> Selection::currentQValue() const {
    const std::vector<Sample>& samples = m_document.samples();
    const Sample* current = m_document.current();
    return current ? qValuesOf(samples)[static_cast<std::size_t>(current - samples.data())] : std::nullopt;
}

void Selection::followQValue() {
    if (const std::optional<double> now = currentQValue(); std::exchange(m_view.qValue, now) != now)
        emit qValueChanged();
}

void Selection::follow() {
    const Sample now = m_document.current() ? *m_document.current() : Sample{};
    const Sample& before = m_view.sample;
    const bool isSameSample = now.id == before.id && now.spectrum == before.spectrum;
    if (isSameSample && now.processed == before.processed && now.result == before.result &&
        now.assignments == before.assignments) {
        const bool isReviewed = now.facts != before.facts || now.decision != before.decision;
        m_view.sample = now;
        if (isReviewed)
            emit reviewChanged();
        return;
    }
    const double selectedMz = isSameSample && m_peak ? m_view.uncalibrated(m_view.peaks()[*m_peak].mz) : 0;
    if (!isSameSample)
        m_chosenAccession.clear();
    m_view = now.spectrum ? ResultView(now, now.result ? now.result->findHit(m_chosenAccession) : nullptr,
                                       currentQValue())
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
    m_view = ResultView(m_view.sample, hit, m_view.qValue);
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

#pragma once

#include "session/document.h"
#include "session/result_view.h"

#include <QTimer>

namespace whorl::ui {

/// The hit and the peak that are looked at. One selection runs through every view, and outlasts a new search.
class Selection : public QObject {
    Q_OBJECT

public:
    explicit Selection(const Document& document);

    [[nodiscard]] const ResultView& view() const { return m_view; }
    [[nodiscard]] std::optional<std::size_t> peak() const { return m_peak; }

    /// One of the current result's hits or homologues.
    void selectHit(const Hit* hit);
    void selectPeak(std::optional<std::size_t> peak);

signals:
    void viewChanged();
    void peakChanged();
    /// Nothing else of the view has changed.
    void qValueChanged();
    /// The sample's name or the decision on it, and nothing else.
    void reviewChanged();

private:
    void follow();
    [[nodiscard]] std::optional<double> currentQValue() const;
    void followQValue();

    const Document& m_document;
    ResultView m_view;
    /// Every result of a plate moves the q-values of all.
    QTimer m_qValueSoon;
    std::optional<std::size_t> m_peak;
    /// Empty while the user has not chosen, so that the view goes with the leading hit.
    std::string m_chosenAccession;
};

} // namespace whorl::ui

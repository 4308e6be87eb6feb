#pragma once

#include "models/rows_model.h"
#include "session/session.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace whorl::ui {

class Table;

class FragmentPlot;

/// The MS/MS spectrum of the selected peak, with its rival peptides.
class FragmentPanel : public QWidget {
    Q_OBJECT

public:
    explicit FragmentPanel(Session& session);

    [[nodiscard]] FragmentPlot* plot() const { return m_plot; }

private:
    [[nodiscard]] const FragmentResult* shownSpectrum() const;
    void listSpectra();
    void followPeak();
    void showSpectrum();
    void showPeptide();

    Session& m_session;
    QComboBox* m_spectra;
    QLabel* m_caption;
    FragmentPlot* m_plot;
    RowsModel* m_model;
    Table* m_peptides;
};

} // namespace whorl::ui

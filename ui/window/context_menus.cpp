#include "window/context_menus.h"

#include "panels/comparison_page.h"
#include "panels/coverage_panel.h"
#include "panels/hits_panel.h"
#include "panels/peaks_panel.h"
#include "panels/plate_page.h"
#include "panels/sidebar.h"
#include "panels/spectrum_page.h"
#include "plots/coverage_map.h"
#include "plots/spectrum_plot.h"
#include "widgets/table.h"
#include "window/exporter.h"
#include "window/main_window.h"

#include <QMenu>

namespace whorl::ui {
namespace {

QMenu* popUpMenu(QWidget* parent) {
    auto* menu = new QMenu(parent);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    return menu;
}

} // namespace

ContextMenus::ContextMenus(MainWindow& window, Commands& commands, Exporter& exporter)
    : QObject(&commands), m_window(window), m_session(window.session()), m_actions(commands.shared()),
      m_exporter(exporter) {
    const SpectrumPage* page = m_window.spectrumPage();
    connect(page->plot(), &SpectrumPlot::menuRequested, this, &ContextMenus::popUpPeakMenu);
    connect(page->peaks()->table(), &QWidget::customContextMenuRequested, this,
            [this, page](QPoint position) {
                popUpPeakMenu(page->peaks()->table()->viewport()->mapToGlobal(position), std::nullopt,
                              m_session.selection.peak());
            });
    const auto offer = [this](QWidget* widget, const std::function<void(QMenu*)>& fill) {
        widget->setContextMenuPolicy(Qt::CustomContextMenu);
        connect(widget, &QWidget::customContextMenuRequested, this, [this, widget, fill](QPoint position) {
            QMenu* menu = popUpMenu(&m_window);
            fill(menu);
            menu->popup(widget->mapToGlobal(position));
        });
    };
    for (Table* table : {m_window.sidebar()->list(), m_window.platePage()->table()}) {
        offer(table, [this, table](QMenu* menu) {
            menu->addActions({m_actions.describe, m_actions.accept, m_actions.reject, m_actions.undecide});
            menu->addSeparator();
            menu->addActions({m_actions.showComparison, m_actions.average, m_actions.combine});
            menu->addSeparator();
            menu->addActions({table->copyAction(), m_actions.removeSpectra});
        });
    }
    offer(page->hits()->table(), [this, page](QMenu* menu) {
        menu->addActions({m_actions.choose, m_actions.compareHits, m_actions.recalibrate,
                          m_actions.searchUnmatched, m_actions.digest, m_actions.lookUp,
                          page->hits()->table()->copyAction()});
    });
    for (Picture* picture :
         std::initializer_list<Picture*>{page->coverage()->map(), page->significance(), page->fragments(),
                                         m_window.platePage()->map(), m_window.comparisonPage()->plot()})
        offer(picture, [this, picture](QMenu* menu) { addPictureCommands(menu, picture); });
}

void ContextMenus::addPictureCommands(QMenu* menu, Picture* picture) {
    menu->addAction(tr("&Copy the picture"), this, [this, picture] { m_exporter.copyPicture(picture); });
    menu->addAction(tr("&Save the picture…"), this, [this, picture] { m_exporter.picture(picture); });
}

void ContextMenus::popUpPeakMenu(QPoint position, std::optional<double> mz, std::optional<std::size_t> peak) {
    QMenu* menu = popUpMenu(&m_window);
    if (peak) {
        m_session.selection.selectPeak(peak);
        menu->addActions({m_actions.togglePeak, m_actions.removePeak, m_actions.zoomToPeak,
                          m_actions.assignPeak, m_actions.attachFragments});
    }
    if (mz) {
        const double apexMz = m_window.spectrumPage()->plot()->apexNear(*mz);
        menu->addAction(tr("Add a peak at %1").arg(apexMz, 0, 'f', 3), this,
                        [this, apexMz] { m_session.editPeaks(PeakEdit::Action::Add, {apexMz}); })
            ->setObjectName(QStringLiteral("addPeakHere"));
        menu->addSeparator();
        menu->addActions({m_actions.recalibrate, m_actions.zoomAll, m_actions.peakLabels});
        addPictureCommands(menu, m_window.spectrumPage()->plot());
    } else {
        menu->addAction(m_window.spectrumPage()->peaks()->table()->copyAction());
    }
    menu->popup(position);
}

} // namespace whorl::ui

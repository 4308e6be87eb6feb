#include "window/context_menus.h"

#include "panels/plate_page.h"
#include "panels/sidebar.h"
#include "panels/spectrum_page.h"
#include "plots/spectrum_plot.h"
#include "window/commands.h"
#include "window/exporter.h"
#include "window/main_window.h"

#include <QMenu>
#include <QTreeView>

namespace whorl::ui {
namespace {

QMenu* popUpMenu(QWidget* parent) {
    auto* menu = new QMenu(parent);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    return menu;
}

} // namespace

ContextMenus::ContextMenus(MainWindow& window, Commands& commands, Exporter& exporter)
    : QObject(&commands), m_window(window), m_session(window.session()), m_commands(commands),
      m_exporter(exporter) {
    const SpectrumPage* page = m_window.spectrumPage();
    connect(page->plot(), &SpectrumPlot::menuRequested, this, &ContextMenus::popUpPeakMenu);
    connect(page->peakTable(), &QWidget::customContextMenuRequested, this, [this, page](QPoint position) {
        popUpPeakMenu(page->peakTable()->viewport()->mapToGlobal(position), std::nullopt,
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
    offer(m_window.sidebar()->list(), [this](QMenu* menu) {
        menu->addActions({m_commands.action("combine"), m_commands.action("removeSpectra")});
    });
    offer(page->hitsTable(), [this](QMenu* menu) {
        menu->addActions({m_commands.action("compare"), m_commands.action("recalibrate"),
                          m_commands.action("searchUnmatched")});
    });
    for (Picture* picture : std::initializer_list<Picture*>{page->coverage(), page->significance(),
                                                            page->fragments(), m_window.platePage()->map()})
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
        menu->addActions({m_commands.action("togglePeak"), m_commands.action("removePeak"),
                          m_commands.action("zoomToPeak"), m_commands.action("attachFragments")});
    }
    if (mz) {
        const double apexMz = m_window.spectrumPage()->plot()->apexNear(*mz);
        menu->addAction(tr("Add a peak at %1").arg(apexMz, 0, 'f', 3), this,
                        [this, apexMz] { m_session.editPeak(PeakEdit::Action::Add, apexMz); })
            ->setObjectName(QStringLiteral("addPeakHere"));
        menu->addSeparator();
        menu->addActions({m_commands.action("recalibrate"), m_commands.action("zoomAll")});
        addPictureCommands(menu, m_window.spectrumPage()->plot());
    }
    menu->popup(position);
}

} // namespace whorl::ui

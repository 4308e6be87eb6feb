#include "panels/comparison_page.h"
#include "panels/spectrum_page.h"
#include "plots/spectrum_plot.h"
#include "widgets/notice_bar.h"
#include "window/commands.h"
#include "window/main_window.h"

#include <QActionGroup>
#include <QApplication>
#include <QMenuBar>

namespace whorl::ui {

void Commands::addViewMenu() {
    QMenu* menu = m_window.menuBar()->addMenu(tr("&View"));
    auto* pages = new QActionGroup(this);
    const auto addPage = [&](const char* name, const QString& text, const char* shortcut, const char* icon,
                             MainWindow::Page page) {
        QAction* action = pages->addAction(add(
            menu, name, text, keys(shortcut), Needs::Spectrum, [this, page] { m_window.showPage(page); },
            icon));
        action->setCheckable(true);
        action->setChecked(page == MainWindow::Page::Spectrum);
        connect(&m_window, &MainWindow::pageChanged, action,
                [this, action, page] { action->setChecked(m_window.page() == page); });
        return action;
    };
    m_shared.showSpectrum =
        addPage("showSpectrum", tr("&Spectrum"), "Ctrl+1", "spectrum", MainWindow::Page::Spectrum);
    m_shared.showPlate = addPage("showPlate", tr("&Plate"), "Ctrl+2", "plate", MainWindow::Page::Plate);
    m_shared.showComparison =
        addPage("showComparison", tr("&Compare"), "Ctrl+3", "compare", MainWindow::Page::Comparison);

    const auto step = [this](std::ptrdiff_t direction) {
        const std::vector<Sample>& samples = m_session.document.samples();
        const std::ptrdiff_t next = m_session.document.current() - samples.data() + direction;
        m_session.document.setCurrent(
            samples[static_cast<std::size_t>(std::clamp<std::ptrdiff_t>(next, 0, std::ssize(samples) - 1))]
                .id);
    };
    add(menu, "nextSpectrum", tr("&Next spectrum"), keys("Alt+Down"), Needs::Spectrum, [step] { step(1); });
    add(menu, "previousSpectrum", tr("P&revious spectrum"), keys("Alt+Up"), Needs::Spectrum,
        [step] { step(-1); });
    menu->addSeparator();
    SpectrumPlot* plot = m_window.spectrumPage()->plot();
    const auto onPlotInView = [this, plot](auto change) {
        return [this, plot, change] {
            if (m_window.page() == MainWindow::Page::Comparison)
                change(m_window.comparisonPage()->plot());
            else
                change(plot);
        };
    };
    add(menu, "zoomIn", tr("Zoom &in"), QKeySequence::ZoomIn, Needs::Spectrum,
        onPlotInView([](auto* shown) { shown->zoom(2); }));
    add(menu, "zoomOut", tr("Zoom &out"), QKeySequence::ZoomOut, Needs::Spectrum,
        onPlotInView([](auto* shown) { shown->zoom(0.5); }));
    m_shared.zoomToPeak = add(menu, "zoomToPeak", tr("Zoom to the pea&k"), keys("Ctrl+J"), Needs::Peak,
                              [plot] { plot->zoomToSelectedPeak(); });
    m_shared.zoomAll = add(menu, "zoomAll", tr("&Whole spectrum"), keys("Ctrl+0"), Needs::Spectrum,
                           onPlotInView([](auto* shown) { shown->showAll(); }), "whole");
    m_shared.measure = add(
        menu, "measure", tr("&Measure"), keys("Ctrl+R"), Needs::Spectrum,
        [this, plot] { plot->setMeasuring(m_shared.measure->isChecked()); }, "measure");
    m_shared.measure->setCheckable(true);
    m_shared.measure->setToolTip(tr("Click two peaks to see the distance between them."));
    menu->addSeparator();
    addPaneCommands(menu);
    addPreferenceMenus(menu);
}

void Commands::addPaneCommands(QMenu* view) {
    Panes* panes = &m_window.panes();
    m_shared.enlarge = add(
        view, "enlarge", tr("&Enlarge the pane"), keys("F11"), Needs::Spectrum,
        [panes] { panes->toggleEnlarged(QApplication::focusWidget()); }, "enlarge");
    m_shared.enlarge->setCheckable(true);
    m_shared.enlarge->setToolTip(tr("Lets the pane that you last clicked fill the window (F11)."));
    connect(panes, &Panes::arranged, this,
            [this, panes] { m_shared.enlarge->setChecked(panes->isEnlarged()); });
    QMenu* menu = view->addMenu(tr("S&how"));
    for (const Panes::Pane& pane : panes->all()) {
        const bool isSettings = pane.name == u"settings";
        QAction* shows = add(
            menu, qPrintable(QStringLiteral("pane-") + pane.name), pane.title, keys(isSettings ? "F9" : ""),
            Needs::Spectrum, [panes, &pane] { panes->setHidden(pane.name, !pane.isHidden); },
            isSettings ? "settings" : nullptr);
        shows->setCheckable(true);
        shows->setChecked(!pane.isHidden);
        shows->setIconVisibleInMenu(false);
        connect(menu, &QMenu::aboutToShow, shows, [shows, &pane] { shows->setVisible(pane.applies()); });
        if (isSettings)
            m_shared.showSettings = shows;
    }
}

void Commands::addPreferenceMenus(QMenu* view) {
    const auto addChoice = [this](QMenu* menu, QActionGroup* group, const char* name, const QString& text,
                                  bool isChosen, const std::function<void()>& choose) {
        QAction* choice = group->addAction(add(menu, name, text, {}, Needs::Nothing, [this, choose] {
            choose();
            m_session.savePreferences();
        }));
        choice->setCheckable(true);
        choice->setChecked(isChosen);
    };
    QMenu* labelMenu = view->addMenu(tr("Peak la&bels"));
    auto* labelGroup = new QActionGroup(this);
    const auto addLabels = [&](const char* name, const QString& text, PeakLabels labels) {
        addChoice(labelMenu, labelGroup, name, text, m_session.preferences.peakLabels == labels,
                  [this, labels] {
                      m_window.spectrumPage()->plot()->setLabels(m_session.preferences.peakLabels = labels);
                  });
    };
    addLabels("labelMz", QStringLiteral("&m/z"), PeakLabels::Mz);
    addLabels("labelResidues", tr("&Residues"), PeakLabels::Residues);
    addLabels("labelSequence", tr("&Sequence"), PeakLabels::Sequence);
    m_shared.peakLabels = labelMenu->menuAction();
    QMenu* appearances = view->addMenu(tr("&Appearance"));
    auto* appearanceGroup = new QActionGroup(this);
    const auto addAppearance = [&](const char* name, const QString& text, Appearance appearance) {
        addChoice(appearances, appearanceGroup, name, text, m_session.preferences.appearance == appearance,
                  [this, appearance] { applyAppearance(m_session.preferences.appearance = appearance); });
    };
    addAppearance("systemAppearance", tr("As the &system"), Appearance::System);
    addAppearance("lightAppearance", tr("&Light"), Appearance::Light);
    addAppearance("darkAppearance", tr("&Dark"), Appearance::Dark);

    QMenu* languages = view->addMenu(tr("&Language"));
    auto* languageGroup = new QActionGroup(this);
    const auto addLanguage = [&](const char* name, const QString& text, const QString& code) {
        addChoice(languages, languageGroup, name, text, m_session.preferences.language == code, [this, code] {
            m_session.preferences.language = code;
            m_window.notices()->post({tr("The language changes when Whorl is next started.")}, false);
        });
    };
    addLanguage("systemLanguage", tr("As the &system"), {});
    // Each language is named in itself.
    addLanguage("english", QStringLiteral("English"), QStringLiteral("en"));
    addLanguage("german", QStringLiteral("Deutsch (maschinell übersetzt)"), QStringLiteral("de"));
}

} // namespace whorl::ui

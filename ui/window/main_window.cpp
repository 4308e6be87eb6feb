#include "window/main_window.h"

#include "base/text.h"
#include "database/marker_tables.h"
#include "dialogs/dialogs.h"
#include "formats/sequences/sequence_input.h"
#include "panels/comparison_page.h"
#include "panels/plate_page.h"
#include "panels/sidebar.h"
#include "panels/spectrum_page.h"
#include "panels/welcome_page.h"
#include "plots/spectrum_plot.h"
#include "support/marks.h"
#include "system/qt_text.h"
#include "system/read_file.h"
#include "widgets/controls.h"
#include "widgets/file_dialogs.h"
#include "widgets/job_strip.h"
#include "widgets/notice_bar.h"
#include "widgets/table.h"
#include "window/commands.h"
#include "workspace/sample_sheet.h"
#include "workspace/workspace_file.h"

#include <QCloseEvent>
#include <QFileInfo>
#include <QMimeData>
#include <QScreen>
#include <QStackedWidget>
#include <QStatusBar>

namespace whorl::ui {
namespace {

struct SortedPaths {
    QStringList workspaces;
    QStringList databases;
    QStringList spectra;
    QString sampleSheet;
};

/// A table of peaks can have wells and masses too, but not one name or organism for each well.
bool isSampleSheet(const QString& path) {
    constexpr qint64 largestBytes = 1 << 20;
    try {
        return QFileInfo(path).isFile() && QFileInfo(path).size() < largestBytes &&
               std::ranges::any_of(
                   SampleSheet::read(path).lines,
                   [](const SampleSheet::Line& line) {
                       return !(line.facts.name + line.facts.organism).empty() &&
                              !parseNumber(line.facts.name);
                   });
    } catch (const Error&) {
        return false;
    }
}

SortedPaths sortByContent(const QStringList& paths) {
    if (paths.size() == 1 && !isMarkerTable(paths.front()) && isSampleSheet(paths.front()))
        return {.sampleSheet = paths.front()};
    SortedPaths sorted;
    for (const QString& path : paths)
        (isWorkspaceFile(path)                         ? sorted.workspaces
         : isSequenceFile(path) || isMarkerTable(path) ? sorted.databases
                                                       : sorted.spectra)
            .append(path);
    return sorted;
}

} // namespace

MainWindow::MainWindow(Preferences preferences, std::shared_ptr<SpaceProvider> provider)
    : m_session(std::move(preferences), std::move(provider)), m_board(m_session), m_notices(new NoticeBar),
      m_sidebar(new Sidebar(m_session, m_board)), m_spectrumPage(new SpectrumPage(m_session)),
      m_platePage(new PlatePage(m_session, m_board)), m_comparisonPage(new ComparisonPage(m_session)) {
    setWindowIcon(applicationIcon());
    setAcceptDrops(true);
    buildPages();
    statusBar()->addPermanentWidget(new JobStrip(m_session.jobs));
    statusBar()->setSizeGripEnabled(false);
    connectSession();
    restoreLayout();
    showTitle();
    if (!m_session.preferences.fault.isEmpty())
        m_notices->post({m_session.preferences.fault + u' ' +
                         tr("Whorl starts with its defaults, and leaves that file as it is.")},
                        true);
    offerRecovery();
    QMetaObject::invokeMethod(this, &MainWindow::rehearseWorkbench, Qt::QueuedConnection);
}

MainWindow::~MainWindow() {
    // Widgets and dialogs refer to the session, which as a member would otherwise go before them.
    m_session.jobs.blockSignals(true);
    m_session.document.undoStack().blockSignals(true);
    delete m_commands;
    qDeleteAll(findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
}

void MainWindow::buildPages() {
    m_pages = new QStackedWidget;
    m_pages->addWidget(m_spectrumPage);
    m_pages->addWidget(m_platePage);
    m_pages->addWidget(m_comparisonPage);
    auto* workbench = new QSplitter;
    workbench->setObjectName(QStringLiteral("workbench"));
    workbench->addWidget(m_sidebar);
    workbench->addWidget(m_pages);
    workbench->setStretchFactor(1, 1);
    workbench->setSizes({std::max(310, 39 * fontMetrics().horizontalAdvance(u'0')), 900});
    workbench->setCollapsible(1, false);

    listPanes();
    m_commands = new Commands(*this);
    m_welcome = new WelcomePage(m_commands->shared().open, m_commands->shared().example,
                                m_commands->shared().manageDatabases);
    m_welcome->setRecentFiles(m_session.preferences.recentFiles);
    m_screens = new QStackedWidget;
    m_screens->addWidget(m_welcome);
    m_screens->addWidget(widgetOf(column({workbench}), 4));
    QBoxLayout* whole = column({m_notices, m_screens}, 1);
    whole->setSpacing(0);
    setCentralWidget(widgetOf(whole));

    connect(m_welcome, &WelcomePage::recentFileChosen, this,
            [this](const QString& path) { openPaths({path}); });
    connect(m_sidebar, &Sidebar::databasesRequested, m_commands->shared().manageDatabases, &QAction::trigger);
    connect(m_platePage, &PlatePage::spotOpened, this, [this] { showPage(Page::Spectrum); });
    m_platePage->table()
        ->addAction(QString(), QKeySequence::Delete, this,
                    [this] { m_session.document.remove(m_sidebar->selectedIds()); })
        ->setShortcutContext(Qt::WidgetShortcut);
    connect(m_platePage, &PlatePage::spotsSelected, m_sidebar, &Sidebar::select);
    connect(m_sidebar, &Sidebar::selectionChanged, this, [this] {
        if (page() == Page::Comparison)
            m_comparisonPage->setSampleIds(m_sidebar->selectedIds());
    });
}

void MainWindow::listPanes() {
    const auto on = [this](Page own) { return [this, own] { return page() == own; }; };
    m_panes.add({QStringLiteral("settings"), tr("Settings"), m_sidebar->settingsPane(), [] { return true; }});
    // The plate has its own table of the spots.
    m_panes.add({QStringLiteral("list"), tr("List of spectra"), m_sidebar->list(),
                 [this] { return page() != Page::Plate; }});
    m_panes.add({QStringLiteral("spectrum"), tr("Spectrum"), m_spectrumPage->plot(), on(Page::Spectrum)});
    m_panes.add(
        {QStringLiteral("proteins"), tr("Proteins"), m_spectrumPage->proteinsPane(), on(Page::Spectrum)});
    m_panes.add(
        {QStringLiteral("details"), tr("Details"), m_spectrumPage->detailsPane(), on(Page::Spectrum)});
    m_panes.add({QStringLiteral("map"), tr("Map of the plate"), m_platePage->map(),
                 [this] { return page() == Page::Plate && m_platePage->map()->hasWells(); }});
    m_panes.add({QStringLiteral("spot"), tr("Spectrum of the selected spot"), m_platePage->preview(),
                 on(Page::Plate)});
    m_panes.add(
        {QStringLiteral("table"), tr("Table of the plate"), m_platePage->tablePane(), on(Page::Plate)});
    for (const QString& name : m_session.preferences.hiddenPanes)
        m_panes.setHidden(name, true);
    m_panes.arrange();
    connect(&m_board, &SpotBoard::changed, &m_panes, &Panes::arrange);
}

void MainWindow::rehearseWorkbench() {
    // The first layout and paint load fonts and styles. Done unseen now, they do not hold up the first
    // spectrum.
    if (QWidget* workbench = m_screens->widget(1); !workbench->isVisible()) {
        workbench->resize(m_screens->size());
        workbench->grab();
    }
}

void MainWindow::connectSession() {
    connect(&m_board, &SpotBoard::changed, this, &MainWindow::showScreen);
    connect(&m_session.files, &WorkspaceFiles::stateChanged, this, &MainWindow::showTitle);
    connect(&m_session.files, &WorkspaceFiles::fileUsed, this, &MainWindow::rememberFile);
    connect(&m_session.jobs, &JobRunner::failed, this,
            [this](const QString& message) { m_notices->post({message}, true); });
    connect(&m_session.analyst, &Analyst::failed, this,
            [this](const QStringList& messages) { m_notices->post(messages, true); });
    connect(&m_session.analyst, &Analyst::noted, this,
            [this](const QStringList& notes) { m_notices->post(notes, false); });
    connect(&m_session.rescuer, &Rescuer::plateOffered, this, [this](const PlateRescue& offer) {
        m_notices->offer(describeRescue(offer),
                         {{tr("Search all with %1").arg(offer.remedy.title), QStringLiteral("takePlateOffer"),
                           [this, remedy = offer.remedy] {
                               m_session.document.editSettings(
                                   remedy.appliedTo(m_session.document.settings()));
                               m_session.analyst.searchAll();
                           }}});
    });
    connect(&m_session.analyst, &Analyst::mended, m_notices, &NoticeBar::withdraw);
    connect(&m_session.analyst, &Analyst::opened, this, &MainWindow::announceOpened);
    connect(&m_session.analyst, &Analyst::columnsNeeded, this,
            [this](const ReadFailure& failure, const auto& retry) {
                chooseColumns(this, m_session.jobs, failure, retry);
            });
}

void MainWindow::announceOpened(const QStringList& paths, qsizetype spectra) {
    constexpr qsizetype mostRemembered = 3;
    for (const QString& path : paths.mid(0, mostRemembered)) {
        if (QFileInfo(path).isAbsolute() && !path.startsWith(u':'))
            rememberFile(path);
    }
    if (spectra > 0)
        showPage(spectra > 1 ? Page::Plate : Page::Spectrum);
    if (spectra > 1)
        m_session.analyst.searchNew();
}

void MainWindow::rememberFile(const QString& path) {
    m_session.preferences.addRecentFile(path);
    m_session.savePreferences();
    m_welcome->setRecentFiles(m_session.preferences.recentFiles);
}

void MainWindow::showScreen() {
    const int screen = m_board.summary().spots.empty() ? 0 : 1;
    if (m_screens->currentIndex() != screen) {
        m_screens->setCurrentIndex(screen);
        focusPage();
    }
}

void MainWindow::showTitle() {
    // Qt takes "[*]" for the place of the mark of unsaved work, and a doubled one for itself.
    const QString name = QFileInfo(m_session.files.path())
                             .completeBaseName()
                             .replace(QStringLiteral("[*]"), QStringLiteral("[*][*]"));
    setWindowTitle(name.isEmpty() ? QStringLiteral("Whorl[*]") : name + QStringLiteral("[*] – Whorl"));
    setWindowModified(m_session.files.hasUnsavedWork());
}

void MainWindow::showPage(Page page) {
    if (page == Page::Comparison)
        m_comparisonPage->setSampleIds(m_sidebar->selectedIds());
    m_pages->setCurrentIndex(static_cast<int>(page));
    m_panes.arrange();
    focusPage();
    emit pageChanged();
}

void MainWindow::focusPage() {
    // The comparison is steered from the list. With focus proxies, Tab would skip the start of each page.
    std::array<QWidget*, 3>{m_spectrumPage->plot(), m_platePage->table(), m_sidebar->list()}
        .at(static_cast<std::size_t>(page()))
        ->setFocus();
}

MainWindow::Page MainWindow::page() const {
    return static_cast<Page>(m_pages->currentIndex());
}

Picture* MainWindow::pictureInView() const {
    return std::array<Picture*, 3>{m_spectrumPage->plot(), m_platePage->map(), m_comparisonPage->plot()}.at(
        static_cast<std::size_t>(page()));
}

void MainWindow::openPaths(const QStringList& paths, std::optional<double> ontoPeakMz) {
    QStringList absolute;
    for (const QString& path : paths)
        absolute.append(QFileInfo(path).absoluteFilePath());
    m_notices->dismissMessages();
    m_session.jobs.run(
        {QStringLiteral("sort ") + absolute.join(u'\n'), this},
        [absolute](const Job&) { return sortByContent(absolute); },
        [this, ontoPeakMz](const SortedPaths& sorted) {
            for (const QString& path : sorted.databases)
                m_session.addDatabase(path);
            if (!sorted.sampleSheet.isEmpty())
                m_session.applySampleSheet(sorted.sampleSheet);
            if (!sorted.workspaces.isEmpty()) {
                whenWorkIsSafe([this, path = sorted.workspaces.front()] { m_session.files.open(path); });
                if (sorted.workspaces.size() + sorted.spectra.size() > 1)
                    m_notices->post({tr("A workspace opens by itself, so the other files were left out.")},
                                    false);
            } else if (!sorted.spectra.isEmpty() && ontoPeakMz) {
                m_session.analyst.attach(sorted.spectra, *ontoPeakMz);
            } else if (!sorted.spectra.isEmpty()) {
                m_session.analyst.open(sorted.spectra);
            }
        });
}

void MainWindow::openTable(const QString& path) {
    m_notices->dismissMessages();
    m_session.analyst.open({QFileInfo(path).absoluteFilePath()}, {.wantsPreview = true});
}

void MainWindow::openExample() {
    m_session.analyst.openContent(readFile(QStringLiteral(":/examples/simulated-albumin.txt")),
                                  tr("Simulated albumin digest"));
}

void MainWindow::save(bool asksForName, const std::function<void()>& then) {
    if (!asksForName && !m_session.files.path().isEmpty()) {
        m_session.files.save(m_session.files.path(), then);
        return;
    }
    const QString name = m_session.files.path().isEmpty()
                             ? tr("workspace")
                             : QFileInfo(m_session.files.path()).completeBaseName();
    chooseTarget(this, tr("Save workspace"), name, {tr("Whorl workspace (*.whorl)")},
                 [this, then](const QString& path, qsizetype) { m_session.files.save(path, then); });
}

void MainWindow::whenWorkIsSafe(const std::function<void()>& then) {
    if (!m_session.files.hasUnsavedWork()) {
        then();
        return;
    }
    ask(this, tr("Save the spectra, edits and results in a workspace first?"),
        QDialogButtonBox::Save | QDialogButtonBox::Discard | QDialogButtonBox::Cancel,
        [this, then](QDialogButtonBox::StandardButton answer) {
            if (answer == QDialogButtonBox::Save)
                save(false, then);
            else if (answer == QDialogButtonBox::Discard)
                then();
        });
}

void MainWindow::offerRecovery() {
    m_session.jobs.run(
        {QStringLiteral("find recovery"), this, {}, true},
        [](const Job&) { return WorkspaceFiles::abandonedCopies(); },
        [this](const QStringList& copies) {
            if (copies.isEmpty())
                return;
            const QString& copy = copies.front();
            m_notices->offer(
                tr("Whorl did not close properly, and has unsaved work from %1.")
                    .arg(QLocale().toString(QFileInfo(copy).lastModified(), QLocale::ShortFormat)),
                {{tr("Recover"), QStringLiteral("recover"),
                  [this, copy] { whenWorkIsSafe([this, copy] { m_session.files.recover(copy); }); }},
                 {tr("Discard"), QStringLiteral("discardRecovery"),
                  [copy] { WorkspaceFiles::discard(copy); }}});
        });
}

void MainWindow::restoreLayout() {
    const Preferences& preferences = m_session.preferences;
    if (!restoreGeometry(QByteArray::fromBase64(preferences.geometry.toLatin1()))) {
        // The size leaves out the title bar, which would push the status bar off a small screen.
        constexpr QSize frame(10, 40);
        resize(QSize(1440, 900).boundedTo(screen()->availableSize() - frame));
    }
    for (const QString& state : preferences.splitters) {
        if (auto* splitter = findChild<QSplitter*>(state.section(u' ', 0, 0)))
            splitter->restoreState(QByteArray::fromBase64(state.section(u' ', 1).toLatin1()));
    }
    for (const QString& state : preferences.hiddenColumns) {
        if (auto* table = findChild<Table*>(state.section(u' ', 0, 0)))
            table->setHiddenColumns(state.section(u' ', 1));
    }
}

void MainWindow::rememberLayout() {
    Preferences& preferences = m_session.preferences;
    preferences.geometry = QString::fromLatin1(saveGeometry().toBase64());
    preferences.splitters.clear();
    for (const QSplitter* splitter : centralWidget()->findChildren<QSplitter*>())
        preferences.splitters.push_back(splitter->objectName() + u' ' +
                                        QString::fromLatin1(splitter->saveState().toBase64()));
    preferences.hiddenPanes.clear();
    for (const Panes::Pane& pane : m_panes.all()) {
        if (pane.isHidden)
            preferences.hiddenPanes.push_back(pane.name);
    }
    preferences.hiddenColumns.clear();
    for (const Table* table : centralWidget()->findChildren<Table*>())
        preferences.hiddenColumns.push_back(table->objectName() + u' ' + table->hiddenColumns());
    m_session.savePreferences();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (!m_mayClose && m_session.files.hasUnsavedWork()) {
        event->ignore();
        whenWorkIsSafe([this] {
            m_mayClose = true;
            close();
        });
        return;
    }
    m_session.jobs.cancelAll();
    rememberLayout();
    event->accept();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (event->mimeData()->hasUrls() || event->mimeData()->hasText())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    const SpectrumPlot* plot = m_spectrumPage->plot();
    const QPoint inPlot = plot->mapFrom(this, event->position().toPoint());
    const std::optional<std::size_t> peak =
        plot->isVisible() && plot->rect().contains(inPlot) ? plot->peakAt(inPlot) : std::nullopt;
    const ResultView& view = m_session.selection.view();
    openMimeData(*event->mimeData(),
                 peak ? std::optional(view.uncalibrated(view.peaks()[*peak].mz)) : std::nullopt);
    event->acceptProposedAction();
}

void MainWindow::openMimeData(const QMimeData& content, std::optional<double> ontoPeakMz) {
    QStringList paths;
    for (const QUrl& url : content.urls()) {
        if (url.isLocalFile())
            paths.append(url.toLocalFile());
    }
    if (!paths.isEmpty())
        openPaths(paths, ontoPeakMz);
    else if (!content.text().trimmed().isEmpty())
        m_session.analyst.openContent(content.text().toUtf8(), tr("Pasted masses"));
}

} // namespace whorl::ui

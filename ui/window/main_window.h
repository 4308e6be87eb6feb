#pragma once

#include "models/spot_board.h"
#include "widgets/panes.h"

#include <QMainWindow>

class QMimeData;
class QStackedWidget;

namespace whorl::ui {

class Commands;
class ComparisonPage;
class NoticeBar;
class Picture;
class PlatePage;
class Sidebar;
class SpectrumPage;
class WelcomePage;

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    enum class Page : std::uint8_t { Spectrum, Plate, Comparison };

    MainWindow(Preferences preferences, std::shared_ptr<SpaceProvider> provider);
    ~MainWindow() override;

    /// Spectra, folders, a workspace, sequence files or a sample sheet, told apart by their content.
    /// MS/MS spectra can be aimed at a peak of the current spectrum.
    void openPaths(const QStringList& paths, std::optional<double> ontoPeakMz = {});
    /// Dropped or pasted files, or text with masses.
    void openMimeData(const QMimeData& content, std::optional<double> ontoPeakMz = {});
    /// Shows the preview first, even where the layout seems clear.
    void openTable(const QString& path);
    void openExample();
    /// Calls `then` once there is no unsaved work, or the user has given it up.
    void whenWorkIsSafe(const std::function<void()>& then);
    /// Asks for a name if there is none yet, or if `asksForName`.
    void save(bool asksForName, const std::function<void()>& then = {});
    void showPage(Page page);
    [[nodiscard]] Page page() const;
    [[nodiscard]] Picture* pictureInView() const;

    [[nodiscard]] Session& session() { return m_session; }
    [[nodiscard]] Panes& panes() { return m_panes; }
    [[nodiscard]] NoticeBar* notices() const { return m_notices; }
    [[nodiscard]] Sidebar* sidebar() const { return m_sidebar; }
    [[nodiscard]] SpectrumPage* spectrumPage() const { return m_spectrumPage; }
    [[nodiscard]] PlatePage* platePage() const { return m_platePage; }
    [[nodiscard]] ComparisonPage* comparisonPage() const { return m_comparisonPage; }
    [[nodiscard]] const SpotBoard& board() const { return m_board; }

signals:
    void pageChanged();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void buildPages();
    void listPanes();
    void rehearseWorkbench();
    void connectSession();
    void restoreLayout();
    void rememberLayout();
    void offerRecovery();
    void showScreen();
    void focusPage();
    void showTitle();
    void rememberFile(const QString& path);
    void announceOpened(const QStringList& paths, qsizetype spectra);

    Session m_session;
    SpotBoard m_board;
    NoticeBar* m_notices;
    Sidebar* m_sidebar;
    SpectrumPage* m_spectrumPage;
    PlatePage* m_platePage;
    ComparisonPage* m_comparisonPage;
    Panes m_panes;
    Commands* m_commands = nullptr;
    WelcomePage* m_welcome = nullptr;
    QStackedWidget* m_screens = nullptr;
    QStackedWidget* m_pages = nullptr;
    bool m_mayClose = false;
};

} // namespace whorl::ui

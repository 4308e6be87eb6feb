#include "base/numeric.h"
#include "base/random.h"
#include "statistics/database_regions.h"
#include "ui/driver.h"
#include "workshop/workshop.h"
#include "workspace/workspace_file.h"

#include <cstdio>

namespace whorl::test {
namespace {

/// Linux only; 0 elsewhere.
double statusMb(const QString& field) {
    return QRegularExpression(field + R"(:\s*(\d+))")
               .match(contentOf("/proc/self/status"))
               .captured(1)
               .toDouble() /
           1024;
}

void printLongestStall(Driver& driver, const char* stage, const std::function<void()>& start) {
    QElapsedTimer sinceTick;
    qint64 longestMs = 0;
    QTimer tick;
    tick.setTimerType(Qt::PreciseTimer);
    QObject::connect(&tick, &QTimer::timeout, [&] { longestMs = std::max(longestMs, sinceTick.restart()); });
    sinceTick.start();
    tick.start(1);
    start();
    // A real event loop, because the driver's own waiting sleeps between events.
    do {
        QEventLoop loop;
        QTimer::singleShot(400, &loop, &QEventLoop::quit);
        loop.exec();
    } while (!driver.window.session().jobs.isIdle());
    std::printf("%s: longest stall %lld ms\n", stage, longestMs);
}

void saveRepeated(Workspace workspace, std::size_t spots, const QString& path) {
    for (std::size_t copied = 0; workspace.samples.size() < spots; ++copied) {
        Sample copy = workspace.samples[copied];
        copy.id = workspace.samples.back().id + 1;
        workspace.samples.push_back(std::move(copy));
    }
    saveWorkspace(path, workspace);
}

} // namespace

void measureStalls(const QString& plate, const QString& database) {
    ui::Preferences preferences;
    preferences.search.databases = {database.toStdString()};
    Driver driver(preferences, false);
    const auto measure = std::bind_front(printLongestStall, std::ref(driver));
    measure("open, import, index and search", [&] { driver.window.openPaths({plate}); });
    measure("search again", [&] { driver.find<QAction>("searchAll")->trigger(); });
    std::printf("%s\n", qPrintable(driver.text("plateHeadline")));

    measure("rescue a spot", [&] {
        const std::vector<Sample>& samples = driver.window.session().document.samples();
        driver.window.session().document.setCurrent(
            std::ranges::max(samples, {}, [](const Sample& each) { return each.result->bestExpect(); }).id);
        driver.window.showPage(ui::MainWindow::Page::Spectrum);
    });

    constexpr std::size_t largeSpots = 3840;
    const QString path = scratchPath("large.whorl");
    saveRepeated(driver.window.session().document.workspace(), largeSpots, path);
    driver.window.session().files.startNew();
    measure("open 3,840 spots", [&] { driver.window.openPaths({path}); });
    auto* table = driver.find<QTreeView>("plateTable");
    driver.window.showPage(ui::MainWindow::Page::Plate);
    QTimer pageDown;
    QObject::connect(&pageDown, &QTimer::timeout, [table] { QTest::keyClick(table, Qt::Key_PageDown); });
    measure("scroll", [&] { pageDown.start(30); });
    pageDown.stop();
    measure("decide", [&] { driver.find<QAction>("accept")->trigger(); });
    measure("save", [&] { driver.find<QAction>("save")->trigger(); });
    measure("open the archive", [&] { driver.find<QAction>("archive")->trigger(); });
    measure("search the archive", [&] { driver.find<QLineEdit>("archiveWords")->setText("rhodo"); });
    std::printf("%.1f kB for each spot; peak memory %.0f MB\n",
                toDouble(QFileInfo(path).size()) / largeSpots / 1000, statusMb("VmHWM"));
}

void measureBoneStalls(const QString& plate, const QString& database) {
    ui::Preferences preferences;
    preferences.search.databases = {database.toStdString()};
    Driver driver(preferences, false);
    driver.window.session().useCollagenPreset();
    printLongestStall(driver, "open and search bones", [&] { driver.window.openPaths({plate}); });
    printLongestStall(driver, "show a bone's markers",
                      [&] { driver.window.showPage(ui::MainWindow::Page::Spectrum); });
    printLongestStall(driver, "go to the next bone",
                      [&] { driver.find<QAction>("nextSpectrum")->trigger(); });
}

void measureCycles(int cycles) {
    Driver driver({}, false);
    ui::Session& session = driver.window.session();
    for (int cycle = 1; cycle <= cycles; ++cycle) {
        driver.window.openExample();
        while (!driver.view().isSearched() || !session.jobs.isIdle())
            QTest::qWait(1);
        driver.window.repaint();
        session.files.startNew();
        if (cycle % std::max(1, cycles / 10) == 0)
            std::printf("%d cycles: %.1f MB\n", cycle, statusMb("RssAnon"));
    }
}

void measureRandomMatching(const QString& database) {
    SearchSettings settings = settingsForScore("count");
    settings.databases = {database.toStdString()};
    const auto space = provider().open(settings, {.threads = availableThreads()});
    const std::vector<MassRegion> regions =
        measureRegions(*space, equalShareBounds(*space, 4), settings.scoring.tolerance);
    const std::vector<ProteinClass> classes = mergeSimilar(classifyProteins(*space));
    Random random(1);
    std::vector<double> massesDa(80);
    std::ranges::generate(massesDa, [&] { return random.uniform(800, 3900); });
    QElapsedTimer timer;
    timer.start();
    const std::size_t critical = BestScoreDistribution(regions, massesDa, classes).criticalScore(0.001);
    std::printf("Random-matching model, 80 masses: %.2f ms (critical score %zu)\n",
                toDouble(timer.nsecsElapsed()) / 1e6, critical);
}

} // namespace whorl::test

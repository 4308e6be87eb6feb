#include "support/simulator.h"
#include "system/start_up.h"
#include "ui/driver.h"
#include "workshop/workshop.h"

namespace whorl::test {

void takePictures(const QString& folder, const QString& look) {
    const QStringList inTheGuide{"welcome", "coverage",   "peaks",    "significance",
                                 "plate",   "comparison", "construct"};
    installTranslations(look == u"de" ? "de" : "en");
    ui::applyAppearance(look == u"dark" ? ui::Appearance::Dark : ui::Appearance::Light);
    QDir().mkpath(folder);
    Driver driver({}, false);
    const auto take = [&](const QString& name) {
        QWidget* shown = driver.dialog() ? static_cast<QWidget*>(driver.dialog()) : &driver.window;
        if (!look.isEmpty() || inTheGuide.contains(name))
            shown->grab().save(folder + u'/' + name + ".png");
        if (driver.dialog())
            driver.dialog()->reject();
    };
    const auto printReport = [&](const char* action, const QString& name) {
        driver.chooseFile(action, scratchPath(name + ".pdf"));
        const QStringList pages = look.isEmpty() ? QStringList{"-singlefile"} : QStringList{"-l", "5"};
        QProcess::execute("pdftoppm", pages + QStringList{"-png", "-r", "80", scratchPath(name + ".pdf"),
                                                          folder + u'/' + name});
    };

    take("welcome");
    driver.trigger("example");
    take("coverage");
    driver.showTab("significanceTab");
    driver.click("decoySearch");
    take("significance");

    driver.click("askEveryScore");
    take("second-opinion");

    driver.showTab("peaksTab");
    driver.find<QTabWidget>("settingsTabs")->setCurrentIndex(1);
    driver.window.session().selection.selectPeak(driver.view().hit->matches.at(12).peak);
    driver.trigger("zoomToPeak");
    take("peaks");
    for (const char* action : {"compare", "manageDatabases", "chemistry", "digestStatistics", "checkSequence",
                               "digestProtein", "describeSample", "guide", "about"}) {
        driver.trigger(action);
        take(action);
    }
    driver.trigger("manageDatabases");
    driver.click("downloadDatabase");
    take("download");
    driver.dialog()->reject();
    printReport("exportReport", "report");

    driver.trigger("removeSpectra");
    driver.find<QTabWidget>("settingsTabs")->setCurrentIndex(0);
    driver.drop(writeSimulatedPlate("Simulated plate", 60));
    driver.window.statusBar()->clearMessage();
    driver.clickRow("plateTable", 3);
    take("plate");
    driver.trigger("showSpectrum");
    take("mixture");
    if (!look.isEmpty())
        printReport("exportPlateReport", "plate-report");

    driver.clickRow("spectra", 0, 0);
    driver.clickRow("spectra", 3, 0, Qt::ControlModifier);
    driver.trigger("showComparison");
    driver.choose("arrangement", driver.find<QComboBox>("arrangement")->itemText(2));
    take("comparison");

    driver.window.session().files.startNew();
    const std::string wildType = starterProtein("P68082").sequence.substr(1);
    PeakList peaks;
    for (const std::string& peptide : trypticPeptides(wildType, 1)) {
        if (const double mz = tabulatedMassDa(peptide) + protonDa;
            mz > 800 && mz < 2200 && peptide.front() != 'K')
            peaks.push_back({mz, peptide == "VEADIAGHGQEVLIR" ? 9000 : 2e6 / mz});
    }
    std::ranges::sort(peaks, {}, &Peak::mz);
    driver.drop(writeScratch("Simulated myoglobin.txt", toText(peaks)));
    driver.showTab("sequenceTab");
    driver.enterText("checkSequence", ">Myoglobin-V29A\nM" + toQt(wildType).replace(27, 1, u'A'));
    take("construct");
}

} // namespace whorl::test

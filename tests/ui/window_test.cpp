#include "plots/coverage_map.h"
#include "plots/significance_plot.h"
#include "scoring/scores.h"
#include "support/sample_files.h"
#include "support/simulator.h"
#include "support/testing.h"
#include "ui/driver.h"

namespace whorl::test {

using namespace whorl::ui;

class WindowTest : public QObject {
    Q_OBJECT

private slots:
    void identifiesTheExampleFromTheWelcomePage() {
        Driver driver;
        driver.click("exampleButton");
        VERIFY_CONTAINS(driver.text("verdict"), "Albumin");
        VERIFY_CONTAINS(driver.rows("hits").value(0), "P02769");
        VERIFY_CONTAINS(driver.text("coverageTitle"), "Bos taurus");
    }

    void opensDropsAndPastes() {
        Driver driver;
        const QString plate = writeSimulatedPlate("inputs", 7);
        driver.chooseFile("open", plate + "/A3.txt");
        VERIFY_CONTAINS(driver.text("verdict"), "galactosidase");
        driver.drop(plate + "/A6.txt");
        VERIFY_CONTAINS(driver.text("verdict"), "Carbonic anhydrase");
        QApplication::clipboard()->setText(contentOf(plate + "/A7.txt"));
        driver.trigger("paste");
        VERIFY_CONTAINS(driver.text("verdict"), "Alcohol dehydrogenase");
        driver.enterText("enterMasses", contentOf(plate + "/A2.txt"));
        VERIFY_CONTAINS(driver.reasons(), "MS/MS");
        QCOMPARE(driver.rows("spectra").size(), 4);
    }

    void badInputLeavesOpenWorkAlone() {
        Driver driver;
        driver.trigger("example");
        const auto before = driver.view().result;
        driver.drop(writeScratch("cut.mzML", mzMlOf(samplePoints()).chopped(40)));
        VERIFY_CONTAINS(driver.text("notice"), "cut.mzML");
        driver.drop(writeScratch(
            "cut.fasta.gz",
            gzipped(">a\nPEPTIDEK\n" + QByteArray::number(1e300, 'f').replace('0', 'A')).chopped(12)));
        VERIFY_CONTAINS(driver.text("notice"), "cut.fasta.gz");
        QCOMPARE(driver.view().result, before);
    }

    void asksForAmbiguousColumns() {
        Driver driver;
        driver.drop(writeScratch("two.txt", ambiguousTable()));
        QCOMPARE(driver.rows("preview").size(), 6);
        driver.choose("massColumn", driver.find<QComboBox>("massColumn")->itemText(1));
        driver.choose("intensityColumn", driver.find<QComboBox>("intensityColumn")->itemText(0));
        driver.clickDialogButton(QDialogButtonBox::Ok);
        QCOMPARE(driver.view().peaks().at(0).mz, 842.5);
    }

    void oneSelectionRunsThroughAllViews() {
        Driver driver;
        driver.trigger("example");
        auto* coverage = driver.find<CoverageMap>();
        const Selection& selection = driver.window.session().selection;
        const std::size_t first = driver.view().hit->matches.front().peak;
        const std::size_t last = driver.view().hit->matches.back().peak;
        QTest::mouseClick(coverage, Qt::LeftButton, {}, coverage->barOf(first).center().toPoint());
        QVERIFY(selection.peak() == first);

        driver.showTab("peaksTab");
        const double lastMz = driver.view().peaks()[last].mz;
        QTest::mouseClick(driver.plot(), Qt::LeftButton, {}, driver.footOf(lastMz));
        QVERIFY(coverage->selectedPeak() == last);
        VERIFY_CONTAINS(driver.rows("peaks").value(driver.find<QTreeView>("peaks")->currentIndex().row()),
                        QString::number(std::floor(lastMz)));
        driver.clickRow("peaks", 0);
        QVERIFY(selection.peak() <= first);
        driver.clickRow("hits", 1);
        QVERIFY(!driver.text("coverageTitle").contains("P02769"));
    }

    void zoomsPansAndMeasures() {
        Driver driver;
        driver.enterText("enterMasses", "900.5\n1200.6\n1216.595\n2000.9");
        SpectrumPlot* plot = driver.plot();
        driver.dragInPlot(driver.footOf(1150), driver.footOf(1250));
        VERIFY_NEAR(plot->shownMz().low, 1150, 3);
        driver.dragInPlot(driver.footOf(1230), driver.footOf(1210));
        VERIFY_NEAR(plot->shownMz().low, 1170, 3);
        QTest::mouseClick(plot, Qt::LeftButton, {}, driver.footOf(1200.6));
        QTest::mouseClick(plot, Qt::LeftButton, Qt::ShiftModifier, driver.footOf(1216.595));
        VERIFY_CONTAINS(plot->distanceText(), "15.995");
        QTest::mouseClick(
            plot, Qt::LeftButton, {},
            QPointF(plot->overviewFrame().pixelX(1800), plot->overviewFrame().rect.center().y()).toPoint());
        QVERIFY(plot->shownMz().contains(1800));
        QTest::keyClick(plot, Qt::Key_Home);
        QVERIFY(plot->shownMz().contains(900) && plot->shownMz().contains(2001));
    }

    void labelsNeverOverlap() {
        Driver driver;
        driver.trigger("example");
        for (int step = 0; step < 6; ++step) {
            QVERIFY(!driver.plot()->grab().isNull());
            const std::vector<QRectF> boxes = driver.plot()->labelBoxes();
            QVERIFY(step > 2 || boxes.size() > 4);
            for (const QRectF& box : boxes)
                QCOMPARE(
                    std::ranges::count_if(boxes, [&](const QRectF& other) { return box.intersects(other); }),
                    1);
            driver.trigger("zoomIn");
        }
    }

    void editsAreUndoneAndTheResultFollows() {
        Driver driver;
        driver.trigger("example");
        const auto matched = [&] { return driver.view().hit->matches.size(); };
        const std::size_t atFirst = matched();
        const double mz = driver.view().peaks()[driver.view().hit->matches.back().peak].mz;
        for (const char* edit : {"togglePeak", "removePeak"}) {
            QTest::mouseClick(driver.plot(), Qt::LeftButton, {}, driver.footOf(mz));
            driver.trigger(edit);
            QCOMPARE(matched(), atFirst - 1);
            driver.trigger("undo");
            QCOMPARE(matched(), atFirst);
        }
        driver.trigger("redo");
        driver.enterText("addPeak", QString::number(mz, 'f', 4));
        QCOMPARE(matched(), atFirst);

        VERIFY_NEAR(driver.view().hit->calibration.offsetPpm, 35, 6);
        driver.trigger("recalibrate");
        VERIFY_NEAR(driver.view().hit->calibration.offsetPpm, 0, 3);

        const QPoint line = driver.plot()->thresholdPoint(2400).toPoint();
        driver.dragInPlot(line, line - QPoint(0, 40));
        QVERIFY(matched() < atFirst);
        driver.trigger("undo");
        QCOMPARE(matched(), atFirst);
    }

    void settingsSearchAgainAtOnce() {
        Driver driver;
        driver.trigger("example");
        QTest::keyClick(driver.find<QSlider>("toleranceSlider"), Qt::Key_PageDown);
        driver.settle();
        QVERIFY(driver.view().result->settings.scoring.tolerance.value < 100);
        driver.choose("score", "MOWSE");
        QCOMPARE(driver.view().result->settings.score, "mowse");
        driver.choose("preset", builtInPresets().front().name);
        QCOMPARE(driver.view().result->settings.score, "bayes");
        driver.type("organism", "Gallus");
        QVERIFY(driver.view().result->identified().empty());
    }

    void undoTakesBackASettingBeforeAnEarlierEdit() {
        Driver driver;
        driver.trigger("example");
        driver.enterText("addPeak", "1999.5");
        driver.type("organism", "unicorn");
        VERIFY_CONTAINS(driver.text("notice"), "names no taxon");
        driver.trigger("undo");
        QCOMPARE(driver.find<QLineEdit>("organism")->text(), "");
        QVERIFY(!driver.find<QLabel>("notice")->isVisible());
        QCOMPARE(driver.view().sample.processing.edits.size(), 1U);
        VERIFY_CONTAINS(driver.window.statusBar()->currentMessage(), "Undone: Change search settings");
    }

    void deleteMeansWhatHasTheFocus() {
        Driver driver;
        driver.trigger("example");
        const auto press = [&](Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
            QTest::keyClick(driver.window.windowHandle(), key, modifiers);
            driver.settle();
        };
        QTest::mouseClick(driver.plot(), Qt::LeftButton, {}, driver.footOf(1956.04));
        driver.plot()->setFocus();
        press(Qt::Key_Delete);
        QCOMPARE(driver.view().sample.processing.edits.size(), 1U);
        // Ctrl is still down when the new spectrum becomes the current one.
        press(Qt::Key_U, Qt::ControlModifier);
        QCOMPARE(driver.rows("spectra").size(), 2);
        driver.find<QTreeView>("spectra")->setFocus();
        press(Qt::Key_Delete);
        QCOMPARE(driver.rows("spectra").size(), 1);
        QCOMPARE(driver.view().sample.processing.edits.size(), 1U);
    }

    void cancelStopsTheSearch() {
        Random random(1);
        Preferences preferences;
        preferences.search.databases = {
            writeScratch("large.fasta", toFasta(randomProteins(60'000, random))).toStdString()};
        Driver driver(preferences);
        driver.window.openExample();
        QTRY_VERIFY(!driver.view().isEmpty());
        QVERIFY(driver.window.session().jobs.isBusy());
        QTest::mouseClick(driver.find<QPushButton>("cancelJobs"), Qt::LeftButton);
        driver.settle();
        QCOMPARE(driver.text("verdict"), "Not searched yet.");
        driver.click("searchButton");
        QVERIFY(driver.view().result->proteinsSearched > 60'000);
    }

    void looksDeeper() {
        Driver driver;
        driver.trigger("example");
        driver.showTab("significanceTab");
        driver.click("decoySearch");
        VERIFY_CONTAINS(driver.text("significanceSummary"), "decoy");
        driver.click("simulate");
        driver.type("searches", "20");
        driver.clickDialogButton(QDialogButtonBox::Ok);
        VERIFY_CONTAINS(driver.text("significanceSummary"), "20 random searches");
        QCOMPARE(driver.find<SignificancePlot>()->seriesNames(),
                 QStringList({"Best candidates", "Expected by chance", "Decoy search",
                              "Best of a search: model", "Best of a search: simulated"}));

        driver.click("askEveryScore");
        QCOMPARE(driver.rows("opinions").size(), std::ssize(allScores()));
        QCOMPARE(driver.rows("opinions").filter("reconstruction").size(), 2);
        driver.trigger("compare");
        QVERIFY(driver.rows("comparedPeaks").size() >= std::ssize(driver.view().hit->matches));
        driver.dialog()->reject();
        driver.trigger("digestStatistics");
        driver.choose("statisticsEnzyme", "Lys-C");
        QCOMPARE(driver.rows("enzymeComparison").size(), 2);
    }

    void searchesWhatIsLeftAndChecksASequence() {
        Preferences preferences;
        preferences.search.components = 1;
        Driver driver(preferences);
        driver.drop(writeSimulatedPlate("mixture", 4) + "/A4.txt");
        const QString first = identifiedIn(*driver.view().result);
        driver.trigger("searchUnmatched");
        QCOMPARE(QSet<QString>({first, identifiedIn(*driver.view().result)}),
                 QSet<QString>({"P02769", "P00330"}));
        driver.trigger("previousSpectrum");
        driver.enterText("checkSequence", toQt(">mine\n" + starterProtein("P00330").sequence));
        QCOMPARE(identifiedIn(*driver.view().result), "mine");
        driver.enterText("checkSequence", "GGGGGGGG");
        VERIFY_CONTAINS(driver.text("verdict"), "no better than chance");
        driver.enterText("checkSequence", "P02769");
        VERIFY_CONTAINS(driver.text("problem"), "not its accession");
    }

    void exportsEverything() {
        Driver driver;
        driver.trigger("example");
        driver.click("showNotes");
        driver.find<QPlainTextEdit>("notes")->setPlainText("<b>bold</b> &amp; =1+1");
        const bool hasSvg = QImageReader::supportedImageFormats().contains("svg");
        for (const auto& [action, name, part] :
             {std::tuple{"exportHits", "hits.csv", ",1,P02769,ALBU_BOVIN,"},
              {"exportMatches", "matches.csv", "RHPEYAVSVLLR"},
              {"exportMascot", "mascot.txt", "\n842.5"},
              {"exportMzIdentMl", "result.mzid", "<MzIdentML"},
              {"exportSpectrum", hasSvg ? "spectrum.svg" : "spectrum.pdf", hasSvg ? "<path" : "%PDF"},
              {"exportCoverage", "coverage.png", "PNG"},
              {"exportSignificance", "null.pdf", "%PDF"}}) {
            driver.chooseFile(action, scratchPath(name));
            QVERIFY2(contentOf(scratchPath(name)).contains(part), name);
        }
        driver.trigger("copyPicture");
        QVERIFY(QApplication::clipboard()->image().width() >= 900);

        driver.chooseFile("exportReport", scratchPath("report.pdf"));
        SKIP_WITHOUT_PROGRAM("pdftotext");
        const QString report = pdfText(scratchPath("report.pdf"));
        for (const QString& part :
             {QString("P02769"), QString("RHPEYAVSVLLR"), QString("<b>bold</b> &amp; =1+1"),
              QString::number(driver.view().peaks()[driver.view().hit->matches.back().peak].mz, 'f', 4),
              "Whorl " + QCoreApplication::applicationVersion(),
              toQt(driver.view().result->databases.back().checksum).left(12)})
            QVERIFY2(report.contains(part), qPrintable(part));
        QVERIFY(!contentOf(scratchPath("report.pdf")).contains("/Subtype /Image"));
    }

    void everyFieldHasAnAccessibleName() {
        Driver driver;
        driver.trigger("example");
        int fields = 0;
        for (QWidget* widget : driver.window.centralWidget()->findChildren<QWidget*>()) {
            if (widget->objectName().isEmpty() || widget->objectName().startsWith("qt_") ||
                (widget->focusPolicy() & Qt::TabFocus) == 0)
                continue;
            ++fields;
            QVERIFY2(!widget->accessibleName().isEmpty() ||
                         !QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name).isEmpty(),
                     qPrintable(widget->objectName()));
        }
        QVERIFY(fields > 40);
    }
};

WHORL_TEST(WindowTest);

} // namespace whorl::test

#include "window_test.moc"

#include "models/result_rows.h"
#include "plots/coverage_map.h"
#include "plots/plate_map.h"
#include "support/appearance.h"
#include "support/marks.h"
#include "support/simulator.h"
#include "support/testing.h"
#include "ui/driver.h"

namespace whorl::test {
using namespace whorl::ui;

class DisplayTest : public QObject {
    Q_OBJECT

    /// In device pixels, as they are on the screen.
    static QRgb pixelAt(const QImage& picture, QPointF point) {
        return picture.pixel((point * picture.devicePixelRatio()).toPoint());
    }

    /// The intensity up to which something is drawn at this m/z, without a gap from the axis.
    static double drawnHeightAt(SpectrumPlot* plot, double mz) {
        const QImage picture = plot->grab().toImage();
        const Frame frame = plot->measuredFrame();
        QPointF point(frame.pixelX(mz), frame.rect.bottom() - 3);
        const auto isInked = [&](double shiftPx) {
            return pixelAt(picture, point + QPointF(shiftPx, 0)) != Theme::current().paper.rgb();
        };
        while (point.y() > frame.rect.top() &&
               (isInked(-1) || isInked(-0.5) || isInked(0) || isInked(0.5) || isInked(1)))
            point.ry() -= 1;
        return frame.valueY(point.y());
    }

    /// What the user reads after resting the pointer there.
    static QString toolTipAt(QWidget* widget, QPointF position) {
        QHelpEvent rest(QEvent::ToolTip, position.toPoint(), widget->mapToGlobal(position.toPoint()));
        QApplication::sendEvent(widget, &rest);
        return QTextDocumentFragment::fromHtml(QToolTip::text()).toPlainText();
    }

    /// Exact masses of ten of albumin's peptides, all of intensity 100.
    static void enterAlbumin(Driver& driver) {
        QString list;
        for (const char* peptide :
             {"YLYEIAR", "LVNELTEFAK", "HLVDEPQNLIK", "LGEYGFQNALIVR", "DAFLGSFLYEYSR", "HPEYAVSVLLR",
              "QTALVELLK", "AEFVEVTK", "VPQVSTPTLVEVSR", "HPYFYAPELLYYANK"})
            list += QString("%1 100\n").arg(mzOf(peptide), 0, 'f', 4);
        driver.enterText("enterMasses", list);
    }

    static double mzOf(const char* peptide) { return tabulatedMassDa(peptide) + protonDa; }

private slots:

    void initTestCase() { applyAppearance(Appearance::Light); }

    void aMillionPointsPanAndKeepTheirSpikes() {
        Spectrum spectrum{.source = "dense", .kind = PointKind::Profile};
        for (int i = 0; i < 1'000'000; ++i)
            spectrum.points.append(1000 + i / 1000.0, i == 500'123 ? 1000 : 100 * (i % 2));
        Driver driver;
        // Under this threshold no peak is picked, so only the trace is drawn.
        driver.window.session().analyst.add(
            {.spectrum = std::make_shared<Spectrum>(spectrum), .processing = {.minSignalToNoise = 1e6}});
        driver.settle();
        SpectrumPlot* plot = driver.plot();
        VERIFY_NEAR(drawnHeightAt(plot, 1500.123), 1000, 30);

        driver.dragInPlot(driver.footOf(1400), driver.footOf(1600));
        for (const double lowMz : {1420, 1440, 1460}) {
            driver.dragInPlot(driver.footOf(1560), driver.footOf(1540));
            VERIFY_NEAR(plot->shownMz().low, lowMz, 2);
            VERIFY_NEAR(drawnHeightAt(plot, 1500.123), 1000, 30);
        }
        // What makes it quick: the work of drawing follows the width, not the points.
        QVERIFY(
            TraceEnvelope(spectrum.points).outline({{0, 0, 800, 300}, {1000, 2000}, {0, 1000}}, 800).size() <=
            1602);
    }

    void drawsThePredictedIsotopes() {
        Driver driver;
        enterAlbumin(driver);
        const double mz = mzOf("LVNELTEFAK");

        driver.plot()->showMz({mz - 2, mz + 5});
        driver.settle();
        // By hand for C53 H86 N12 O17, from the abundances of 13C, 2H, 15N, 17O and 18O.
        VERIFY_NEAR(drawnHeightAt(driver.plot(), mz + 1.003), 63.3, 3);
        VERIFY_NEAR(drawnHeightAt(driver.plot(), mz + 2.006), 23.2, 3);
        const Frame frame = driver.plot()->measuredFrame();
        QCOMPARE(drawnHeightAt(driver.plot(), mz - 1.003), frame.valueY(frame.rect.bottom() - 3));
    }

    void labelsStandClearOfTallerIsotopes() {
        Driver driver;
        driver.enterText(
            "enterMasses",
            "1000.5 10\n1001.5 5\n1200.6 10\n1201.6 6\n3000.5 60\n3001.5 100\n3002.5 88\n3003.5 55");
        driver.plot()->showMz({2950, 3050});
        driver.settle();
        QCOMPARE(driver.plot()->labelBoxes().size(), 1U);
        QVERIFY(driver.plot()->labelBoxes()[0].bottom() < driver.plot()->measuredFrame().pixelY(100));
    }

    void toolTipsExplain() {
        Driver driver;
        enterAlbumin(driver);
        SpectrumPlot* plot = driver.plot();
        VERIFY_CONTAINS(toolTipAt(plot, driver.footOf(mzOf("LVNELTEFAK"))), "K.LVNELTEFAK.T (66–75)");
        plot->showMz({1280, 1500});
        driver.settle();
        VERIFY_CONTAINS(toolTipAt(plot, driver.footOf(mzOf("RHPEYAVSVLLR")) + QPoint(0, 10)), "not found");

        auto* coverage = driver.find<CoverageMap>();
        VERIFY_CONTAINS(
            toolTipAt(coverage, coverage->barOf(driver.view().hit->matches.front().peak).center()),
            "AEFVEVTK");
        const QHeaderView* header = driver.find<QTreeView>("hits")->header();
        VERIFY_CONTAINS(
            toolTipAt(header->viewport(), QPointF(header->sectionViewportPosition(HitExpect) + 8, 5)),
            "The number of hits as good");
        VERIFY_CONTAINS(toolTipAt(driver.find<QLabel>("verdict"), {5, 5}), "Expect: The number");
    }

    void markupStaysTextInToolTips() {
        const QString name = "<b>Mine</b> &amp; <img src=x>";
        Preferences preferences;
        preferences.search.databases = {
            writeScratch("marked.fasta", toFasta({{.accession = "own",
                                                   .description = name.toStdString(),
                                                   .sequence = starterProtein("P02769").sequence}}))
                .toStdString()};
        Driver driver(preferences);
        driver.drop(writeSimulatedPlate("marked", 2));
        auto* map = driver.find<PlateMap>();
        VERIFY_CONTAINS(toolTipAt(map, map->boxOf({0, 0}).center()), name);
        driver.trigger("showSpectrum");
        for (const char* tableName : {"hits", "spectra"}) {
            const auto* table = driver.find<QTreeView>(tableName);
            const QModelIndex protein = table->model()->index(0, table->objectName() == u"hits" ? 0 : 1);
            VERIFY_CONTAINS(toolTipAt(table->viewport(), table->visualRect(protein).center()), name);
        }
    }

    void plotsUseEveryDevicePixel() {
        Driver driver;
        driver.trigger("example");
        const int scale = std::max(1, qEnvironmentVariableIntValue("QT_SCALE_FACTOR"));
        const QImage picture = driver.plot()->grab().toImage();
        QCOMPARE(picture.size(), driver.plot()->size() * scale);
        // An enlarged picture would repeat each column.
        int columnsThatDiffer = 0;
        for (int x = 0; x + 1 < picture.width(); x += 2)
            columnsThatDiffer +=
                picture.copy(x, 0, 1, picture.height()) != picture.copy(x + 1, 0, 1, picture.height()) ? 1
                                                                                                       : 0;
        QVERIFY(columnsThatDiffer > picture.width() / 4);
    }

    void selectedMatchIsStillAFilledDot() {
        const Match probable{.probability = 1};
        const Match doubtful{.probability = 0.1F};
        const auto centreOf = [](const Match& match) {
            const QImage icon = roleIcon({PeakRole::Kind::Matched, nullptr, &match})
                                    .pixmap(QSize(32, 32), QIcon::Selected)
                                    .toImage();
            return icon.pixelColor(icon.rect().center());
        };
        QCOMPARE(centreOf(probable), QApplication::palette().highlightedText().color());
        QCOMPARE(centreOf(doubtful), QApplication::palette().highlight().color());
    }

    void darkShowsEmptyBoxes() {
        applyAppearance(Appearance::Dark);
        const auto restore = qScopeGuard([] { applyAppearance(Appearance::Light); });
        QCheckBox box;
        QRadioButton radio;
        for (QWidget* button : std::initializer_list<QWidget*>{&box, &radio}) {
            const QImage picture = button->grab().toImage();
            int brightest = 0;
            for (int x = 0; x < picture.width(); ++x)
                brightest = std::max(brightest, picture.pixelColor(x, picture.height() / 2).lightness());
            QVERIFY(brightest > button->palette().window().color().lightness() + 60);
        }
    }
};

WHORL_TEST(DisplayTest);

} // namespace whorl::test

#include "display_test.moc"

#include "plots/spectrum_plot.h"
#include "support/simulator.h"
#include "ui/driver.h"
#include "widgets/table.h"

namespace whorl::test {

class LayoutTest : public QObject {
    Q_OBJECT

    /// The names of the labels, titles and whole cells that are cut short.
    static QStringList clippedIn(const QWidget& window) {
        QStringList clipped;
        for (const QLabel* label : window.findChildren<QLabel*>()) {
            if (label->isVisible() && label->wordWrap() && !label->text().isEmpty() &&
                label->heightForWidth(label->width()) > label->height())
                clipped.append(label->text());
        }
        for (const ui::Table* table : window.findChildren<ui::Table*>()) {
            const QAbstractItemModel* model = table->model();
            for (int column = 0; table->isVisible() && column < model->columnCount(); ++column) {
                QStringList texts{model->headerData(column, Qt::Horizontal).toString()};
                for (int row = 0;
                     model->headerData(column, Qt::Horizontal, ui::Table::staysWholeRole).toBool() &&
                     row < model->rowCount();
                     ++row)
                    texts.append(table->isRowHidden(row, {}) ? QString()
                                                             : model->index(row, column).data().toString());
                std::ranges::copy_if(texts, std::back_inserter(clipped), [&](const QString& text) {
                    return !table->isColumnHidden(column) &&
                           table->fontMetrics().horizontalAdvance(text) + 6 > table->columnWidth(column);
                });
            }
        }
        return clipped;
    }

private slots:
    void nothingIsClippedOnALaptop() {
        Driver driver;
        driver.drop(writeSimulatedPlate("laptop", 7));
        QCOMPARE(clippedIn(driver.window), QStringList());
        for (const int spot : {0, 1, 3}) {
            driver.clickRow("spectra", spot);
            for (const char* tab : {"sequenceTab", "peaksTab", "significanceTab"}) {
                driver.showTab(tab);
                QCOMPARE(clippedIn(driver.window), QStringList());
            }
        }
        driver.click("why");
        QCOMPARE(driver.window.size(), QSize(1366, 740));
        QVERIFY(5 * driver.plot()->height() >= 2 * 768 - 4);
        QVERIFY(driver.find<QTabWidget>("detailTabs")->count() <= 5);
    }

    void everyControlHasANameAndTakesTheKeyboard() {
        Driver driver;
        driver.drop(writeSimulatedPlate("named", 2));
        QStringList nameless;
        for (QWidget* widget : driver.window.centralWidget()->findChildren<QWidget*>()) {
            const bool isPart = qobject_cast<QAbstractSpinBox*>(widget->parent()) ||
                                qobject_cast<QComboBox*>(widget->parent()) ||
                                widget->window() != &driver.window;
            if ((widget->focusPolicy() & Qt::TabFocus) != 0 && !isPart && !widget->focusProxy() &&
                !qobject_cast<QTabBar*>(widget) && widget->accessibleName().isEmpty() &&
                QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name).isEmpty())
                nameless.append(widget->metaObject()->className() + QString(" ") + widget->objectName());
        }
        QCOMPARE(nameless, QStringList());

        driver.trigger("showSpectrum");
        QSet<QString> reached;
        for (int step = 0; step < 100; ++step) {
            QTest::keyClick(QApplication::focusWidget(), Qt::Key_Tab);
            reached.insert(QApplication::focusWidget()->objectName());
        }
        for (const char* name :
             {"why", "showNotes", "spectrumPlot", "hits", "chanceHits", "spectra", "searchButton"})
            QVERIFY2(reached.contains(name), name);
    }

    void panesAreEnlargedHiddenAndRemembered() {
        const auto forget = qScopeGuard([] { ui::Preferences().save(); });
        {
            Driver driver;
            driver.trigger("example");
            driver.find<ui::Table>("hits")->setFocus();
            driver.trigger("enlarge");
            QVERIFY(!driver.plot()->isVisible());
            QVERIFY(driver.find<ui::Table>("hits")->width() > 1300);
            driver.trigger("enlarge");
            QVERIFY(driver.plot()->isVisible());
            driver.trigger("pane-settings");
            driver.trigger("labelResidues");
            driver.trigger("removeSpectra");
            driver.window.close();
            if (driver.dialog())
                driver.clickDialogButton(QDialogButtonBox::Discard);
        }
        Driver next(ui::Preferences::load());
        next.trigger("example");
        QVERIFY(next.plot()->isVisible() && !next.find<QWidget>("searchButton")->isVisible());
        QVERIFY(next.find<QAction>("labelResidues")->isChecked());
    }

    void chanceHitsAreFolded() {
        Driver driver;
        driver.trigger("example");
        const auto* hits = driver.find<ui::Table>("hits");
        const int last = hits->model()->rowCount() - 1;
        QVERIFY(!hits->isRowHidden(0, {}) && hits->isRowHidden(last, {}));
        driver.click("chanceHits");
        QVERIFY(!hits->isRowHidden(last, {}));
    }

    void thePlateShowsItsSpotAndListsEachOnce() {
        Driver driver;
        driver.drop(writeSimulatedPlate("previewed", 3));
        driver.clickRow("plateTable", 2);
        VERIFY_CONTAINS(driver.text("spotVerdict"), "galactosidase");
        QVERIFY(driver.find<ui::SpectrumPlot>("spotPlot")->isVisible());
        QVERIFY(!driver.find<ui::Table>("spectra")->isVisible());
    }

    void theTallestPeakIsLabelledThoughUnmatched() {
        Driver driver;
        PeakList peaks{{tabulatedMassDa("LVNELTEFAK") + protonDa + 9.3, 101}};
        for (const char* peptide : {"YLYEIAR", "LVNELTEFAK", "HLVDEPQNLIK", "LGEYGFQNALIVR", "DAFLGSFLYEYSR",
                                    "HPYFYAPELLYYANK", "QTALVELLK"})
            peaks.push_back({tabulatedMassDa(peptide) + protonDa, 100});
        driver.drop(writeScratch("tallest.txt", toText(peaks)));
        const double x = driver.plot()->measuredFrame().pixelX(peaks.front().mz);
        VERIFY_NEAR(driver.plot()->labelBoxes().front().center().x(), x, 1);
    }

    void theVerdictCountsThePeaksThatTheTableCallsMatched() {
        Driver driver;
        driver.drop(writeSimulatedPlate("counted", 14));
        for (const Sample& sample : driver.window.session().document.samples()) {
            for (const Hit& hit : sample.result->hits) {
                const auto matched =
                    std::ranges::count_if(assignPeakRoles(*sample.result, &hit), [](const PeakRole& role) {
                        return role.kind == PeakRole::Kind::Matched && !role.secondPass;
                    });
                QCOMPARE(matched, std::ssize(hit.matches));
            }
        }
    }
};

WHORL_TEST(LayoutTest);

} // namespace whorl::test

#include "layout_test.moc"

#include "settings/setting_table.h"
#include "support/simulator.h"
#include "ui/driver.h"
#include "workspace/analysis.h"

namespace whorl::test {

class SearchPanelTest : public QObject {
    Q_OBJECT

    static const SearchSettings& used(Driver& driver) { return driver.view().result->settings; }

    static void addNegativeAlbumin(Driver& driver) {
        Random random(4);
        Spectrum spectrum{.source = "negative", .isNegative = true};
        for (const Peak& peak : simulateDigest({starterProtein("P02769").sequence}, {.peptides = 20}, random))
            spectrum.points.append(peak.mz - 2 * 1.007276, peak.intensity);
        driver.window.session().analyst.add({.spectrum = std::make_shared<Spectrum>(spectrum)});
        driver.settle();
    }

private slots:
    void everySettingHasAFieldWithItsHelp() {
        const Driver driver;
        for (const Setting& setting : allSettings()) {
            const auto hasHelp = [&](const QWidget* field) {
                return QTextDocumentFragment::fromHtml(field->toolTip())
                    .toPlainText()
                    .startsWith(toQt(setting.help.text()));
            };
            QVERIFY2(setting.name == "score" ||
                         std::ranges::any_of(driver.window.findChildren<QWidget*>(), hasHelp),
                     setting.name.data());
        }
    }

    void twoEnzymesCutTogether() {
        Driver driver;
        driver.trigger("example");
        driver.choose("secondEnzyme", "Glu-C");
        QCOMPARE(used(driver).enzyme.name, "Trypsin + Glu-C");
        driver.choose("enzyme", "Lys-C");
        QCOMPARE(used(driver).enzyme.ruleText, "[K]|[X];[E]|{P}");
        driver.choose("secondEnzyme", "None");
        QCOMPARE(used(driver).enzyme.name, "Lys-C");
    }

    void searchesAndTicksModifications() {
        Driver driver;
        driver.trigger("example");
        driver.find<QComboBox>("variable")->showPopup();
        QVERIFY(driver.rows("variableList").at(0).startsWith("Oxidation (M)"));
        QVERIFY(driver.rows("variableList").size() > 2000);
        driver.type("variableSearch", "tmt6plex k");
        QCOMPARE(used(driver).variable.at(1).name, "TMT6plex (K)");

        driver.find<QComboBox>("variable")->showPopup();
        QTest::keyClicks(driver.find<QLineEdit>("variableSearch"), "57.02");
        QTest::keyClick(driver.find<QTreeWidget>("variableList"), Qt::Key_Space);
        QTest::keyClick(driver.find<QTreeWidget>("variableList"), Qt::Key_Enter);
        driver.settle();
        QCOMPARE(used(driver).variable.at(2).name, "Carbamidomethyl (C)");
        QVERIFY(used(driver).fixed.empty());
    }

    void theFileAppliesUntilTheUserSaysOtherwise() {
        Driver driver;
        addNegativeAlbumin(driver);
        QCOMPARE(identifiedIn(*driver.view().result), "P02769");
        QVERIFY(
            settingsChangedSince(driver.view().sample, driver.window.session().document.settings()).empty());
        QCOMPARE(driver.find<QComboBox>("ion")->currentText(), "M−H⁻");
        VERIFY_CONTAINS(driver.text("settingsRemarks"), "file: Ions");

        // Another change does not make the file's value the user's.
        driver.type("missed", "2");
        QCOMPARE(driver.window.session().document.settings().ion, Ion::Protonated);
        driver.choose("ion", "MH");
        QCOMPARE(used(driver).ion, Ion::Protonated);
        VERIFY_CONTAINS(driver.text("settingsRemarks"), "overrule");
        driver.click("useFileSettings");
        QCOMPARE(used(driver).ion, Ion::Deprotonated);
        QCOMPARE(used(driver).missedCleavages, 2);
    }

    void saysWhatTheScoreIgnores() {
        Driver driver;
        driver.trigger("example");
        driver.type("gel-mass", "66");
        driver.choose("score", "MOWSE");
        VERIFY_CONTAINS(driver.text("settingsRemarks"), "does not use: Gel mass");
        QVERIFY(!driver.find<QWidget>("gel-mass")->isHidden());
        QVERIFY(driver.find<QWidget>("gel-pi")->isHidden());
    }

    void storedSettingsAreBroughtUpToDate() {
        ui::Preferences stored;
        stored.search.enzyme = Catalogue::builtIn().enzyme("NTCB");
        stored.search.enzyme.fixed.clear();
        settingNamed("ion").setChosen(stored.search);
        stored.save();
        const SearchSettings loaded = ui::Preferences::load().search;
        ui::Preferences().save();
        QCOMPARE(loaded.enzyme.fixed.size(), 1U);
        QVERIFY(loaded.chosen.empty());
    }
};

WHORL_TEST(SearchPanelTest);

} // namespace whorl::test

#include "search_panel_test.moc"

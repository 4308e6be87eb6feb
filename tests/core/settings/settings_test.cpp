#include "choices/resolution.h"
#include "choices/setting_text.h"
#include "scoring/scores.h"
#include "storage/stored_settings.h"
#include "support/testing.h"

namespace whorl::test {

class SettingsTest : public QObject {
    Q_OBJECT

    static SearchSettings with(const char* name, const QStringList& texts,
                               SearchSettings settings = defaultSearchSettings()) {
        readSetting(settingNamed(name), texts, Catalogue::builtIn(), settings);
        return settings;
    }

private slots:
    void eachIsDeclaredWhole() {
        std::set<std::string_view> names;
        std::set<const void*> members;
        SearchSettings settings = defaultSearchSettings();
        for (const Setting& setting : allSettings()) {
            QVERIFY(names.insert(setting.name).second);
            QVERIFY(
                setting.visit(settings, [&](const auto& member) { return members.insert(&member).second; }));
            QVERIFY(!setting.label.text().empty() && !setting.help.text().empty());
            QCOMPARE(setting.valueName.empty(), setting.holds<bool>());
            for (const std::string_view score : setting.scores)
                QCOMPARE(scoreInfo(score).id, score);
            // The help shows each default in a form that can be typed.
            if (const QString text = settingText(setting, settings); !text.isEmpty())
                QVERIFY(with(setting.name.data(), {text}) == settings);
        }
    }

    void storesWhatTheFirstReleaseDid() {
        const QJsonObject stored =
            QJsonDocument::fromJson(contentOf(fixturePath("format-1/settings.json")))["search"].toObject();
        const QJsonObject again = toJson(fromJson<SearchSettings>(stored)).toObject();
        QVERIFY(stored.size() > 15);
        // The background is no choice of the user, and was always empty there.
        for (const QString& key : stored.keys().filter(QRegularExpression("^(?!background_mz)"))) {
            for (const QString& inner : stored[key].toObject().keys())
                QCOMPARE(again[key][inner], stored[key][inner]);
            QVERIFY2(stored[key].isObject() || again[key] == stored[key], qPrintable(key));
        }
        QVERIFY(!errorOf([] { fromJson<SearchSettings>(QJsonObject{{"scoring", 3}}); }).isEmpty());
    }

    void whatShapesADigestChangesItsKey() {
        const std::map<std::string_view, QString> otherValues{{"db", "other"},
                                                              {"organism", "Bos"},
                                                              {"enzyme", "Glu-C"},
                                                              {"missed", "2"},
                                                              {"fixed", "none"},
                                                              {"variable", "Phospho (ST)"},
                                                              {"tolerance", "20ppm"},
                                                              {"score", "count"},
                                                              {"gel-mass", "50"},
                                                              {"gel-pi", "7"},
                                                              {"regions", "2"},
                                                              {"scheme", "counting"},
                                                              {"drift", "10ppm"},
                                                              {"mass", "average"},
                                                              {"ion", "M"},
                                                              {"mass-range", "800-3000"},
                                                              {"protein-mass", "0-90"},
                                                              {"min-coverage", "5"},
                                                              {"alpha", "0.01"},
                                                              {"top", "3"},
                                                              {"components", "2"},
                                                              {"deuteration", "0.5"},
                                                              {"error-offset", "100"},
                                                              {"error-slope", "100"},
                                                              {"error-bow", "100"},
                                                              {"candidates", "Bos"},
                                                              {"marker-db", "markers.csv"}};
        const SearchSettings usual = defaultSearchSettings();
        for (const Setting& setting : allSettings()) {
            const SearchSettings other =
                with(setting.name.data(), {setting.holds<bool>() ? QString() : otherValues.at(setting.name)});
            QVERIFY2(setting.differs(usual, other), setting.name.data());
            const bool givesOtherPeptides = other.digest() != usual.digest();
            QVERIFY2((indexKeyOf(other) != indexKeyOf(usual)) == givesOtherPeptides, setting.name.data());
            QVERIFY2((spaceKeyOf(other) != spaceKeyOf(usual)) ==
                         (givesOtherPeptides || setting.shapes == Setting::Shapes::Proteins),
                     setting.name.data());
        }
        // One rule, but the reagent modifies what it cuts.
        QVERIFY(indexKeyOf(with("enzyme", {"NTCB"})) != indexKeyOf(with("enzyme", {"[X]|[C]"})));
    }

    void theSheetGoesBeforeTheOptionsAndThoseBeforePresetAndFile() {
        const Spectrum file{
            .stated = {{"SEG", "10"}, {"PFA", "0"}, {"CLE", "Asp-N"}, {"MASS", "Monoisotopic"}}};
        const SearchSettings settings =
            resolveSettings({presetNamed("linear").settings,
                             {{"gel-mass", {"20"}}, {"missed", {"1"}}, {"tolerance", {"400ppm"}}},
                             {.gelMassKda = 30},
                             &file})
                .settings;
        QCOMPARE(settings.scoring.gelMassKda, 30);
        QCOMPARE(settings.missedCleavages, 1);
        QCOMPARE(settings.scoring.tolerance.value, 400);
        QCOMPARE(settings.massType, MassType::Average);
        QCOMPARE(settings.enzyme.name, "Asp-N");
    }

    void readsValuesAsTyped() {
        QCOMPARE(with("gel-mass", {"66,5 kDa"}).scoring.gelMassKda, 66.5);
        QCOMPARE(with("ion", {"[M-H]-"}).ion, Ion::Deprotonated);
        QCOMPARE(with("mass", {"Average"}).massType, MassType::Average);
        QVERIFY((with("mass-range", {"-3000"}).rangeMz == MassRange{750, 3000}));
        QVERIFY(with("fixed", {"None"}).fixed.empty());
        QCOMPARE(with("variable", {"oxidation, deamidation", "Oxidation (M)"}).variable.size(), 2U);
        QVERIFY(!with("no-intensities", {}).scoring.useIntensities);
    }

    void refusesValuesOutOfRange() {
        VERIFY_CONTAINS(errorOf([] { with("missed", {"10"}); }), "between 0 and 9");
        VERIFY_CONTAINS(errorOf([] { with("tolerance", {"4Da"}); }), "and 3 Da");
        VERIFY_CONTAINS(errorOf([] { with("mass-range", {"900-800"}); }), "between 910");
        VERIFY_CONTAINS(errorOf([] { with("regions", {"3"}); }), "2, 4, 8");
        SearchSettings settings = defaultSearchSettings();
        settings.scoring.gelIsoelectricPoint = 15;
        VERIFY_CONTAINS(errorOf([&] { settings.validate(); }), "Gel pI");
    }

    void aModificationIsFixedOrVariable() {
        SearchSettings settings = with("variable", {"+57.021 (C)"});
        VERIFY_CONTAINS(modificationConflicts(settings).join(u' '), "has no effect");
        QCOMPARE(settleModifications(settings, &SearchSettings::variable).size(), 1);
        QVERIFY(settings.fixed.empty() && modificationConflicts(settings).isEmpty());

        settings = with("variable", {"Propionamide (C)"});
        QVERIFY(settleModifications(settings, &SearchSettings::variable).isEmpty());
        QVERIFY(modificationConflicts(settings).isEmpty());
    }

    void tellsOfModificationsWithoutEffect() {
        VERIFY_CONTAINS(modificationConflicts(with("enzyme", {"TrypsinCysModified"})).join(u' '),
                        "Carbamidomethyl (C) is left out");
        VERIFY_CONTAINS(modificationConflicts(
                            with("fixed", {"Acetyl (N-term)"}, with("variable", {"Formyl (Protein N-term)"})))
                            .join(u' '),
                        "has no effect");
        QVERIFY(modificationConflicts(with("enzyme", {"CNBr"})).isEmpty());
    }
};

WHORL_TEST(SettingsTest);

} // namespace whorl::test

#include "settings_test.moc"

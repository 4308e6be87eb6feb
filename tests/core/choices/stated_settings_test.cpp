#include "choices/resolution.h"
#include "storage/stored_result.h"
#include "support/simulator.h"
#include "support/testing.h"
#include "wording/methods.h"
#include "workspace/analysis.h"

namespace whorl::test {

class StatedSettingsTest : public QObject {
    Q_OBJECT

    using Stated = std::vector<StatedParameter>;

    static ResolvedSettings applied(const Stated& stated,
                                    const SearchSettings& settings = defaultSearchSettings()) {
        const Spectrum file{.stated = stated};
        return resolveSettings({.base = settings, .file = &file});
    }

    static QString notesOf(const SearchContext& context) { return describeStatements(context).join(u'\n'); }

    static Sample albumin(Spectrum spectrum, double protons) {
        Random random(4);
        Processed processed;
        processed.peaks = simulateDigest({starterProtein("P02769").sequence}, {.peptides = 20}, random);
        for (Peak& peak : processed.peaks)
            peak.mz += (protons - 1) * 1.007276;
        return {.spectrum = std::make_shared<Spectrum>(std::move(spectrum)),
                .processed = std::make_shared<Processed>(processed)};
    }

private slots:
    void mascotsParametersApply() {
        const auto [settings, context, notes] = applied({{"COM", "Spot 1"},
                                                         {"CLE", "LysC+AspN"},
                                                         {"PFA", "0"},
                                                         {"MODS", "Propionamide (C)"},
                                                         {"IT_MODS", "Oxidation (M),Phospho (ST)"},
                                                         {"IT_MODS", "Deamidation (NQ)"},
                                                         {"TOL", "150"},
                                                         {"TOLU", "mmu"},
                                                         {"CHARGE", "1-"},
                                                         {"MASS", "Average"},
                                                         {"SEG", "66"},
                                                         {"TAXONOMY", ". . . . Bos taurus (cow)"},
                                                         {"REPORT", "AUTO"},
                                                         {"ITOL", "0.5"},
                                                         {"DECOY", "0"}});
        QCOMPARE(settings.enzyme.name, "Lys-C + Asp-N");
        QCOMPARE(settings.missedCleavages, 0);
        QCOMPARE(settings.fixed.at(0).name, "Propionamide (C)");
        QCOMPARE(settings.variable.size(), 3U);
        QCOMPARE(settings.scoring.tolerance.toString(), "0.15Da");
        QCOMPARE(settings.ion, Ion::Deprotonated);
        QCOMPARE(settings.massType, MassType::Average);
        QCOMPARE(settings.scoring.gelMassKda, 66);
        QCOMPARE(settings.organism, "Bos taurus");
        QCOMPARE(describeStatements(context).size(), 1);
        QVERIFY(applied({{"MODS", ""}}).settings.fixed.empty());
        QVERIFY(applied({{"IT_MODS", "Carbamidomethyl (C)"}}).settings.fixed.empty());
    }

    void theUsersSettingsWin() {
        SearchSettings users = defaultSearchSettings();
        settingNamed("enzyme").setChosen(users);
        settingNamed("fixed").setChosen(users);
        users.missedCleavages = 3;
        const auto [settings, context, notes] = applied(
            {{"CLE", "Asp-N"}, {"PFA", "2"}, {"CHARGE", "Mr"}, {"IT_MODS", "Carbamidomethyl (C)"}}, users);
        QCOMPARE(settings.enzyme.name, "Trypsin");
        QCOMPARE(settings.missedCleavages, 3);
        QCOMPARE(settings.ion, Ion::Neutral);
        QCOMPARE(settings.fixed.size(), 1U);
        VERIFY_CONTAINS(notesOf(context), "overrule what the file states: CLE=Asp-N; PFA=2.");
    }

    void whatCannotBeUsedIsNamed() {
        const Stated stated{{"CLE", "None"}, {"PFA", "12"},           {"MODS", "Glitter (C)"},
                            {"TOL", "0.5"},  {"CHARGE", "2+ and 3+"}, {"TAXONOMY", "Other Bacteria"},
                            {"DB", "NCBInr"}};
        const auto [settings, context, notes] = applied(stated);
        QVERIFY(differingSettings(settings, defaultSearchSettings()).empty());
        QCOMPARE(describeStatements(context).size(), 1);
        VERIFY_CONTAINS(notesOf(context), "could not be used");
        for (const auto& [key, value] : stated)
            VERIFY_CONTAINS(notesOf(context), toQt(key) + u'=' + toQt(value));
        QCOMPARE(applied({{"IT_MODS", "Glitter (C),Phospho (Y)"}}).settings.variable.at(0).name,
                 "Phospho (Y)");
    }

    void eachSpectrumOfAPlateHasItsOwn() {
        std::vector<Sample> plate{albumin({}, 1), albumin({.isNegative = true}, -1),
                                  albumin({.stated = {{"CHARGE", "Mr"}}}, 0)};
        searchSamples(plate, defaultSearchSettings(), provider(), {});
        for (const Sample& sample : plate)
            QCOMPARE(identifiedIn(*sample.result), "P02769");
        QVERIFY(plate[0].result->settings == defaultSearchSettings());
        VERIFY_CONTAINS(toQt(plate[1].result->warnings.at(0)), "negative polarity");
        VERIFY_CONTAINS(searchMethods(*plate[2].result), "CHARGE=Mr");
        VERIFY_CONTAINS(settingsTable(*plate[2].result).back().second, "CHARGE=Mr");
        QVERIFY(fromJson<Result>(toJson(*plate[2].result)) == *plate[2].result);
        const auto shuffled = searchAgainShuffled(plate[2], provider(), {});
        QVERIFY(shuffled->context == plate[2].result->context);
        QCOMPARE(titlesOf(differingSettings(shuffled->settings, plate[2].result->settings)), "Decoy search");
    }

    void anOrganismThatTheDatabaseLacksIsLeftOut() {
        const auto result = searchSample(albumin({.stated = {{"TAXONOMY", "Takifugu rubripes"}}}, 1),
                                         defaultSearchSettings(), provider(), {});
        QCOMPARE(identifiedIn(*result), "P02769");
        VERIFY_CONTAINS(toQt(result->warnings.at(0)), "could not be used: TAXONOMY");
        QVERIFY(settingsChangedSince(*result, defaultSearchSettings()).empty());
    }

    void tellsWhichSettingsMadeAResultStale() {
        const Sample sample = albumin({.isNegative = true}, -1);
        SearchSettings now = defaultSearchSettings();
        const auto fromFile = searchSample(sample, now, provider(), {});
        QCOMPARE(titlesOf(settingsChangedSince(*fromFile, now)), "");
        now.scoring.tolerance.value = 50;
        settingNamed("ion").setChosen(now);
        QCOMPARE(titlesOf(settingsChangedSince(*fromFile, now)), "Tolerance, Ions");

        const auto overruled = searchSample(sample, now, provider(), {});
        QCOMPARE(identifiedIn(*overruled), "");
        QCOMPARE(titlesOf(settingsChangedSince(*overruled, now)), "");
        now.chosen.clear();
        QCOMPARE(titlesOf(settingsChangedSince(*overruled, now)), "Ions");
    }
};

WHORL_TEST(StatedSettingsTest);

} // namespace whorl::test

#include "stated_settings_test.moc"

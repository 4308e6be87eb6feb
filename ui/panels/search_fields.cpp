#include "panels/search_fields.h"

#include "scoring/scores.h"
#include "system/qt_text.h"
#include "widgets/narrow_combo.h"

#include <QSlider>

namespace whorl::ui {
namespace {

QDoubleSpinBox* optional(QDoubleSpinBox* box, const QString& whenZero) {
    box->setSpecialValueText(whenZero);
    return box;
}

void addRange(SearchForm& form, const FieldText& text, MassRange SearchSettings::* range, double highest) {
    QDoubleSpinBox* low = named(makeSpinBox(0, highest, 0), {}, Text::tr("%1, from").arg(text.label));
    QDoubleSpinBox* high =
        named(optional(makeSpinBox(0, highest, 0), Text::tr("Any")), {}, Text::tr("%1, to").arg(text.label));
    low->setSingleStep(50);
    high->setSingleStep(50);
    form.bind(text.name + QStringLiteral("Low"), low, [range](auto& s) -> auto& { return (s.*range).low; });
    form.bind(text.name + QStringLiteral("High"), high,
              [range](auto& s) -> auto& { return (s.*range).high; });
    form.addRow(text, widgetOf(row({low, high})));
}

} // namespace

void addTolerance(SearchForm& form) {
    const FieldText text{
        "toleranceRow", Text::tr("Tolerance"),
        Text::tr("The largest error of a match, once the drift of the calibration is removed.")};
    QDoubleSpinBox* value = named(makeSpinBox(0.001, 3000, 3), {}, text.label);
    QComboBox* unit =
        named(new NarrowCombo, QStringLiteral("toleranceUnit"), Text::tr("Unit of the tolerance"));
    unit->addItems({QStringLiteral("ppm"), QStringLiteral("Da")});
    unit->setMinimumContentsLength(3);
    QSlider* slider = makeLogSlider(
        value, [unit] { return unit->currentIndex() == 0 ? std::pair(5.0, 1000.0) : std::pair(0.01, 2.0); });
    form.onLoad([unit, value](SearchSettings& settings) {
        unit->setCurrentIndex(static_cast<int>(settings.scoring.tolerance.unit));
        value->setSingleStep(unit->currentIndex() == 0 ? 5 : 0.01);
    });
    form.bind(QStringLiteral("tolerance"), value, [](auto& s) -> auto& { return s.scoring.tolerance.value; });
    QObject::connect(unit, &QComboBox::activated, unit, [&form](int index) {
        form.edit({}, [&](SearchSettings& settings) {
            Tolerance& tolerance = settings.scoring.tolerance;
            tolerance =
                index == 0
                    ? Tolerance{std::round(tolerance.ppmAt(Calibration::pivotMz)), Tolerance::Unit::Ppm}
                    : Tolerance{std::ceil(1000 * tolerance.daAt(Calibration::pivotMz) - 1e-6) / 1000,
                                Tolerance::Unit::Dalton};
        });
    });
    form.addRow(text, widgetOf(row({value, unit}, 0)));
    form.addRow({"toleranceSlider", {}, text.help}, slider);
}

void addScore(SearchForm& form) {
    QComboBox* combo = form.addRow({"score", Text::tr("Score"), {}}, new NarrowCombo);
    for (const ScoreInfo& info : allScores()) {
        combo->addItem(toQt(info.title), toQt(info.id));
        combo->setItemData(combo->count() - 1, plainToolTip(toQt(info.summary)), Qt::ToolTipRole);
    }
    form.onLoad([combo](SearchSettings& settings) {
        combo->setCurrentIndex(combo->findData(toQt(settings.score)));
        combo->setToolTip(combo->currentData(Qt::ToolTipRole).toString());
    });
    QObject::connect(combo, &QComboBox::activated, combo, [&form, combo] {
        form.edit({}, [&](SearchSettings& settings) {
            const ScoreInfo chosen = scoreInfo(combo->currentData().toString().toStdString());
            if (settings.scoring.driftPpm == scoreInfo(settings.score).defaultDriftPpm)
                settings.scoring.driftPpm = chosen.defaultDriftPpm;
            settings.score = chosen.id;
        });
    });
}

void addScoreOptions(SearchForm& form) {
    const auto onlyFor = [&form](QWidget* field, std::vector<std::string> scores) {
        form.showOnlyIf(field, [ids = std::move(scores)](const SearchSettings& settings) {
            return std::ranges::find(ids, settings.score) != ids.end();
        });
    };
    onlyFor(
        form.addNumber(
            {"gelMass", Text::tr("Gel mass"),
             Text::tr("The mass read off the gel. Proteins near it are preferred, and none is excluded.")},
            optional(makeSpinBox(0, 5000, 1, QStringLiteral(" kDa")), Text::tr("Unknown")),
            [](auto& s) -> auto& { return s.scoring.gelMassKda; }),
        {"bayes"});
    onlyFor(
        form.addNumber({"gelPi", Text::tr("Gel pI"),
                        Text::tr("The isoelectric point read off the gel. Proteins near it are preferred, "
                                 "and none is excluded.")},
                       optional(makeSpinBox(0, 14, 1), Text::tr("Unknown")),
                       [](auto& s) -> auto& { return s.scoring.gelIsoelectricPoint; }),
        {"bayes"});
    onlyFor(form.addChoice<int>({"regions", Text::tr("Regions"),
                                 Text::tr("The mass regions of the model of random matching.")},
                                {"2", "4", "8"}, {2, 4, 8},
                                [](auto& s) -> auto& { return s.scoring.massRegions; }),
            {"count"});
    onlyFor(form.addFlag({"largestOnly", Text::tr("Largest proteins only"),
                          Text::tr("The paper's shortcut for the significance. It is a little too bold.")},
                         [](auto& s) -> auto& { return s.scoring.largestProteinsOnly; }),
            {"count"});
    onlyFor(
        form.addFlag({"exact", Text::tr("Exact formula"),
                      Text::tr("Used in place of the paper's approximation where it is numerically stable.")},
                     [](auto& s) -> auto& { return s.scoring.exactProbability; }),
        {"gonnet"});
    onlyFor(form.addFlag({"intensities", Text::tr("Use intensities"), {}},
                         [](auto& s) -> auto& { return s.scoring.useIntensities; }),
            {"ndsf", "pbsf", "mpbsf"});
    onlyFor(form.addChoice<AlignmentScheme>(
                {"scheme", Text::tr("Scheme"),
                 Text::tr("Set A ignores intensities; set B uses them, and penalises unmatched peaks more.")},
                {Text::tr("Peak counting"), Text::tr("Gaussian, set A"), Text::tr("Gaussian, set B")},
                {AlignmentScheme::PeakCounting, AlignmentScheme::GaussianA, AlignmentScheme::GaussianB},
                [](auto& s) -> auto& { return s.scoring.scheme; }),
            {"sampi"});
    onlyFor(form.addFlag({"manyToOne", Text::tr("Many-to-one matching"),
                          Text::tr("Lets one peak match several peptides.")},
                         [](auto& s) -> auto& { return s.scoring.manyToOne; }),
            {"sampi"});
}

void addRareSettings(SearchForm& form) {
    form.addNumber(
            {"drift", Text::tr("Drift"),
             Text::tr("How far off the calibration may be. The error is fitted for each protein; 0 takes "
                      "the masses as they are.")},
            makeSpinBox(0, 2000, 0, QStringLiteral(" ppm")),
            [](auto& s) -> auto& { return s.scoring.driftPpm; })
        ->setSingleStep(25);
    form.addChoice<MassType>({"massType", Text::tr("Masses"),
                              Text::tr("Average masses are for spectra whose isotopes are not resolved.")},
                             {Text::tr("Monoisotopic"), Text::tr("Average")},
                             {MassType::Monoisotopic, MassType::Average},
                             [](auto& s) -> auto& { return s.massType; });
    form.addChoice<Ion>({"ion", Text::tr("Ions"), {}},
                        {QStringLiteral("MH⁺"), Text::tr("M (neutral)"), QStringLiteral("M−H⁻")},
                        {Ion::Protonated, Ion::Neutral, Ion::Deprotonated},
                        [](auto& s) -> auto& { return s.ion; });
    addRange(form, {"range", QStringLiteral("m/z"), Text::tr("Peaks outside this range are not searched.")},
             &SearchSettings::rangeMz, maxPeptideMassDa);
    addRange(form,
             {"proteinMass", Text::tr("Protein kDa"),
              Text::tr("Proteins outside this range of mass are not searched.")},
             &SearchSettings::proteinMassKda, 10000);
    form.addNumber({"minCoverage", Text::tr("Coverage"),
                    Text::tr("Hits that cover less of their sequence are dropped.")},
                   optional(makeSpinBox(0, 100, 0, QStringLiteral("%")), Text::tr("Any")),
                   [](auto& s) -> auto& { return s.scoring.minCoveragePercent; })
        ->setPrefix(QStringLiteral("≥ "));
    form.addNumber({"alpha", Text::tr("Expect below"),
                    Text::tr("A hit is significant if its expect value is below this.")},
                   makeSpinBox(1e-6, 1, 6), [](auto& s) -> auto& { return s.alpha; })
        ->setSingleStep(0.01);
    form.addNumber({"top", Text::tr("Hits"), Text::tr("How many hits to list.")}, makeSpinBox(1, maxHits, 0),
                   [](auto& s) -> auto& { return s.top; });
    form.addNumber({"components", Text::tr("Mixture of"),
                    Text::tr("The most proteins to look for in one spectrum.")},
                   makeSpinBox(1, maxComponents, 0), [](auto& s) -> auto& { return s.components; })
        ->setPrefix(QStringLiteral("≤ "));
    form.addNumber({"deuteration", Text::tr("Deuteration"),
                    Text::tr("The share of exchangeable hydrogens that are deuterium, from 0 to 1.")},
                   optional(makeSpinBox(0, 1, 3), Text::tr("None")),
                   [](auto& s) -> auto& { return s.deuteration; })
        ->setSingleStep(0.05);
}

} // namespace whorl::ui

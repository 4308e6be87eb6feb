#include "panels/search_fields.h"

#include "base/typed_text.h"
#include "catalogue/catalogue.h"
#include "choices/setting_text.h"
#include "scoring/scores.h"
#include "system/qt_text.h"
#include "widgets/narrow_combo.h"

#include <QLineEdit>
#include <QSlider>

namespace whorl::ui {
namespace {

QDoubleSpinBox* spinBoxFor(const Setting::Numbers& numbers, double lowest) {
    const QString unit = toQt(numbers.unit);
    // A bound above 0 must not be rounded down to it.
    QDoubleSpinBox* box =
        makeSpinBox(lowest > 0 ? std::max(lowest, std::pow(10, -numbers.decimals)) : lowest, numbers.highest,
                    numbers.decimals, unit.isEmpty() || unit == u"%" ? unit : u' ' + unit);
    box->setSingleStep(numbers.step);
    box->setPrefix(toQt(numbers.prefix));
    box->setSpecialValueText(toQt(numbers.whenZero.text()));
    return box;
}

QWidget* addRange(SearchForm& form, const Setting& setting) {
    const FieldText text = fieldTextOf(setting);
    QDoubleSpinBox* low =
        named(spinBoxFor(setting.numbers, setting.numbers.lowest), {}, Text::tr("%1, from").arg(text.label));
    QDoubleSpinBox* high =
        named(spinBoxFor(setting.numbers, setting.numbers.lowest), {}, Text::tr("%1, to").arg(text.label));
    low->setSpecialValueText({});
    form.bind(text.name + QStringLiteral("Low"), low,
              [&setting](SearchSettings& s) -> double& { return setting.in<MassRange>(s).low; });
    form.bind(text.name + QStringLiteral("High"), high,
              [&setting](SearchSettings& s) -> double& { return setting.in<MassRange>(s).high; });
    return form.addRow(text, widgetOf(row({low, high})));
}

QWidget* addTolerance(SearchForm& form, const Setting& setting) {
    const FieldText text = fieldTextOf(setting);
    QDoubleSpinBox* value = named(spinBoxFor(setting.numbers, setting.numbers.boundsDa.low), {}, text.label);
    QComboBox* unit = named(new NarrowCombo, text.name + "Unit", Text::tr("Unit of the tolerance"));
    unit->addItems({QStringLiteral("ppm"), QStringLiteral("Da")});
    unit->setMinimumContentsLength(3);
    QSlider* slider = makeLogSlider(
        value, [unit] { return unit->currentIndex() == 0 ? std::pair(5.0, 1000.0) : std::pair(0.01, 2.0); });
    form.onLoad([unit, value, &setting](SearchSettings& settings) {
        unit->setCurrentIndex(static_cast<int>(setting.in<Tolerance>(settings).unit));
        value->setSingleStep(unit->currentIndex() == 0 ? setting.numbers.step : 0.01);
    });
    form.bind(text.name, value,
              [&setting](SearchSettings& s) -> double& { return setting.in<Tolerance>(s).value; });
    QObject::connect(unit, &QComboBox::activated, unit, [&form, &setting](int index) {
        form.edit({}, [&](SearchSettings& settings) {
            auto& tolerance = setting.in<Tolerance>(settings);
            tolerance =
                index == 0
                    ? Tolerance{std::round(tolerance.ppmAt(Calibration::pivotMz)), Tolerance::Unit::Ppm}
                    : Tolerance{std::ceil(1000 * tolerance.daAt(Calibration::pivotMz) - 1e-6) / 1000,
                                Tolerance::Unit::Dalton};
        });
    });
    QWidget* field = form.addRow({text.name + "Row", text.label, text.help}, widgetOf(row({value, unit}, 0)));
    form.addRow({text.name + "Slider", {}, text.help}, slider);
    return field;
}

QWidget* addScore(SearchForm& form, const Setting& setting) {
    QComboBox* combo = form.addRow(fieldTextOf(setting), new NarrowCombo);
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
    return combo;
}

/// Text, or a list of it with semicolons between.
QWidget* addTyped(SearchForm& form, const Setting& setting) {
    QLineEdit* field = form.addRow(fieldTextOf(setting), new QLineEdit);
    field->setPlaceholderText(Text::tr("None"));
    form.onLoad([field, &setting](SearchSettings& settings) {
        if (!field->isModified())
            field->setText(toQt(setting.holds<std::string>()
                                    ? setting.in<std::string>(settings)
                                    : joined(setting.in<std::vector<std::string>>(settings), "; ")));
    });
    QObject::connect(field, &QLineEdit::editingFinished, field, [&form, field, &setting] {
        static const QRegularExpression between(QStringLiteral(R"(\s*;\s*)"));
        if (!field->isModified())
            return;
        field->setModified(false);
        form.edit({}, [&](SearchSettings& settings) {
            readSetting(setting, field->text().trimmed().split(between, Qt::SkipEmptyParts), {}, settings);
        });
    });
    return field;
}

template <class Value>
QWidget* addFieldOf(SearchForm& form, const Setting& setting) {
    const auto member = [&setting](SearchSettings& settings) -> Value& {
        return setting.in<Value>(settings);
    };
    QStringList labels;
    if constexpr (std::is_same_v<Value, bool>) {
        return form.addFlag(fieldTextOf(setting), member);
    } else if constexpr (std::is_enum_v<Value>) {
        std::vector<Value> values;
        for (const Setting::Choice& choice : setting.choices) {
            values.push_back(static_cast<Value>(labels.size()));
            labels.append(toQt(choice.label.text()));
        }
        return form.addChoice(fieldTextOf(setting), labels, values, member);
    } else if constexpr (std::is_arithmetic_v<Value>) {
        for (const int allowed : setting.numbers.only)
            labels.append(QString::number(allowed));
        if (!labels.isEmpty())
            return form.addChoice(fieldTextOf(setting), labels, setting.numbers.only, member);
        return form.addNumber(fieldTextOf(setting), spinBoxFor(setting.numbers, setting.numbers.lowest),
                              member);
    } else if constexpr (std::is_same_v<Value, MassRange>) {
        return addRange(form, setting);
    } else if constexpr (std::is_same_v<Value, Tolerance>) {
        return addTolerance(form, setting);
    } else if constexpr (std::is_same_v<Value, std::string>) {
        return setting.name == "score" ? addScore(form, setting) : addTyped(form, setting);
    } else {
        return addTyped(form, setting);
    }
}

} // namespace

FieldText fieldTextOf(const Setting& setting) {
    return {toQt(setting.name), toQt(setting.label.text()), toQt(setting.help.text())};
}

void setItems(QComboBox* combo, const QStringList& items, qsizetype current) {
    const QSignalBlocker blocker(combo);
    bool isSame = combo->count() == items.size();
    for (int i = 0; isSame && i < combo->count(); ++i)
        isSame = combo->itemText(i) == items[i];
    if (!isSame) {
        combo->clear();
        combo->addItems(items);
    }
    combo->setCurrentIndex(static_cast<int>(current));
}

void addField(SearchForm& form, const Setting& setting) {
    QWidget* field = setting.visit(
        SearchSettings(), [&]<class Value>(const Value&) { return addFieldOf<Value>(form, setting); });
    const bool isOffered = setting.place != Setting::Place::CommandLine;
    if (!isOffered || !setting.scores.empty())
        form.showOnlyIf(field, [&setting, isOffered](const SearchSettings& settings) {
            return (isOffered && setting.isUsed(settings)) || !isAtDefault(setting, settings);
        });
}

} // namespace whorl::ui

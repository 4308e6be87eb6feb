#pragma once

#include "widgets/controls.h"
#include "widgets/narrow_combo.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>

namespace whorl::ui {

/// Holds a field's help as plain text, from which the guide lists the settings.
constexpr const char* fieldHelpProperty = "fieldHelp";

/// What a row of a form says about itself.
struct FieldText {
    /// For tests.
    QString name;
    QString label;
    QString help;
};

/// Builds a form in which each field is declared once, with the member that it shows. A field changes only
/// its own member, so that values which it cannot show exactly stay as they are.
template <class Settings>
class SettingsForm {
public:
    using Change = std::function<void(Settings&)>;

    /// `edited` is not called while the form is being loaded.
    explicit SettingsForm(std::function<void(const Change&, const QString& fieldName)> edited)
        : m_edited(std::move(edited)) {}

    /// Later rows go into the widget that this returns.
    QWidget* beginSection() {
        // Qt 6.4's QFormLayout writes out of bounds where it has both a hidden row and a label that wraps.
        m_layout = new QGridLayout;
        m_layout->setColumnStretch(1, 1);
        m_layout->setVerticalSpacing(5);
        return widgetOf(m_layout);
    }

    void load(Settings settings) {
        m_isLoading = true;
        for (const auto& loader : m_loaders)
            loader(settings);
        m_isLoading = false;
    }

    void onLoad(std::function<void(Settings&)> loader) { m_loaders.push_back(std::move(loader)); }

    void edit(const QString& fieldName, const Change& change) {
        if (!m_isLoading)
            m_edited(change, fieldName);
    }

    /// Without a label, the field takes the whole row.
    template <class Widget>
    Widget* addRow(const FieldText& text, Widget* field) {
        field->setObjectName(text.name);
        field->setToolTip(plainToolTip(text.help));
        field->setWhatsThis(field->toolTip());
        field->setProperty(fieldHelpProperty, text.help);
        const int next = m_layout->rowCount();
        if (text.label.isEmpty()) {
            m_layout->addWidget(field, next, 0, 1, 2);
        } else {
            field->setAccessibleName(text.label);
            auto* label = new QLabel(text.label);
            label->setBuddy(field);
            label->setToolTip(field->toolTip());
            m_layout->addWidget(label, next, 0);
            m_layout->addWidget(field, next, 1);
            m_labels.insert(field, label);
        }
        return field;
    }

    /// `member(settings)` gives a reference to the number.
    template <class Member>
    QDoubleSpinBox* bind(const QString& fieldName, QDoubleSpinBox* box, Member member) {
        box->setObjectName(fieldName);
        onLoad([box, member](Settings& settings) {
            if (box->value() != member(settings))
                box->setValue(member(settings));
        });
        QObject::connect(box, &QDoubleSpinBox::valueChanged, box, [this, fieldName, member](double value) {
            edit(fieldName, [&](Settings& settings) {
                member(settings) = static_cast<std::remove_reference_t<decltype(member(settings))>>(value);
            });
        });
        return box;
    }

    template <class Member>
    QDoubleSpinBox* addNumber(const FieldText& text, QDoubleSpinBox* box, Member member) {
        return addRow(text, bind(text.name, box, member));
    }

    /// One label for each of `values`.
    template <class Value, class Member>
    QComboBox* addChoice(const FieldText& text, const QStringList& labels, const std::vector<Value>& values,
                         Member member) {
        QComboBox* combo = new NarrowCombo;
        combo->addItems(labels);
        onLoad([combo, values, member](Settings& settings) {
            combo->setCurrentIndex(
                static_cast<int>(std::ranges::find(values, member(settings)) - values.begin()));
        });
        QObject::connect(combo, &QComboBox::currentIndexChanged, combo,
                         [this, fieldName = text.name, values, member](int index) {
                             edit(fieldName, [&](Settings& settings) {
                                 member(settings) = values.at(static_cast<std::size_t>(index));
                             });
                         });
        return addRow(text, combo);
    }

    template <class Member>
    QCheckBox* addFlag(const FieldText& text, Member member) {
        auto* box = new QCheckBox(text.label);
        onLoad([box, member](Settings& settings) { box->setChecked(member(settings)); });
        QObject::connect(box, &QCheckBox::toggled, box, [this, fieldName = text.name, member](bool checked) {
            edit(fieldName, [&](Settings& settings) { member(settings) = checked; });
        });
        return addRow({text.name, {}, text.help}, box);
    }

    void showOnlyIf(QWidget* field, std::function<bool(const Settings&)> applies) {
        onLoad([label = m_labels.value(field), field, applies = std::move(applies)](Settings& settings) {
            field->setVisible(applies(settings));
            if (label)
                label->setVisible(!field->isHidden());
        });
    }

private:
    std::function<void(const Change&, const QString&)> m_edited;
    std::vector<std::function<void(Settings&)>> m_loaders;
    QGridLayout* m_layout = nullptr;
    QHash<QWidget*, QLabel*> m_labels;
    bool m_isLoading = false;
};

/// A button that shows and hides `content`, and the content beneath it.
QLayout* folded(const QString& title, const QString& objectName, QWidget* content);

/// Scrolls up and down only.
QWidget* scrolling(QLayout* content);

/// A slider that moves a spin box on a logarithmic scale, and follows it.
QSlider* makeLogSlider(QDoubleSpinBox* box, const std::function<std::pair<double, double>()>& range);

} // namespace whorl::ui

#include "widgets/controls.h"

#include <QDialog>
#include <QEvent>
#include <QMessageBox>

namespace whorl::ui {
namespace {

class PointSpinBox final : public QDoubleSpinBox {
public:
    QValidator::State validate(QString& input, int& position) const override {
        return QDoubleSpinBox::validate(input.replace(u',', u'.'), position);
    }

    [[nodiscard]] QString textFromValue(double value) const override {
        return QString::number(value, 'g', 8);
    }
    /// The widest value would make a sidebar too wide.
    [[nodiscard]] QSize minimumSizeHint() const override {
        return {60, QDoubleSpinBox::minimumSizeHint().height()};
    }
};

class WheelGuard final : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() != QEvent::Wheel || static_cast<QWidget*>(watched)->hasFocus())
            return false;
        event->ignore();
        return true;
    }
};

QBoxLayout* boxOf(QBoxLayout::Direction direction, std::initializer_list<LayoutItem> items, int growing) {
    auto* layout = new QBoxLayout(direction);
    for (const LayoutItem& item : items) {
        const int stretch = layout->count() == growing ? 1 : 0;
        if (const auto* widget = std::get_if<QWidget*>(&item))
            layout->addWidget(*widget, stretch);
        else if (const auto* inner = std::get_if<QLayout*>(&item))
            layout->addLayout(*inner, stretch);
        else
            layout->addStretch(1);
    }
    return layout;
}

} // namespace

QLabel* plainLabel(const QString& text, const QString& objectName) {
    auto* label = new QLabel;
    label->setObjectName(objectName);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->setText(text);
    return label;
}

QLabel* hintLabel(const QString& text, const QString& objectName) {
    QLabel* label = plainLabel(text, objectName);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

QLabel* headlineLabel(const QString& objectName) {
    QLabel* label = plainLabel({}, objectName);
    QFont font = label->font();
    font.setPointSizeF(1.18 * font.pointSizeF());
    font.setBold(true);
    label->setFont(font);
    return label;
}

QString plainToolTip(const QString& text) {
    return text.isEmpty()
               ? text
               : QStringLiteral("<p style='white-space:pre-wrap'>%1</p>").arg(text.toHtmlEscaped());
}

QString plainMenuText(QString text) {
    return text.replace(u'&', QStringLiteral("&&"));
}

QPushButton* makeButton(const QString& text, const QString& objectName,
                        const std::function<void()>& onClick) {
    auto* button = new QPushButton(text);
    button->setObjectName(objectName);
    button->setAutoDefault(false);
    QObject::connect(button, &QPushButton::clicked, button, onClick);
    return button;
}

QDoubleSpinBox* makeSpinBox(double lowest, double highest, int decimals, const QString& suffix) {
    auto* box = new PointSpinBox;
    box->setLocale(QLocale::c());
    box->setDecimals(decimals);
    box->setRange(lowest, highest);
    box->setSuffix(suffix);
    box->setKeyboardTracking(false);
    ignoreWheelUntilFocused(box);
    return box;
}

void ignoreWheelUntilFocused(QWidget* field) {
    field->setFocusPolicy(Qt::StrongFocus);
    field->installEventFilter(new WheelGuard(field));
}

QBoxLayout* row(std::initializer_list<LayoutItem> items, int growing) {
    return boxOf(QBoxLayout::LeftToRight, items, growing);
}

QBoxLayout* column(std::initializer_list<LayoutItem> items, int growing) {
    return boxOf(QBoxLayout::TopToBottom, items, growing);
}

QWidget* widgetOf(QLayout* layout, int margin) {
    auto* widget = new QWidget;
    layout->setContentsMargins(margin, margin, margin, margin);
    widget->setLayout(layout);
    return widget;
}

QDialogButtonBox* dialogButtons(QDialog* dialog, QDialogButtonBox::StandardButtons buttons) {
    auto* box = new QDialogButtonBox(buttons);
    QObject::connect(box, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(box, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    return box;
}

void openDialog(QDialog* dialog) {
    QObject::connect(dialog, &QDialog::finished, dialog, &QObject::deleteLater);
    dialog->open();
}

void ask(QWidget* parent, const QString& question, QDialogButtonBox::StandardButtons buttons,
         const std::function<void(QDialogButtonBox::StandardButton)>& answered) {
    // The two classes number their buttons alike.
    auto* box = new QMessageBox(QMessageBox::Question, QStringLiteral("Whorl"), {},
                                QMessageBox::StandardButtons::fromInt(buttons.toInt()), parent);
    box->setTextFormat(Qt::PlainText);
    box->setText(question);
    QObject::connect(
        box, &QDialog::finished, parent,
        [answered](int button) { answered(static_cast<QDialogButtonBox::StandardButton>(button)); },
        Qt::QueuedConnection);
    openDialog(box);
}

} // namespace whorl::ui

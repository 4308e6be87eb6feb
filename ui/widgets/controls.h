#pragma once

// Makers of small widgets, so that each is accessible and shows users' text as text.

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QPushButton>

#include <functional>
#include <variant>

namespace whorl::ui {

/// Never interprets markup, wraps, and lets its text be copied.
QLabel* plainLabel(const QString& text = {}, const QString& objectName = {});
QLabel* hintLabel(const QString& text = {}, const QString& objectName = {});
QLabel* headlineLabel(const QString& objectName);

/// Qt takes a tooltip for markup if it looks like some.
QString plainToolTip(const QString& text);
/// Menus and buttons take "&" for a shortcut.
QString plainMenuText(QString text);

QPushButton* makeButton(const QString& text, const QString& objectName, const std::function<void()>& onClick);

/// Gives a widget a name for tests, and one for screen readers.
template <class Widget>
Widget* named(Widget* widget, const QString& objectName, const QString& accessibleName) {
    widget->setObjectName(objectName);
    widget->setAccessibleName(QString(accessibleName).remove(u'&'));
    return widget;
}

/// Shows a decimal point as the tables do, and takes a comma too.
QDoubleSpinBox* makeSpinBox(double lowest, double highest, int decimals, const QString& suffix = {});

/// Keeps the wheel from changing a field that the user only scrolls past.
void ignoreWheelUntilFocused(QWidget* field);

/// Room that grows.
struct Gap {};
using LayoutItem = std::variant<QWidget*, QLayout*, Gap>;

/// The item at `growing`, if any, takes the spare room.
QBoxLayout* row(std::initializer_list<LayoutItem> items, int growing = -1);
QBoxLayout* column(std::initializer_list<LayoutItem> items, int growing = -1);
QWidget* widgetOf(QLayout* layout, int margin = 0);

/// With the rejecting buttons wired to the dialog.
QDialogButtonBox* dialogButtons(QDialog* dialog, QDialogButtonBox::StandardButtons buttons);
/// Shows a dialog without waiting for it, and deletes it when it closes.
void openDialog(QDialog* dialog);

/// Asks without waiting. `answered` gets the button that was pressed.
void ask(QWidget* parent, const QString& question, QDialogButtonBox::StandardButtons buttons,
         const std::function<void(QDialogButtonBox::StandardButton)>& answered);

} // namespace whorl::ui

#pragma once

#include "plots/spectrum_plot.h"
#include "support/testing.h"
#include "window/main_window.h"

#include <QtWidgets>

namespace whorl::test {

/// A real window, used as a person would use it. Widgets are found by their object names.
class Driver {
public:
    /// With `checksModels`, a QAbstractItemModelTester watches every model that appears.
    explicit Driver(ui::Preferences preferences = {}, bool checksModels = true);

    ui::MainWindow window;

    template <class Widget>
    [[nodiscard]] Widget* find(const char* name = nullptr) const {
        const QList<Widget*> found = window.findChildren<Widget*>(QString::fromLatin1(name));
        if (found.isEmpty())
            qFatal("The window has no %s named %s", Widget::staticMetaObject.className(), name);
        return found.back();
    }

    /// The topmost; null if none is open.
    [[nodiscard]] QDialog* dialog() const;
    [[nodiscard]] ui::SpectrumPlot* plot() const { return find<ui::SpectrumPlot>("spectrumPlot"); }
    [[nodiscard]] const ui::ResultView& view() { return window.session().selection.view(); }
    [[nodiscard]] QString text(const char* label) const { return find<QLabel>(label)->text(); }
    /// What "Why?" unfolds.
    [[nodiscard]] QString reasons() const { return find<QPlainTextEdit>("reasons")->toPlainText(); }
    /// The top-level rows, with tabs between the cells.
    [[nodiscard]] QStringList rows(const char* table) const;
    [[nodiscard]] QString cell(const char* table, int row, const QString& columnTitle) const;
    /// Just above the axis of the spectrum.
    [[nodiscard]] QPoint footOf(double mz) const;

    /// Each of these returns once all work that it started has ended.
    void settle();
    void trigger(const char* action);
    void click(const char* button);
    void clickRow(const char* table, int row, int column = 1, Qt::KeyboardModifiers held = {});
    /// In the widget that has the focus.
    void press(Qt::Key key, Qt::KeyboardModifiers held = {});
    void clickDialogButton(QDialogButtonBox::StandardButton button);
    void choose(const char* combo, const QString& item);
    void type(const char* field, const QString& text);
    /// By the object name of its page.
    void showTab(const char* name);
    void dragInPlot(QPoint from, QPoint to);
    /// Fills in the file dialog that the action opens.
    void chooseFile(const char* action, const QString& path);
    void enterText(const char* action, const QString& text);
    void drop(const QString& path);
    /// Sends a wheel's notch up, which zooms in.
    void turnWheel(QWidget* widget, QPoint position);

private:
    bool m_checksModels;
};

/// A folder of peak lists named by well: some of standards, a mixture, keratin, and some of nothing.
QString writeSimulatedPlate(const QString& name, int spots);

/// Through Poppler's pdftotext.
QString pdfText(const QString& path);

} // namespace whorl::test

#include "ui/driver.h"

#include "support/simulator.h"

#include <QAbstractItemModelTester>

namespace whorl::test {

Driver::Driver(ui::Preferences preferences, bool checksModels)
    : window(std::move(preferences), SpaceProvider::standard()), m_checksModels(checksModels) {
    window.resize(1366, 740);
    window.show();
    window.activateWindow();
    settle();
}

QDialog* Driver::dialog() const {
    QList<QDialog*> dialogs = window.findChildren<QDialog*>();
    dialogs.removeIf([](const QDialog* each) { return !each->isVisible(); });
    return dialogs.isEmpty() ? nullptr : dialogs.back();
}

QStringList Driver::rows(const char* table) const {
    const QAbstractItemModel* model = find<QTreeView>(table)->model();
    QStringList lines;
    for (int row = 0; row < model->rowCount(); ++row) {
        QStringList cells;
        for (int column = 0; column < model->columnCount(); ++column)
            cells.append(model->index(row, column).data().toString());
        lines.append(cells.join(u'\t'));
    }
    return lines;
}

QString Driver::cell(const char* table, int row, const QString& columnTitle) const {
    const QAbstractItemModel* model = find<QTreeView>(table)->model();
    for (int column = 0; column < model->columnCount(); ++column) {
        if (model->headerData(column, Qt::Horizontal).toString().trimmed() == columnTitle)
            return model->index(row, column).data().toString();
    }
    qFatal("The table %s has no column %s", table, qPrintable(columnTitle));
}

QPoint Driver::footOf(double mz) const {
    const ui::Frame frame = plot()->measuredFrame();
    return QPointF(frame.pixelX(mz), frame.rect.bottom() - 2).toPoint();
}

void Driver::settle() {
    // The window gathers changes for a few tens of milliseconds before it acts on them.
    const QDeadlineTimer deadline(std::chrono::minutes(5));
    for (int quietRounds = 0; quietRounds < 7;) {
        QTest::qWait(15);
        quietRounds = window.session().jobs.isIdle() ? quietRounds + 1 : 0;
        if (deadline.hasExpired())
            qFatal("The window's work does not end");
    }
    for (QAbstractItemModel* model : window.findChildren<QAbstractItemModel*>()) {
        const bool isOurs = !QByteArray(model->metaObject()->className()).startsWith('Q');
        if (m_checksModels && isOurs && !model->findChild<QAbstractItemModelTester*>())
            new QAbstractItemModelTester(model, model);
    }
}

void Driver::trigger(const char* action) {
    QVERIFY2(find<QAction>(action)->isEnabled(), action);
    find<QAction>(action)->trigger();
    settle();
}

void Driver::click(const char* button) {
    auto* found = find<QAbstractButton>(button);
    QVERIFY2(found->isEnabled() && found->isVisible(), button);
    QTest::mouseClick(found, Qt::LeftButton, {}, {8, found->height() / 2});
    settle();
}

void Driver::clickRow(const char* table, int row, int column, Qt::KeyboardModifiers held) {
    auto* found = find<QTreeView>(table);
    if (found->isRowHidden(row, {}))
        click("chanceHits");
    if (found->objectName() == u"spectra" && window.page() == ui::MainWindow::Page::Plate)
        trigger("showSpectrum");
    const QModelIndex index = found->model()->index(row, found->isColumnHidden(column) ? 0 : column);
    found->scrollTo(index);
    QTest::mouseClick(found->viewport(), Qt::LeftButton, held, found->visualRect(index).center());
    settle();
}

void Driver::press(Qt::Key key, Qt::KeyboardModifiers held) {
    if (!dialog() && !window.isActiveWindow()) {
        // Off screen, no window manager gives the focus back after a dialog.
        window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&window));
    }
    QTest::keyClick(QApplication::focusWidget(), key, held);
    settle();
}

void Driver::turnWheel(QWidget* widget, QPoint position) {
    QWheelEvent turn(position, widget->mapToGlobal(position), {}, {0, 120}, {}, {}, Qt::NoScrollPhase, false);
    QApplication::sendEvent(widget, &turn);
    settle();
}

void Driver::clickDialogButton(QDialogButtonBox::StandardButton button) {
    QVERIFY(dialog());
    QTest::mouseClick(dialog()->findChild<QDialogButtonBox*>()->button(button), Qt::LeftButton);
    settle();
}

void Driver::choose(const char* combo, const QString& item) {
    auto* found = find<QComboBox>(combo);
    const int index = found->findText(item, Qt::MatchStartsWith);
    QVERIFY2(index >= 0, qPrintable(item));
    found->showPopup();
    found->view()->setCurrentIndex(found->model()->index(index, 0));
    QTest::keyClick(found->view(), Qt::Key_Enter);
    settle();
}

void Driver::type(const char* field, const QString& text) {
    auto* found = find<QWidget>(field);
    QTest::keySequence(found, QKeySequence::SelectAll);
    QTest::keyClicks(found, text);
    if (!dialog())
        QTest::keyClick(found, Qt::Key_Enter);
    settle();
}

void Driver::showTab(const char* name) {
    find<QTabWidget>("detailTabs")->setCurrentWidget(find<QWidget>(name));
    settle();
}

void Driver::dragInPlot(QPoint from, QPoint to) {
    QTest::mousePress(plot(), Qt::LeftButton, {}, from);
    QTest::mouseMove(plot(), (from + to) / 2);
    QTest::mouseMove(plot(), to);
    QTest::mouseRelease(plot(), Qt::LeftButton, {}, to);
    settle();
}

void Driver::chooseFile(const char* action, const QString& path) {
    if (window.findChild<QAction*>(QLatin1String(action)))
        trigger(action);
    else
        click(action);
    QVERIFY(qobject_cast<QFileDialog*>(dialog()));
    qobject_cast<QFileDialog*>(dialog())->setOption(QFileDialog::DontConfirmOverwrite);
    dialog()->findChild<QLineEdit*>("fileNameEdit")->setText(path);
    dialog()->accept();
    settle();
}

void Driver::enterText(const char* action, const QString& text) {
    trigger(action);
    find<QPlainTextEdit>("text")->setPlainText(text);
    clickDialogButton(QDialogButtonBox::Ok);
}

void Driver::drop(const QString& path) {
    QMimeData content;
    content.setUrls({QUrl::fromLocalFile(path)});
    QDragEnterEvent enter({5, 5}, Qt::CopyAction, &content, Qt::LeftButton, {});
    QDropEvent release({5, 5}, Qt::CopyAction, &content, Qt::LeftButton, {});
    QApplication::sendEvent(&window, &enter);
    QApplication::sendEvent(&window, &release);
    settle();
}

QString writeSimulatedPlate(const QString& name, int spots) {
    const std::vector<std::vector<std::string>> kinds{
        {"P02769"}, {}, {"P00722"}, {"P02769", "P00330"}, {"P04264"}, {"P00921"}, {"P00330"}};
    std::map<std::string, std::string> sequenceOf;
    Random random(1);
    for (int spot = 0; spot < spots; ++spot) {
        std::vector<std::string> sequences;
        for (const std::string& accession : kinds[static_cast<std::size_t>(spot) % kinds.size()]) {
            if (!sequenceOf.contains(accession))
                sequenceOf[accession] = starterProtein(accession).sequence;
            sequences.push_back(sequenceOf[accession]);
        }
        writeScratch(
            QString("%1/%2%3.txt").arg(name).arg(QChar('A' + spot / 12)).arg(spot % 12 + 1),
            toText(simulateDigest(sequences, {.peptides = 16, .offsetPpm = 40, .hasTrypsin = true}, random)));
    }
    return scratchPath(name);
}

QString pdfText(const QString& path) {
    QProcess reader;
    reader.start("pdftotext", {"-layout", path, "-"});
    reader.waitForFinished();
    return QString::fromUtf8(reader.readAllStandardOutput());
}

} // namespace whorl::test

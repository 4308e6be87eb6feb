#include "widgets/file_dialogs.h"

#include "formats/reading/stated_place.h"
#include "widgets/controls.h"

#include <QFileDialog>
#include <QRegularExpression>

namespace whorl::ui {
namespace {

QFileDialog* makeFileDialog(QWidget* parent, const QString& title, QFileDialog::FileMode mode) {
    static QString lastFolder;
    auto* dialog = new QFileDialog(parent, title, lastFolder);
    dialog->setFileMode(mode);
    QObject::connect(dialog, &QDialog::accepted, dialog,
                     [dialog] { lastFolder = QFileInfo(dialog->selectedFiles().value(0)).path(); });
    return dialog;
}

QString suffixOf(const QString& filter) {
    return filter.section(QStringLiteral("*."), -1).chopped(1);
}

} // namespace

void chooseFiles(QWidget* parent, const QString& title, const QStringList& filters,
                 const std::function<void(const QStringList&)>& chosen) {
    QFileDialog* dialog = makeFileDialog(parent, title, QFileDialog::ExistingFiles);
    dialog->setNameFilters(filters);
    QObject::connect(dialog, &QDialog::accepted, parent,
                     [dialog, chosen] { chosen(dialog->selectedFiles()); });
    openDialog(dialog);
}

void chooseFolder(QWidget* parent, const QString& title, const std::function<void(const QString&)>& chosen) {
    QFileDialog* dialog = makeFileDialog(parent, title, QFileDialog::Directory);
    QObject::connect(dialog, &QDialog::accepted, parent,
                     [dialog, chosen] { chosen(dialog->selectedFiles().value(0)); });
    openDialog(dialog);
}

void chooseTarget(QWidget* parent, const QString& title, const QString& baseName, const QStringList& filters,
                  const std::function<void(const QString&, qsizetype)>& chosen) {
    static const QRegularExpression unfit(QStringLiteral(R"([^\w-]+)"),
                                          QRegularExpression::UseUnicodePropertiesOption);
    QFileDialog* dialog = makeFileDialog(parent, title, QFileDialog::AnyFile);
    // Nothing is saved among Bruker's raw data unless the user goes there.
    if (const std::optional<SpotFolder> raw = findSpotFolder(dialog->directory().absolutePath()))
        dialog->setDirectory(QFileInfo(raw->above).path());
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setNameFilters(filters);
    dialog->setDefaultSuffix(suffixOf(filters.front()));
    dialog->selectFile(QString(baseName).replace(unfit, QStringLiteral("-")) + u'.' +
                       dialog->defaultSuffix());
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog,
                     [dialog](const QString& filter) { dialog->setDefaultSuffix(suffixOf(filter)); });
    QObject::connect(dialog, &QDialog::accepted, parent, [dialog, filters, chosen] {
        chosen(dialog->selectedFiles().value(0),
               std::max<qsizetype>(0, filters.indexOf(dialog->selectedNameFilter())));
    });
    openDialog(dialog);
}

} // namespace whorl::ui

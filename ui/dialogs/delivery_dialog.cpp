#include "dialogs/dialogs.h"
#include "facility/handing_on.h"
#include "system/qt_text.h"
#include "widgets/controls.h"
#include "widgets/file_dialogs.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QPushButton>

namespace whorl::ui {

void askForDelivery(QWidget* parent, Session& session, const std::vector<int>& selected,
                    const std::vector<int>& filtered, const std::function<void(const Delivery&)>& chosen) {
    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle(Text::tr("Export for a customer"));
    QComboBox* whose = named(new QComboBox, QStringLiteral("deliveredSpots"), Text::tr("Spots"));
    std::vector<Delivery> choices;
    int preferred = 0;
    for (const QString& title : columnTitlesOf(session.document.samples())) {
        const auto groups = samplesByValue(session.document.samples(), title);
        for (const auto& [value, ids] : groups) {
            preferred = ids == filtered && groups.size() > 1 ? whose->count() : preferred;
            whose->addItem(Text::tr("%1: %2 (spots: %3)").arg(title, value, QString::number(ids.size())));
            choices.push_back({{{value, ids}}});
        }
        if (groups.size() > 1) {
            whose->addItem(Text::tr("Each \"%1\" in files of its own").arg(title));
            choices.push_back({groups});
        }
    }
    whose->addItems({Text::tr("The selected spots (%1)").arg(selected.size()),
                     Text::tr("The spots that the plate's filter shows (%1)").arg(filtered.size())});
    choices.push_back({{{Text::tr("selected"), selected}}});
    choices.push_back({{{Text::tr("filtered"), filtered}}});
    whose->setCurrentIndex(preferred);

    const auto makeBox = [](const QString& title, const char* name, bool isChecked) {
        QCheckBox* box = named(new QCheckBox(title), QLatin1String(name), title);
        box->setChecked(isChecked);
        return box;
    };
    // In the order of Delivery::File.
    const std::array boxes{makeBox(Text::tr("Report (PDF)"), "deliverReport", true),
                           makeBox(Text::tr("Table of spots (xlsx)"), "deliverSpots", true),
                           makeBox(Text::tr("Workspace"), "deliverWorkspace", false)};
    const auto deliver = [=](const QString& folder) {
        Delivery delivery{choices.at(static_cast<std::size_t>(whose->currentIndex())).groups, {}, folder};
        for (std::size_t i = 0; i < boxes.size(); ++i) {
            if (boxes[i]->isChecked())
                delivery.files.push_back(static_cast<Delivery::File>(i));
        }
        dialog->accept();
        chosen(delivery);
    };
    QDialogButtonBox* buttons = dialogButtons(dialog, QDialogButtonBox::Cancel);
    QPushButton* print =
        makeButton(Text::tr("Print…"), QStringLiteral("printDelivery"), [deliver] { deliver({}); });
    buttons->addButton(
        makeButton(Text::tr("Export to a folder…"), QStringLiteral("exportDelivery"),
                   [dialog, deliver] { chooseFolder(dialog, dialog->windowTitle(), deliver); }),
        QDialogButtonBox::ActionRole);
    buttons->addButton(print, QDialogButtonBox::ActionRole);
    QObject::connect(whose, &QComboBox::currentIndexChanged, print, [print, choices](int index) {
        print->setEnabled(choices.at(static_cast<std::size_t>(index)).groups.size() == 1);
    });
    dialog->setLayout(
        column({whose, boxes[0], boxes[1], boxes[2],
                hintLabel(Text::tr("Each file holds nothing of the other samples, and no folder's name.")),
                buttons}));
    openDialog(dialog);
}

} // namespace whorl::ui

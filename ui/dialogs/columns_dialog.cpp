#include "dialogs/dialogs.h"
#include "models/rows_model.h"
#include "system/qt_text.h"
#include "widgets/settings_form.h"

#include <QDialog>

namespace whorl::ui {

void chooseColumns(QWidget* parent, const ReadFailure& failure,
                   const std::function<void(const TableChoice&)>& chosen) {
    std::vector<Column> columns;
    std::vector<Row> rows;
    QStringList labels;
    std::vector<std::optional<std::size_t>> numbers;
    for (const QStringList& cells : failure.preview) {
        rows.push_back({.cells = {cells.begin(), cells.end()}});
        while (labels.size() < cells.size()) {
            numbers.emplace_back(numbers.size());
            labels.append(Text::tr("Column %1").arg(numbers.size()));
            columns.push_back({labels.back()});
        }
    }
    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle(Text::tr("Choose the columns"));
    auto* model = new RowsModel(columns, dialog);
    model->setRows(std::move(rows));

    const auto choice =
        std::make_shared<TableChoice>(TableChoice{0, numbers.size() > 1 ? numbers[1] : std::nullopt, {}});
    const auto form = std::make_shared<SettingsForm<TableChoice>>(
        [choice](const auto& change, const QString&) { change(*choice); });
    QWidget* fields = form->beginSection();
    form->addChoice({"massColumn", QStringLiteral("m/z"), {}}, labels, numbers,
                    [](auto& c) -> auto& { return c.massColumn; });
    numbers.emplace_back();
    form->addChoice({"intensityColumn", Text::tr("Intensity"), {}}, labels << Text::tr("None"), numbers,
                    [](auto& c) -> auto& { return c.intensityColumn; });
    form->addChoice<std::optional<bool>>({"decimalMark", Text::tr("Decimal mark"), {}},
                                         {Text::tr("As detected"), Text::tr("Point"), Text::tr("Comma")},
                                         {std::nullopt, false, true},
                                         [](auto& c) -> auto& { return c.decimalComma; });
    form->load(*choice);

    dialog->setLayout(column({plainLabel(failure.message()),
                              makeTable(QStringLiteral("preview"), Text::tr("The first rows"), model), fields,
                              dialogButtons(dialog, QDialogButtonBox::Ok | QDialogButtonBox::Cancel)},
                             1));
    dialog->resize(560, 460);
    QObject::connect(dialog, &QDialog::accepted, dialog, [form, choice, chosen] { chosen(*choice); });
    openDialog(dialog);
}

} // namespace whorl::ui

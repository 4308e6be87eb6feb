#include "dialogs/dialogs.h"
#include "facility/changes.h"
#include "models/rows_model.h"
#include "system/qt_text.h"
#include "widgets/controls.h"
#include "widgets/table.h"
#include "workspace/analysis.h"

#include <QDialog>
#include <QLabel>
#include <QPushButton>

namespace whorl::ui {
namespace {

struct SearchedAgain {
    std::vector<Sample> samples;
    std::vector<SpotChange> changes;
};

void offerChanges(QWidget* parent, Session& session, const SearchedAgain& again) {
    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle(Text::tr("What the new search changes"));
    const std::array kinds{Text::tr("Gained"), Text::tr("Lost"), Text::tr("Changed")};
    std::vector<Row> rows;
    rows.reserve(again.changes.size());
    for (const SpotChange& change : again.changes)
        rows.push_back({change.id,
                        {kinds.at(static_cast<std::size_t>(change.kind)), change.well, change.name,
                         change.before, change.after}});
    auto* model = new RowsModel({{Text::tr("Change")},
                                 {Text::tr("Well")},
                                 {Text::tr("Sample")},
                                 {Text::tr("Before")},
                                 {Text::tr("After")}},
                                dialog);
    auto* table = new Table(QStringLiteral("changes"), dialog->windowTitle(), model);
    model->setRows(std::move(rows));
    QDialogButtonBox* buttons = dialogButtons(dialog, QDialogButtonBox::Cancel);
    buttons->addButton(makeButton(Text::tr("Replace the results"), QStringLiteral("replaceResults"),
                                  [dialog, &session, samples = again.samples] {
                                      session.document.replaceResults(samples);
                                      dialog->accept();
                                  }),
                       QDialogButtonBox::ActionRole);
    dialog->setLayout(column(
        {plainLabel(summariseChanges(again.changes, again.samples.size()), QStringLiteral("changesSummary")),
         table, buttons},
        1));
    dialog->resize(900, 480);
    openDialog(dialog);
}

} // namespace

void searchAgainAndCompare(QWidget* parent, Session& session) {
    const auto work = [before = session.document.samples(), settings = session.document.settings(),
                       provider = session.provider](const Job& job) {
        SearchedAgain again{before};
        searchAfresh(again.samples, settings, *provider, job);
        again.changes = changesBetween(before, again.samples);
        return again;
    };
    session.jobs.run(
        {QStringLiteral("search again"), parent}, work,
        [parent, &session](const SearchedAgain& again) { offerChanges(parent, session, again); });
}

} // namespace whorl::ui

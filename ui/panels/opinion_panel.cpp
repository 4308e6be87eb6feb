#include "panels/opinion_panel.h"

#include "export/wording.h"
#include "models/result_rows.h"
#include "scoring/scores.h"
#include "search/second_opinion.h"
#include "support/marks.h"
#include "system/qt_text.h"
#include "widgets/controls.h"

namespace whorl::ui {
namespace {

constexpr QLatin1String opinionChannel("opinions");

Row opinionRow(const Opinion& opinion) {
    const QString title = toQt(scoreInfo(opinion.scoreId).title);
    if (!opinion.isScored)
        return {.cells = {title, {}, {}, Text::tr("No match")},
                .icon = verdictIcon(Verdict::Kind::NoMatch),
                .isFaint = true};
    return {.cells = {title,
                      opinion.rank > 0 ? QString::number(opinion.rank)
                                       : QStringLiteral("> %1").arg(Opinion::deepestRank),
                      formatExpect(opinion.expect),
                      opinion.isSignificant ? Text::tr("Significant") : Text::tr("Not significant"),
                      {opinion.score, 1},
                      figuresText(opinion.figures)},
            .icon = verdictIcon(opinion.isSignificant ? Verdict::Kind::Identified : Verdict::Kind::NoMatch)};
}

} // namespace

OpinionPanel::OpinionPanel(Session& session)
    : m_session(session), m_model(new RowsModel({{tr("Method")},
                                                 {tr("Rank"), true},
                                                 {tr("Expect"), true, expectHelp()},
                                                 {tr("Verdict")},
                                                 {tr("Score"), true},
                                                 {tr("The paper's own figures")}},
                                                this)) {
    QTreeView* table = makeTable(QStringLiteral("opinions"), tr("Second opinion"), m_model);
    setColumnWidths(table, {32, 5, 7, 13, 6});
    QPushButton* button =
        makeButton(tr("Ask every score"), QStringLiteral("askEveryScore"), [this] { compute(); });
    setLayout(column(
        {table,
         row({hintLabel(tr(
                  "How the published scores rank the selected hit. On Swiss-Prot this takes a few seconds.")),
              button},
             0)},
        0));
    layout()->setContentsMargins(2, 2, 2, 2);
    layout()->setSpacing(2);
    connect(&session.selection, &Selection::viewChanged, this, [this, button] {
        const ResultView& view = m_session.selection.view();
        m_session.jobs.cancel(opinionChannel);
        m_model->setRows({});
        button->setEnabled(view.hit && !view.sample.checkedProtein);
    });
}

void OpinionPanel::compute() {
    const auto work = [view = m_session.selection.view(), provider = m_session.provider](const Job& job) {
        return secondOpinions(
            *view.result, *view.hit,
            [&](const SearchSettings& settings) { return provider->open(settings, job); }, job);
    };
    m_session.jobs.run({opinionChannel, this}, work, [this](const std::vector<Opinion>& opinions) {
        std::vector<Row> rows;
        std::ranges::transform(opinions, std::back_inserter(rows), opinionRow);
        m_model->setRows(std::move(rows));
    });
}

} // namespace whorl::ui

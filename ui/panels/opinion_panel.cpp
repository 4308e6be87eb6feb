#include "panels/opinion_panel.h"

#include "models/result_rows.h"
#include "scoring/scores.h"
#include "search/second_opinion.h"
#include "support/marks.h"
#include "system/qt_text.h"
#include "widgets/controls.h"
#include "widgets/table.h"
#include "wording/wording.h"

namespace whorl::ui {
namespace {

constexpr QLatin1String opinionChannel("opinions");

QString judgementOf(const Opinion& opinion) {
    if (opinion.obstacle == Opinion::Obstacle::ProteinTooLarge)
        return Text::tr("Cannot judge: made for proteins up to %1 kDa").arg(opinion.largestProteinKda);
    if (opinion.obstacle == Opinion::Obstacle::ProteinTooSmall)
        return Text::tr("Cannot judge: favours larger proteins");
    if (!opinion.isScored)
        return Text::tr("No match");
    if (opinion.isSignificant)
        return Text::tr("Significant");
    return opinion.rank == 1 ? Text::tr("First, but not significant") : Text::tr("Not significant");
}

Row opinionRow(const Opinion& opinion) {
    const QString title = toQt(scoreInfo(opinion.scoreId).title);
    const bool canJudge = opinion.obstacle == Opinion::Obstacle::None;
    const Verdict::Kind kind = opinion.isSignificant ? Verdict::Kind::Identified : Verdict::Kind::NoMatch;
    const QIcon icon = verdictIcon(canJudge ? std::optional(kind) : std::nullopt);
    if (!opinion.isScored)
        return {.cells = {title, {}, {}, judgementOf(opinion)}, .icon = icon, .isFaint = true};
    return {
        .cells = {title,
                  opinion.rank > 0 ? QString::number(opinion.rank)
                                   : QStringLiteral("> %1").arg(Opinion::deepestRank),
                  formatExpect(opinion.expect),
                  judgementOf(opinion),
                  {opinion.score, 1},
                  opinion.largestProteinKda > 0
                      ? Text::tr("%1 peaks, up to %2 kDa").arg(opinion.peaks).arg(opinion.largestProteinKda)
                      : Text::tr("%1 peaks").arg(opinion.peaks),
                  figuresText(opinion.figures)},
        .icon = icon,
        .isFaint = !canJudge};
}

} // namespace

OpinionPanel::OpinionPanel(Session& session)
    : m_session(session), m_model(new RowsModel({{tr("Method")},
                                                 {tr("Rank"), true},
                                                 {tr("Expect"), true, expectHelp()},
                                                 {tr("Verdict")},
                                                 {tr("Score"), true},
                                                 {tr("Run on"), false,
                                                  tr("Each score gets as many of the strongest peaks, and "
                                                     "proteins as large, as its paper made it for.")},
                                                 {tr("The paper's own figures")}},
                                                this)) {
    auto* table = new Table(QStringLiteral("opinions"), tr("Published scores"), m_model);
    setLayout(column({table}));
    layout()->setContentsMargins({});
    connect(&session.selection, &Selection::viewChanged, this, &OpinionPanel::compute);
}

void OpinionPanel::showEvent(QShowEvent* /*event*/) {
    if (m_model->rows().empty())
        compute();
}

void OpinionPanel::compute() {
    m_session.jobs.cancel(opinionChannel);
    m_model->setRows({});
    if (!isVisible() || !m_session.selection.view().hit || m_session.selection.view().sample.construct)
        return;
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

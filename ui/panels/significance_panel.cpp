#include "panels/significance_panel.h"

#include "base/numeric.h"
#include "panels/opinion_panel.h"
#include "result/query.h"
#include "scoring/scores.h"
#include "widgets/settings_form.h"
#include "wording/wording.h"
#include "workspace/analysis.h"

#include <QDialog>
#include <QStackedWidget>

namespace whorl::ui {
namespace {

constexpr QLatin1String chanceChannel("chance");

} // namespace

SignificancePanel::SignificancePanel(Session& session)
    : m_session(session), m_plot(new SignificancePlot),
      m_summary(hintLabel({}, QStringLiteral("significanceSummary"))) {
    QPushButton* decoy =
        makeButton(tr("Decoy search"), QStringLiteral("decoySearch"), [this] { searchDecoys(); });
    decoy->setToolTip(plainToolTip(tr("Searches shuffled sequences, where every hit is false.")));
    QPushButton* simulation =
        makeButton(tr("Simulate…"), QStringLiteral("simulate"), [this] { chooseSimulation(); });
    simulation->setToolTip(plainToolTip(
        tr("Searches many lists of random masses, and draws their best scores over the model.")));
    auto* pages = new QStackedWidget;
    pages->addWidget(m_plot);
    pages->addWidget(new OpinionPanel(session));
    auto* published = new QPushButton(tr("Published scores"));
    published->setObjectName(QStringLiteral("askEveryScore"));
    published->setCheckable(true);
    published->setToolTip(plainToolTip(
        tr("How the published scores rank the selected hit. On Swiss-Prot this takes a few seconds.")));
    connect(published, &QPushButton::toggled, this,
            [pages](bool isShown) { pages->setCurrentIndex(isShown ? 1 : 0); });
    for (QPushButton* drawing : {decoy, simulation})
        connect(drawing, &QPushButton::clicked, published, [published] { published->setChecked(false); });
    m_buttons = widgetOf(row({decoy, simulation}));
    setLayout(column({pages, m_summary, row({Gap(), m_buttons, published})}, 0));
    layout()->setContentsMargins(2, 2, 2, 2);
    layout()->setSpacing(2);
    connect(&session.selection, &Selection::viewChanged, this, &SignificancePanel::reload);
}

void SignificancePanel::reload() {
    const ResultView& view = m_session.selection.view();
    m_session.jobs.cancel(chanceChannel);
    m_plot->setView(view);
    m_buttons->setEnabled(m_plot->round() && !view.sample.construct && view.result->scoredWith.empty());
    QStringList sentences;
    if (const Round* round = m_plot->round()) {
        const bool isWhole = scoreInfo(view.result->settings.score).isWholeNumber;
        const auto critical = [&](double level) {
            return QString::number(round->null.criticalScore(level, isWhole), 'f', isWhole ? 0 : 1);
        };
        sentences.append(tr("Critical scores: %1 at 5%, %2 at 1%, %3 at 0.1%.")
                             .arg(critical(0.05), critical(0.01), critical(0.001)));
        if (view.hit->round > 0)
            sentences.append(
                tr("Scored on the %1 peaks that the other proteins do not match.").arg(round->peaksSearched));
        sentences.append(figuresText(view.hit->figures));
    }
    m_summary->setText(sentences.join(u' '));
    m_plot->setAccessibleDescription(m_summary->text());
}

void SignificancePanel::searchDecoys() {
    const auto work = [sample = m_session.selection.view().sample, provider = m_session.provider](
                          const Job& job) { return searchAgainShuffled(sample, *provider, job); };
    m_session.jobs.run({chanceChannel, this}, work, [this](const std::shared_ptr<const Result>& decoys) {
        if (!decoys->rounds.empty())
            m_plot->setDecoyScores(decoys->rounds.front().scores);
        m_summary->setText(
            decoys->identified().empty()
                ? tr("No decoy is significant; the best has expect %1.")
                      .arg(formatExpect(decoys->bestExpect()))
                : tr("A decoy is significant, with expect %1. Distrust hits that are no better.")
                      .arg(formatExpect(decoys->bestExpect())));
    });
}

void SignificancePanel::chooseSimulation() {
    auto* dialog = new QDialog(this);
    dialog->setWindowTitle(tr("Simulate chance"));
    const auto form = std::make_shared<SettingsForm<SimulationSettings>>(
        [this](const auto& change, const QString&) { change(m_simulation); });
    QWidget* fields = form->beginSection();
    form->addChoice<RandomMasses>(
            {"randomMasses", tr("Masses"), {}},
            {tr("Random peptide maps (Eriksson & Fenyö)"), tr("Uniform (Gonnet & Cannarozzi)")},
            {RandomMasses::PeptideMaps, RandomMasses::Uniform}, [](auto& s) -> auto& { return s.masses; })
        ->setMinimumContentsLength(30);
    form->addNumber({"searches", tr("Searches"), {}}, makeSpinBox(10, 100000, 0),
                    [](auto& s) -> auto& { return s.searches; })
        ->setSingleStep(100);
    form->addNumber({"seed", tr("Seed"), tr("The same seed gives the same result.")}, makeSpinBox(0, 1e7, 0),
                    [](auto& s) -> auto& { return s.seed; });
    form->load(m_simulation);
    dialog->setLayout(
        column({fields, dialogButtons(dialog, QDialogButtonBox::Ok | QDialogButtonBox::Cancel)}));
    // The connection keeps the form alive as long as the dialog.
    connect(dialog, &QDialog::accepted, this, [this, form] { simulate(); });
    openDialog(dialog);
}

void SignificancePanel::simulate() {
    const ResultView& view = m_session.selection.view();
    if (!view.hit)
        return;
    const auto work = [result = view.result, chosen = m_simulation,
                       provider = m_session.provider](const Job& job) {
        return simulateChance(makeQuery(*result), result->settings, *provider->open(result->settings, job),
                              chosen, job);
    };
    m_session.jobs.run({chanceChannel, this}, work, [this, score = view.hit->score](Simulation simulation) {
        const double deviations =
            (score - simulation.mean()) / std::max(1e-9, simulation.standardDeviation());
        m_summary->setText(
            tr("The best of %1 random searches scored %2 ± %3. This hit lies %4 standard deviations above; "
               "%5 of them reached it.")
                .arg(simulation.bestScores.size())
                .arg(simulation.mean(), 0, 'f', 1)
                .arg(simulation.standardDeviation(), 0, 'f', 1)
                .arg(deviations, 0, 'f', 1)
                .arg(std::lround(simulation.shareAtLeast(score) * toDouble(simulation.bestScores.size()))));
        m_plot->setSimulation(std::move(simulation));
    });
}

} // namespace whorl::ui

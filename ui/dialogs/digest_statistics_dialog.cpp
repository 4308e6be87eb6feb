#include "dialogs/dialogs.h"
#include "models/rows_model.h"
#include "plots/curve_plot.h"
#include "system/qt_text.h"
#include "widgets/job_strip.h"
#include "widgets/narrow_combo.h"
#include "widgets/settings_form.h"
#include "widgets/table.h"

#include <QDialog>

namespace whorl::ui {
namespace {

class DigestStatisticsDialog final : public QDialog {
public:
    DigestStatisticsDialog(QWidget* parent, Session& session)
        : QDialog(parent), m_session(session), m_enzymes(session.catalogue().enzymes()),
          m_summary(hintLabel({}, QStringLiteral("digestSummary"))),
          m_model(new RowsModel(
              {{Text::tr("Enzyme")},
               {Text::tr("Peptides in range"), true,
                Text::tr("The mean number, for each protein, within the searched m/z range.")},
               {Text::tr("Residues in range"), true,
                Text::tr("The highest coverage that a complete digest can give.")},
               {Text::tr("Proteins with 5 or more"), true,
                Text::tr("With fewer peptides in the range, a protein can hardly be identified.")},
               {}},
              this)) {
        setWindowTitle(Text::tr("Digest statistics"));
        QComboBox* choice = named(new NarrowCombo, QStringLiteral("statisticsEnzyme"), Text::tr("Enzyme"));
        choice->setMinimumContentsLength(20);
        for (const Enzyme& enzyme : m_enzymes)
            choice->addItem(toQt(enzyme.name));
        choice->setCurrentText(toQt(session.document.settings().enzyme.name));
        auto* table = new Table(QStringLiteral("enzymeComparison"), Text::tr("Enzymes tried"), m_model);
        table->setMaximumHeight(6 * fontMetrics().height() + 20);
        setLayout(column({row({plainLabel(Text::tr("Enzyme")), choice, new JobStrip(session.jobs)}, 2),
                          makePlots(), m_summary, table, dialogButtons(this, QDialogButtonBox::Close)},
                         1));
        resize(1040, 680);
        connect(choice, &QComboBox::currentIndexChanged, this, [this](int index) { compute(index); });
        connect(this, &QDialog::finished, this, [this] { m_session.jobs.cancel(channel()); });
        compute(choice->currentIndex());
    }

private:
    static QString channel() { return QStringLiteral("digest statistics"); }

    QLayout* makePlots() {
        const QString share = Text::tr("Share");
        const QString probability = Text::tr("Probability of occurring");
        const std::array<std::tuple<QString, QString, ModelCurve DigestStatistics::*>, 6> plots{{
            {Text::tr("Fragment length"), share, &DigestStatistics::length},
            {Text::tr("Fragment mass (Da)"), share, &DigestStatistics::mass},
            {Text::tr("Position of the fifth cut"), share, &DigestStatistics::fifthCut},
            {Text::tr("Fragments of a typical protein"), share, &DigestStatistics::fragmentCount},
            {Text::tr("Fragment mass, by protein length"), probability,
             &DigestStatistics::occurrenceByLength},
            {Text::tr("Fragment mass, by protein mass"), probability,
             &DigestStatistics::occurrenceByParentMass},
        }};
        auto* grid = new QGridLayout;
        for (const auto& [xLabel, yLabel, curve] : plots) {
            auto* plot = new CurvePlot(xLabel, yLabel, m_plots.empty());
            grid->addWidget(plot, static_cast<int>(m_plots.size() / 3), static_cast<int>(m_plots.size() % 3));
            m_plots.emplace_back(plot, curve);
        }
        return grid;
    }

    void compute(int index) {
        const auto work = [settings = m_session.document.settings(),
                           enzyme = m_enzymes.at(static_cast<std::size_t>(index)),
                           provider = m_session.provider](const Job& job) {
            DigestSettings digest = settings.digest();
            digest.enzyme = enzyme;
            return computeDigestStatistics(*provider->open(settings, job), digest, job);
        };
        m_session.jobs.run({channel(), this, [this](const QString& message) { m_summary->setText(message); }},
                           work,
                           [this, index](const DigestStatistics& statistics) { present(statistics, index); });
    }

    void present(const DigestStatistics& statistics, int index) {
        for (const auto& [plot, curve] : m_plots)
            plot->setCurve(statistics.*curve);
        m_summary->setText(Text::tr("Kaltenbach's model of random proteins against %1 of the database's, "
                                    "digested completely. The typical protein has %2 residues and %3 kDa.")
                               .arg(statistics.proteinsSampled)
                               .arg(statistics.typicalLength)
                               .arg(statistics.typicalMassDa / 1000, 0, 'f', 1) +
                           (statistics.modelIsExact
                                ? QString()
                                : u' ' + Text::tr("The model simplifies this enzyme's rules.")));
        const auto percent = [](double value) {
            return Cell(QStringLiteral("%1%").arg(value, 0, 'f', 1), value);
        };
        std::vector<Row> rows = m_model->rows();
        std::erase_if(rows, [index](const Row& each) { return each.key == index; });
        rows.insert(rows.begin(), {index,
                                   {toQt(statistics.enzyme),
                                    {statistics.peptidesInRangePerProtein, 1},
                                    percent(statistics.coveragePercent),
                                    percent(statistics.identifiablePercent)}});
        m_model->setRows(std::move(rows));
    }

    Session& m_session;
    std::vector<Enzyme> m_enzymes;
    QLabel* m_summary;
    RowsModel* m_model;
    std::vector<std::pair<CurvePlot*, ModelCurve DigestStatistics::*>> m_plots;
};

} // namespace

void showDigestStatistics(QWidget* parent, Session& session) {
    openDialog(new DigestStatisticsDialog(parent, session));
}

} // namespace whorl::ui

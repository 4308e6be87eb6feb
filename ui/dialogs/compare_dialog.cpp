#include "base/numeric.h"
#include "dialogs/dialogs.h"
#include "models/result_rows.h"
#include "plots/coverage_map.h"
#include "system/qt_text.h"
#include "widgets/narrow_combo.h"
#include "widgets/settings_form.h"
#include "widgets/table.h"
#include "wording/wording.h"

#include <QDialog>
#include <QScrollArea>

namespace whorl::ui {
namespace {

class CompareDialog final : public QDialog {
public:
    CompareDialog(QWidget* parent, ResultView view)
        : QDialog(parent), m_view(std::move(view)), m_summary(plainLabel({}, QStringLiteral("comparison"))),
          m_model(new RowsModel({{QStringLiteral("m/z"), true},
                                 {Text::tr("Matched by")},
                                 {Text::tr("Left peptide")},
                                 residualColumn(),
                                 {Text::tr("Right peptide")},
                                 residualColumn()},
                                this)) {
        setWindowTitle(Text::tr("Compare two hits"));
        for (const Hit& hit : m_view.result->hits) {
            m_hits.push_back(&hit);
            for (const Hit& homologue : hit.homologues)
                m_hits.push_back(&homologue);
        }
        // The next in the list is the nearest homologue, if there is one.
        const auto selected = static_cast<int>(std::ranges::find(m_hits, m_view.hit) - m_hits.begin());
        auto* table = new Table(QStringLiteral("comparedPeaks"), Text::tr("Peaks"), m_model);
        table->setSortingEnabled(true);
        table->sortByColumn(1, Qt::AscendingOrder);
        QLayout* sides =
            row({makeSide(0, selected), makeSide(1, (selected + 1) % static_cast<int>(m_hits.size()))});
        QBoxLayout* whole =
            column({sides, m_summary, table, dialogButtons(this, QDialogButtonBox::Close)}, 0);
        whole->setStretch(2, 1);
        setLayout(whole);
        resize(1060, 660);
        connect(table->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
                [this](const QModelIndex& index) {
                    selectPeak(index.isValid()
                                   ? std::optional(static_cast<std::size_t>(m_model->keyAt(index)))
                                   : std::nullopt);
                });
        for (const Side& side : m_sides) {
            connect(side.map, &CoverageMap::peakPicked, table,
                    [this, table](std::optional<std::size_t> peak) {
                        table->setCurrentIndex(peak ? m_model->indexOf(static_cast<qsizetype>(*peak))
                                                    : QModelIndex());
                    });
        }
        compare();
    }

private:
    struct Side {
        QComboBox* choice = nullptr;
        CoverageMap* map = nullptr;
    };

    QLayout* makeSide(std::size_t number, int hit) {
        Side& side = m_sides.at(number);
        side = {named(new NarrowCombo, QStringLiteral("compared%1").arg(number),
                      number == 0 ? Text::tr("Left hit") : Text::tr("Right hit")),
                new CoverageMap};
        for (const Hit* each : m_hits)
            side.choice->addItem(QStringLiteral("%1 · %2 · %3")
                                     .arg(toQt(each->protein.accession), formatExpect(each->expect),
                                          titleAndOrganism(each->protein)));
        side.choice->setCurrentIndex(hit);
        connect(side.choice, &QComboBox::currentIndexChanged, this, [this] { compare(); });
        return column({side.choice, side.map->inScrollArea()}, 1);
    }

    void selectPeak(std::optional<std::size_t> peak) {
        for (const Side& side : m_sides)
            side.map->setSelectedPeak(peak);
    }

    void compare() {
        std::array<const Hit*, 2> hits{};
        for (std::size_t i = 0; i < hits.size(); ++i) {
            hits[i] = m_hits[static_cast<std::size_t>(m_sides[i].choice->currentIndex())];
            m_sides[i].map->setView(ResultView(m_view.sample, hits[i]));
        }
        const QStringList groups{Text::tr("Left only"), Text::tr("Right only"), Text::tr("Both")};
        std::array<int, 3> counts{};
        std::vector<Row> rows;
        for (const std::uint32_t peak : m_view.result->searched) {
            const std::array matches{hits[0]->matchOf(peak), hits[1]->matchOf(peak)};
            if (!matches[0] && !matches[1])
                continue;
            const std::size_t group = matches[0] && matches[1] ? 2 : static_cast<std::size_t>(!matches[0]);
            ++counts[group];
            Row& line = rows.emplace_back(Row{
                peak,
                {{m_view.peaks()[peak].mz, 4}, {groups[static_cast<qsizetype>(group)], toDouble(group)}}});
            for (std::size_t i = 0; i < hits.size(); ++i) {
                line.cells.emplace_back(matches[i] ? ResultView::peptideText(*hits[i], matches[i]->peptide)
                                                   : QString());
                line.cells.push_back(matches[i] ? Cell(m_view.result->residualPpm(*hits[i], *matches[i]), 1)
                                                : Cell());
            }
        }
        m_model->setRows(std::move(rows));
        m_summary->setText(
            counts[0] + counts[1] == 0
                ? Text::tr("Both match the same %1 peaks. No peak tells them apart.").arg(counts[2])
                : Text::tr("Peaks matched by both: %1. Only by the left: %2. Only by the right: %3.")
                      .arg(counts[2])
                      .arg(counts[0])
                      .arg(counts[1]));
    }

    ResultView m_view;
    std::vector<const Hit*> m_hits;
    std::array<Side, 2> m_sides;
    QLabel* m_summary;
    RowsModel* m_model;
};

} // namespace

void compareHits(QWidget* parent, const ResultView& view) {
    openDialog(new CompareDialog(parent, view));
}

} // namespace whorl::ui

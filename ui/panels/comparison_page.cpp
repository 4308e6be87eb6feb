#include "panels/comparison_page.h"

#include "base/numeric.h"
#include "system/qt_text.h"
#include "widgets/controls.h"
#include "widgets/table.h"

#include <QCheckBox>
#include <QComboBox>
#include <QSplitter>

namespace whorl::ui {
namespace {

constexpr std::size_t mostCompared = 12;
constexpr QLatin1String comparisonChannel("comparison");

QString describeDifference(const PeakComparison::SharedMass& mass) {
    QStringList having;
    QStringList lacking;
    for (std::size_t i = 0; i < mass.intensities.size(); ++i) {
        if (mass.intensities[i])
            (mass.intensities[i] > 0.0 ? having : lacking).append(QString::number(i + 1));
    }
    if (lacking.isEmpty())
        return Text::tr("%1 times stronger in %2")
            .arg(std::lround(mass.ratio()))
            .arg(std::ranges::max_element(mass.intensities) - mass.intensities.begin() + 1);
    return having.size() <= lacking.size() ? Text::tr("Only in %1").arg(having.join(u", "))
                                           : Text::tr("Missing in %1").arg(lacking.join(u", "));
}

/// What the searches made of a mass, in the first spectrum where one explains it.
QString explanationOf(double mz, const Comparison& comparison, std::span<const ResultView> views) {
    constexpr double reachPpm = 200;
    for (std::size_t i = 0; i < views.size(); ++i) {
        const ResultView& view = views[i];
        const double ownMz = comparison.shiftOf(i).measured(mz);
        const std::size_t peak = view.peaks().empty() ? 0 : nearestIndex(view.peaks(), ownMz, &Peak::mz);
        if (view.peaks().empty() || std::abs(view.peaks()[peak].mz - ownMz) > reachPpm * ppm * mz)
            continue;
        if (const PeakRole& role = view.roles[peak];
            role.match && role.match->isProbable() && role.hit->isSignificant)
            return QStringLiteral("%1 %2 · %3")
                .arg(toQt(role.match->peptide.stretch.of(role.hit->protein.sequence)),
                     view.modificationsText(role.match->peptide, role.secondPass),
                     proteinTitle(role.hit->protein))
                .simplified();
        if (view.roles[peak].stray)
            return roleLabel(view.peaks()[peak], view.roles[peak]);
    }
    return {};
}

std::vector<Column> differenceColumns(const Comparison& comparison) {
    std::vector<Column> columns{{QStringLiteral("m/z"), true}, {Text::tr("Difference")}};
    for (const Sample& sample : comparison.samples)
        columns.push_back(
            {Text::tr("In %1").arg(columns.size() - 1), true,
             Text::tr("The intensity in %1, scaled so that the shared peaks agree.").arg(labelOf(sample))});
    columns.push_back({.title = Text::tr("Peptide"), .staysWhole = true});
    return columns;
}

std::vector<Row> differenceRows(const Comparison& comparison) {
    std::vector<ResultView> views;
    for (const Sample& sample : comparison.samples)
        views.emplace_back(sample);
    std::vector<Row> rows;
    for (const PeakComparison::SharedMass& mass : comparison.differences) {
        Row row{std::ssize(rows), {{mass.mz, 3}, describeDifference(mass)}};
        for (const std::optional<double> intensity : mass.intensities)
            row.cells.push_back(!intensity       ? Cell()
                                : *intensity > 0 ? Cell(*intensity, 1)
                                                 : Cell(QStringLiteral("–"), 0));
        row.cells.emplace_back(explanationOf(mass.mz, comparison, views));
        rows.push_back(std::move(row));
    }
    return rows;
}

} // namespace

ComparisonPage::ComparisonPage(Session& session)
    : m_session(session), m_plot(new ComparisonPlot), m_model(new RowsModel({}, this)),
      m_table(new Table(QStringLiteral("differences"), tr("Peaks that differ"), m_model)),
      m_headline(headlineLabel(QStringLiteral("comparisonHeadline"))),
      m_remark(hintLabel({}, QStringLiteral("comparisonRemark"))),
      m_aligns(named(new QCheckBox(tr("Align")), QStringLiteral("alignSpectra"), tr("Align"))),
      m_average(
          makeButton(tr("Average"), QStringLiteral("averageButton"), [this] { m_session.average(m_ids); })) {
    QComboBox* arrangement = named(new QComboBox, QStringLiteral("arrangement"), tr("Arrangement"));
    arrangement->addItems({tr("Overlay"), tr("Stack"), tr("Mirror")});
    arrangement->setCurrentIndex(static_cast<int>(ComparisonPlot::Arrangement::Stack));
    m_aligns->setChecked(true);
    m_aligns->setToolTip(
        plainToolTip(tr("Takes out the differences of calibration, by the peaks that the spectra share.")));
    m_average->setToolTip(
        plainToolTip(tr("Aligns the selected spectra, and adds their mean as a new spectrum.")));
    m_table->setSortingEnabled(true);
    m_table->sortByColumn(-1, Qt::AscendingOrder);

    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->setObjectName(QStringLiteral("comparisonSplitter"));
    splitter->addWidget(m_plot);
    splitter->addWidget(m_table);
    splitter->setSizes({6500, 3500});
    splitter->setChildrenCollapsible(false);
    QBoxLayout* words = column({m_headline, m_remark});
    words->setSpacing(1);
    words->setContentsMargins(6, 2, 0, 2);
    setLayout(column({row({words, arrangement, m_aligns, m_average}, 0), splitter}, 1));
    layout()->setContentsMargins({});

    const auto mzAt = [this](const QModelIndex& index) {
        return index.isValid() ? m_comparison->differences[static_cast<std::size_t>(m_model->keyAt(index))].mz
                               : 0;
    };
    connect(arrangement, &QComboBox::currentIndexChanged, this,
            [this](int index) { m_plot->setArrangement(static_cast<ComparisonPlot::Arrangement>(index)); });
    connect(m_aligns, &QCheckBox::toggled, this, &ComparisonPage::reload);
    connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this, mzAt](const QModelIndex& index) { m_plot->setMarkedMz(mzAt(index)); });
    connect(m_table, &QTreeView::activated, this,
            [this, mzAt](const QModelIndex& index) { m_plot->showMz({mzAt(index) - 5, mzAt(index) + 9}); });
    connect(&session.document, &Document::sampleChanged, this, [this](int id) {
        if (std::ranges::binary_search(m_ids, id))
            reload();
    });
    present(nullptr);
}

void ComparisonPage::setSampleIds(std::vector<int> ids) {
    if (ids == m_ids)
        return;
    m_ids = std::move(ids);
    reload();
}

void ComparisonPage::reload() {
    if (!isVisible())
        return;
    const std::vector<Sample> samples = m_session.samplesWith(
        {m_ids.begin(), m_ids.begin() + static_cast<std::ptrdiff_t>(std::min(m_ids.size(), mostCompared))});
    m_session.jobs.run(
        {comparisonChannel, this, {}, true},
        [samples, aligns = m_aligns->isChecked()](const Job&) {
            return samples.empty() ? nullptr : std::make_shared<const Comparison>(samples, aligns);
        },
        [this](std::shared_ptr<const Comparison> comparison) { present(std::move(comparison)); });
}

void ComparisonPage::present(std::shared_ptr<const Comparison> comparison) {
    m_comparison = std::move(comparison);
    m_plot->setComparison(m_comparison);
    const std::size_t count = m_comparison ? m_comparison->samples.size() : 0;
    m_average->setEnabled(count > 1);
    if (count < 2) {
        m_model->setColumnsAndRows({}, {});
        m_headline->setText(tr("Select two or more spectra."));
        m_remark->setText(tr("Hold Ctrl or Shift, and click them in the list."));
        return;
    }
    m_model->setColumnsAndRows(differenceColumns(*m_comparison), differenceRows(*m_comparison));
    m_headline->setText(tr("%1 spectra differ in %2 of %3 masses.")
                            .arg(count)
                            .arg(m_comparison->differences.size())
                            .arg(m_comparison->peaks.masses().size()));
    QStringList remarks{
        tr("Listed are the peaks that one spectrum lacks, or that differ threefold or more.")};
    QStringList unaligned;
    for (std::size_t i = 0; i < count; ++i) {
        if (m_aligns->isChecked() && !m_comparison->peaks.shifts()[i])
            unaligned.append(QString::number(i + 1));
    }
    if (!unaligned.isEmpty())
        remarks.prepend(tr("Not aligned, because too few peaks are shared with the first: %1.")
                            .arg(unaligned.join(u", ")));
    if (m_ids.size() > count)
        remarks.prepend(
            tr("The first %1 of %2 are shown; an average takes them all.").arg(count).arg(m_ids.size()));
    m_remark->setText(remarks.join(u' '));
}

void ComparisonPage::showEvent(QShowEvent* /*event*/) {
    reload();
}

} // namespace whorl::ui

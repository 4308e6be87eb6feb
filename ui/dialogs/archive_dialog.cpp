#include "dialogs/dialogs.h"
#include "facility/archive.h"
#include "models/rows_model.h"
#include "plots/trend_plot.h"
#include "system/qt_text.h"
#include "widgets/controls.h"
#include "widgets/file_dialogs.h"
#include "widgets/job_strip.h"
#include "widgets/table.h"

#include <QComboBox>
#include <QDateTime>
#include <QDialog>
#include <QFileInfo>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTabWidget>

namespace whorl::ui {
namespace {

constexpr std::size_t mostListedSpots = 1000;

QString workspaceCell(const ArchivedSpot& spot) {
    const QString name = QFileInfo(spot.workspace).fileName();
    return spot.state == ArchivedSpot::State::Missing   ? whorl::Text::tr("%1 (missing)").arg(name)
           : spot.state == ArchivedSpot::State::Changed ? whorl::Text::tr("%1 (changed since)").arg(name)
                                                        : name;
}

class ArchiveDialog final : public QDialog {
public:
    ArchiveDialog(QWidget* parent, Session& session, std::function<void(const QString&, int)> open)
        : QDialog(parent), m_session(session), m_open(std::move(open)) {
        setObjectName(QStringLiteral("archiveDialog"));
        setWindowTitle(Text::tr("Archive"));
        QTabWidget* tabs = named(new QTabWidget, QStringLiteral("archiveTabs"), windowTitle());
        m_words->setPlaceholderText(m_words->accessibleName());
        connect(m_words, &QLineEdit::textChanged, this, [this] { find(); });
        tabs->addTab(
            widgetOf(column({m_words, makeTable(QStringLiteral("archived"), m_foundModel, m_found)}, 1), 4),
            Text::tr("Find"));
        std::vector<Column> columns{{Text::tr("Date")}, {Text::tr("Sample")}, {Text::tr("Outcome")}};
        for (const MeasureInfo& measure : measureInfos()) {
            columns.push_back({measure.title, true, measure.help});
            m_measure->addItem(measure.title);
        }
        m_standardsModel = new RowsModel(columns, this);
        connect(m_measure, &QComboBox::currentIndexChanged, this, [this] { showStandards(); });
        tabs->addTab(
            widgetOf(column({m_measure, m_trend,
                             makeTable(QStringLiteral("standards"), m_standardsModel, m_standards),
                             hintLabel(Text::tr("These are the saved spots whose type is \"standard\"."))},
                            1),
                     4),
            Text::tr("Quality control"));
        QPushButton* add = makeButton(Text::tr("Add a folder…"), QStringLiteral("archiveFolder"), [this] {
            chooseFolder(this, Text::tr("Add the workspaces of a folder"), [this](const QString& folder) {
                reload([folder](Archive& archive, const Job& job) {
                    return archive.addFiles(folder, job).failures;
                });
            });
        });
        QPushButton* forget =
            makeButton(Text::tr("Forget the missing ones"), QStringLiteral("forgetMissing"), [this] {
                reload([](Archive& archive, const Job&) {
                    archive.forgetMissing();
                    return QStringList();
                });
            });
        for (QPushButton* button : {add, forget})
            button->setAutoDefault(false);
        setLayout(column({tabs, m_message, new JobStrip(session.jobs),
                          row({add, forget, Gap(), dialogButtons(this, QDialogButtonBox::Close)})},
                         0));
        resize(980, 600);
        reload([](Archive&, const Job&) { return QStringList(); });
    }

private:
    Table* makeTable(const QString& name, RowsModel* model, const std::vector<ArchivedSpot>& spots) {
        auto* table = new Table(name, windowTitle(), model);
        connect(table, &QTreeView::activated, this, [this, model, &spots](const QModelIndex& index) {
            const ArchivedSpot& spot = spots.at(static_cast<std::size_t>(model->keyAt(index)));
            accept();
            m_open(spot.workspace, spot.sampleId);
        });
        return table;
    }

    [[nodiscard]] JobRunner::Options optionsFor(const QString& channel, bool isQuiet) {
        return {channel, this, [this](const QString& message) { m_message->setText(message); }, isQuiet};
    }

    void reload(const std::function<QStringList(Archive&, const Job&)>& change) {
        const auto work = [change, provider = m_session.provider](const Job& job) {
            Archive archive(provider->library());
            QStringList notes = change(archive, job);
            for (const QString& path : archive.missingWorkspaces())
                notes.append(Text::tr("%1 has been moved or deleted.").arg(path));
            return std::pair(archive.standards(), notes);
        };
        m_session.jobs.run(optionsFor(QStringLiteral("archive"), false), work,
                           [this](const std::pair<std::vector<ArchivedSpot>, QStringList>& read) {
                               m_standards = read.first;
                               m_message->setText(read.second.mid(0, 3).join(u' '));
                               showStandards();
                               find();
                           });
    }

    void find() {
        const auto work = [text = m_words->text(), provider = m_session.provider](const Job&) {
            return Archive(provider->library()).find(text, mostListedSpots);
        };
        m_session.jobs.run(
            optionsFor(QStringLiteral("find in archive"), true), work,
            [this](std::vector<ArchivedSpot> found) {
                m_found = std::move(found);
                std::vector<Row> rows;
                rows.reserve(m_found.size());
                for (const ArchivedSpot& spot : m_found)
                    rows.push_back({.key = std::ssize(rows),
                                    .cells = {spot.date, workspaceCell(spot), spot.well, spot.name,
                                              spot.protein, spot.organism, spot.accession},
                                    .isFaint = spot.state == ArchivedSpot::State::Missing});
                m_foundModel->setRows(std::move(rows));
                if (m_found.size() == mostListedSpots)
                    m_message->setText(Text::tr("Only the newest %1 are listed.").arg(mostListedSpots));
            });
    }

    void showStandards() {
        const auto measure = static_cast<std::size_t>(m_measure->currentIndex());
        const QualityLimits& limits = m_session.facility().limits;
        std::vector<Row> rows;
        std::vector<TrendPlot::Point> points;
        for (const ArchivedSpot& spot : m_standards) {
            const QStringList failures = failuresOf(spot.quality, limits);
            Row& own = rows.emplace_back(Row{
                std::ssize(rows),
                {spot.date, spot.name,
                 failures.isEmpty() ? Text::tr("Passes") : Text::tr("Fails: %1").arg(failures.join(u", "))}});
            for (const std::optional<double> value : spot.quality.values)
                own.cells.push_back(value ? Cell(*value, 0) : Cell());
            const QDateTime date = QDateTime::fromString(QString(spot.date).replace(u' ', u'T'), Qt::ISODate);
            if (const std::optional<double> value = spot.quality.values[measure]; value && date.isValid())
                points.push_back({static_cast<double>(date.toSecsSinceEpoch()), *value, failures.isEmpty()});
        }
        m_standardsModel->setRows(std::move(rows));
        const double limit = limits[measure];
        m_trend->setTrend(m_measure->currentText(), std::move(points),
                          limit == 0                                           ? std::vector<double>()
                          : static_cast<Measure>(measure) == Measure::ErrorPpm ? std::vector{-limit, limit}
                                                                               : std::vector{limit});
    }

    Session& m_session;
    std::function<void(const QString&, int)> m_open;
    std::vector<ArchivedSpot> m_found;
    std::vector<ArchivedSpot> m_standards;
    QLineEdit* m_words =
        named(new QLineEdit, QStringLiteral("archiveWords"),
              Text::tr("A protein, accession, organism, sample, customer, date (2026-03) or m/z (1479.80)"));
    RowsModel* m_foundModel = new RowsModel({{Text::tr("Date")},
                                             {Text::tr("Workspace")},
                                             {Text::tr("Well")},
                                             {Text::tr("Sample")},
                                             {Text::tr("Protein")},
                                             {Text::tr("Organism")},
                                             {Text::tr("Accession")}},
                                            this);
    RowsModel* m_standardsModel = nullptr;
    QComboBox* m_measure = named(new QComboBox, QStringLiteral("trendMeasure"), Text::tr("Show"));
    TrendPlot* m_trend = new TrendPlot;
    QLabel* m_message = plainLabel({}, QStringLiteral("archiveMessage"));
};

} // namespace

void showArchive(QWidget* parent, Session& session, const std::function<void(const QString&, int)>& open) {
    openDialog(new ArchiveDialog(parent, session, open));
}

} // namespace whorl::ui

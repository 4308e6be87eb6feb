#include "dialogs/dialogs.h"
#include "system/qt_text.h"
#include "widgets/settings_form.h"
#include "widgets/table.h"

#include <QDialog>
#include <QHeaderView>
#include <QStandardItemModel>

namespace whorl::ui {
namespace {

using Flow = TableChoice::Flow;
using Split = TableChoice::Split;

/// What a choice makes of the table.
struct TableTrial {
    QList<QStringList> preview;
    QString outcome;
    bool isReadable = false;
};

QString describeList(const Spectrum& spectrum) {
    const Profile& points = spectrum.points;
    if (points.empty())
        return Text::tr("no peaks");
    return (spectrum.kind == PointKind::Peaks ? Text::tr("m/z %1 to %2, peaks: %3")
                                              : Text::tr("m/z %1 to %2, points of a profile: %3"))
        .arg(points.mz.front(), 0, 'f', 2)
        .arg(points.mz.back(), 0, 'f', 2)
        .arg(points.size());
}

TableTrial tryChoice(const QByteArray& table, TableChoice choice, const Job& job) {
    const ReadOutcome read = readSpectraFrom(table, {}, choice, job);
    choice.wantsPreview = true;
    const ReadOutcome shown = readSpectraFrom(table, {}, choice, job);
    TableTrial trial{shown.failures.empty() ? QList<QStringList>() : shown.failures.front().preview};
    if (!read.failures.empty()) {
        trial.outcome = read.failures.front().cause;
        return trial;
    }
    constexpr std::size_t mostListed = 3;
    QStringList lines;
    for (const QString& note : read.notes.mid(0, 2))
        lines.append(note.section(QStringLiteral(": "), 1));
    for (const Spectrum& spectrum : std::span(read.spectra).first(std::min(read.spectra.size(), mostListed)))
        lines.append((spectrum.id.empty() ? Text::tr("One spectrum") : toQt(spectrum.id).left(40)) +
                     QStringLiteral(": ") + describeList(spectrum));
    trial.outcome = lines.join(u'\n') + (read.spectra.size() > mostListed ? QStringLiteral(" …") : QString());
    trial.isReadable = true;
    return trial;
}

class TableDialog : public QDialog {
public:
    TableDialog(QWidget* parent, JobRunner& jobs, const ReadFailure& failure)
        : QDialog(parent), m_jobs(jobs), m_table(failure.table), m_model(new QStandardItemModel(this)),
          m_outcome(plainLabel({}, QStringLiteral("tableOutcome"))),
          m_buttons(dialogButtons(this, QDialogButtonBox::Ok | QDialogButtonBox::Cancel)) {
        setWindowTitle(Text::tr("Read a table"));
        QWidget* fields = m_form.beginSection();
        m_form.addChoice<Flow>(
            {"tableLayout", Text::tr("Layout"), {}},
            {Text::tr("As detected"), Text::tr("Lists in columns"), Text::tr("Lists in rows (transpose)"),
             Text::tr("Masses, wrapped over the lines"),
             Text::tr("Pairs of mass and intensity, wrapped over the lines")},
            {Flow::Detected, Flow::Columns, Flow::Rows, Flow::WrappedMasses, Flow::WrappedPairs},
            [](auto& c) -> auto& { return c.flow; });
        m_mass = addColumnChoice({"massColumn", QStringLiteral("m/z"), {}}, &TableChoice::massColumn);
        m_intensity =
            addColumnChoice({"intensityColumn", Text::tr("Intensity"), {}}, &TableChoice::intensityColumn);
        m_form.addChoice<Split>(
            {"tableSplit", Text::tr("Spots"), {}},
            {Text::tr("As detected"), Text::tr("All is one spot"), Text::tr("A column names each row's spot"),
             Text::tr("Wide: a column of intensities each"), Text::tr("Side by side: their own masses each"),
             Text::tr("Stacked: the masses start again")},
            {Split::Detected, Split::None, Split::ByName, Split::Intensities, Split::SideBySide,
             Split::Stacked},
            [](auto& c) -> auto& { return c.split; });
        m_names = m_form.addRow({"nameColumn", Text::tr("Names"), {}}, new QComboBox);
        connect(m_names, &QComboBox::currentIndexChanged, this, [this](int index) {
            m_choice.nameColumn = static_cast<std::size_t>(index);
            refresh();
        });
        m_form.showOnlyIf(m_names, [](const TableChoice& c) { return c.split == Split::ByName; });
        m_form.addChoice<std::optional<bool>>({"decimalMark", Text::tr("Decimal mark"), {}},
                                              {Text::tr("As detected"), Text::tr("Point"), Text::tr("Comma")},
                                              {std::nullopt, false, true},
                                              [](auto& c) -> auto& { return c.decimalComma; });

        m_view = new Table(QStringLiteral("preview"), Text::tr("The first rows"), m_model);
        m_view->setSortingEnabled(false);
        m_view->setEditTriggers(QAbstractItemView::NoEditTriggers);
        m_outcome->setMinimumHeight(4 * fontMetrics().lineSpacing());
        m_outcome->setAlignment(Qt::AlignTop);
        setLayout(column(
            {plainLabel(failure.path + QStringLiteral(": ") + Text::tr("Choose how to read the table.")),
             m_view, fields, m_outcome, m_buttons},
            1));
        resize(680, 600);
        showRows(failure.preview);
        refresh();
    }

    [[nodiscard]] TableChoice choice() const {
        TableChoice shown = m_choice;
        if (!shown.massColumn)
            shown.intensityColumn.reset();
        return shown;
    }

private:
    /// Its last item stands for no column.
    QComboBox* addColumnChoice(const FieldText& text, std::optional<std::size_t> TableChoice::* member) {
        QComboBox* combo = m_form.addRow(text, new QComboBox);
        connect(combo, &QComboBox::currentIndexChanged, this, [this, combo, member](int index) {
            m_choice.*member =
                index + 1 < combo->count() ? std::optional(static_cast<std::size_t>(index)) : std::nullopt;
            // The intensities usually stand beside the masses.
            if (combo == m_mass && m_choice.massColumn && m_intensity->isHidden() &&
                m_model->columnCount() > 1)
                m_intensity->setCurrentIndex(index + 1 < m_model->columnCount() ? index + 1 : index - 1);
            refresh();
        });
        m_form.showOnlyIf(combo, [member](const TableChoice& c) {
            return c.flow != Flow::WrappedMasses && c.flow != Flow::WrappedPairs &&
                   (member == &TableChoice::massColumn || c.massColumn);
        });
        return combo;
    }

    void showRows(const QList<QStringList>& rows) {
        m_model->clear();
        for (const QStringList& cells : rows) {
            QList<QStandardItem*> items;
            for (const QString& cell : cells)
                items.append(new QStandardItem(cell));
            m_model->appendRow(items);
        }
        QStringList labels;
        while (labels.size() < m_model->columnCount())
            labels.append(Text::tr("Column %1").arg(labels.size() + 1));
        m_model->setHorizontalHeaderLabels(labels);
        m_view->header()->resizeSections(QHeaderView::ResizeToContents);
        const auto refill = [&](QComboBox* combo, const QStringList& none,
                                std::optional<std::size_t> chosen) {
            const QSignalBlocker quiet(combo);
            combo->clear();
            combo->addItems(labels);
            // A chosen column stays on show when the table becomes narrower.
            while (chosen && std::cmp_less_equal(combo->count(), *chosen))
                combo->addItem(Text::tr("Column %1").arg(combo->count() + 1));
            combo->addItems(none);
            combo->setCurrentIndex(chosen ? static_cast<int>(*chosen) : combo->count() - 1);
        };
        refill(m_mass, {Text::tr("As detected")}, m_choice.massColumn);
        refill(m_intensity, {Text::tr("None")}, m_choice.intensityColumn);
        refill(m_names, {}, m_choice.nameColumn);
        m_shown = rows;
    }

    void refresh() {
        m_form.load(m_choice);
        m_buttons->button(QDialogButtonBox::Ok)->setEnabled(false);
        m_jobs.run(
            {QStringLiteral("table preview %1").arg(reinterpret_cast<quintptr>(this)), this, {}, true},
            [table = m_table, choice = choice()](const Job& job) { return tryChoice(table, choice, job); },
            [this](const TableTrial& trial) {
                if (!trial.preview.isEmpty() && trial.preview != m_shown)
                    showRows(trial.preview);
                m_outcome->setText(trial.outcome);
                m_buttons->button(QDialogButtonBox::Ok)->setEnabled(trial.isReadable);
            });
    }

    JobRunner& m_jobs;
    QByteArray m_table;
    TableChoice m_choice;
    SettingsForm<TableChoice> m_form{[this](const auto& change, const QString&) {
        change(m_choice);
        refresh();
    }};
    QList<QStringList> m_shown;
    QStandardItemModel* m_model;
    QLabel* m_outcome;
    QDialogButtonBox* m_buttons;
    QTreeView* m_view = nullptr;
    QComboBox* m_mass = nullptr;
    QComboBox* m_intensity = nullptr;
    QComboBox* m_names = nullptr;
};

} // namespace

void chooseColumns(QWidget* parent, JobRunner& jobs, const ReadFailure& failure,
                   const std::function<void(const TableChoice&)>& chosen) {
    auto* dialog = new TableDialog(parent, jobs, failure);
    QObject::connect(dialog, &QDialog::accepted, dialog, [dialog, chosen] { chosen(dialog->choice()); });
    openDialog(dialog);
}

} // namespace whorl::ui

#include "base/text.h"
#include "base/typed_text.h"
#include "database/taxon_census.h"
#include "dialogs/dialogs.h"
#include "system/qt_text.h"
#include "widgets/controls.h"
#include "widgets/job_strip.h"
#include "wording/taxon_wording.h"

#include <QDialog>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>
#include <QTreeWidgetItemIterator>

namespace whorl::ui {
namespace {

class TaxonDialog final : public QDialog {
public:
    TaxonDialog(QWidget* parent, Session& session, const SearchSettings& settings,
                const std::function<void(const std::string&)>& chosen)
        : QDialog(parent),
          m_search(named(new QLineEdit, QStringLiteral("taxonSearch"), Text::tr("Find a taxon"))),
          m_tree(named(new QTreeWidget, QStringLiteral("taxonTree"), Text::tr("Taxa"))),
          m_summary(plainLabel({}, QStringLiteral("taxonSummary"))),
          m_unplaced(hintLabel({}, QStringLiteral("unplacedEntries"))) {
        setWindowTitle(Text::tr("Choose organisms"));
        m_search->setPlaceholderText(Text::tr("Scientific name, common name or number"));
        m_search->setClearButtonEnabled(true);
        m_tree->setHeaderLabels({Text::tr("Taxon"), Text::tr("Rank", "of a taxon"), Text::tr("Proteins")});
        m_tree->headerItem()->setTextAlignment(2, Qt::AlignRight | Qt::AlignVCenter);
        m_tree->setUniformRowHeights(true);
        m_tree->setIndentation(14);
        m_tree->header()->setStretchLastSection(false);
        m_tree->header()->setSectionResizeMode(0, QHeaderView::Stretch);
        QDialogButtonBox* buttons = dialogButtons(this, QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        buttons->addButton(makeButton(Text::tr("All organisms"), QStringLiteral("allOrganisms"),
                                      [this] {
                                          m_census.chosen.clear();
                                          m_census.otherChoices.clear();
                                          showChoice();
                                      }),
                           QDialogButtonBox::ResetRole);
        buttons->button(QDialogButtonBox::Ok)->setEnabled(false);
        setLayout(column({m_search, m_tree, m_summary, m_unplaced, new JobStrip(session.jobs), buttons}, 1));
        resize(640, 600);

        connect(m_search, &QLineEdit::textChanged, this, [this] { listTaxa(); });
        connect(m_tree, &QTreeWidget::itemExpanded, this,
                [this](QTreeWidgetItem* item) { addChildren(item); });
        connect(m_tree, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem* item) { takeTick(item); });
        connect(this, &QDialog::accepted, parent, [this, chosen] { chosen(filterText()); });
        session.jobs.run(
            {QStringLiteral("census"), this, [this](const QString& message) { m_summary->setText(message); }},
            [settings, provider = session.provider](const Job& job) {
                return takeCensus(settings, *provider, job);
            },
            [this, buttons](TaxonCensus census) {
                m_census = std::move(census);
                buttons->button(QDialogButtonBox::Ok)->setEnabled(true);
                m_unplaced->setText(m_census.unplacedProteins > 0
                                        ? Text::tr("%1 entries cannot be placed in the taxonomy. Choosing "
                                                   "any taxon leaves them out.")
                                              .arg(m_census.unplacedProteins)
                                        : QString());
                m_unplaced->setVisible(m_census.unplacedProteins > 0);
                listTaxa();
            });
    }

private:
    static constexpr int indexRole = Qt::UserRole;

    [[nodiscard]] bool isChosen(std::uint32_t index) const {
        return std::ranges::find(m_census.chosen, index) != m_census.chosen.end();
    }

    void addTaxa(QTreeWidgetItem* parent, std::span<const std::uint32_t> indices) {
        const QSignalBlocker blocker(m_tree);
        for (const std::uint32_t index : indices) {
            const CountedTaxon& taxon = m_census.taxa[index];
            const QString name =
                toQt(taxon.commonName.empty() ? taxon.name : taxon.name + " (" + taxon.commonName + ')');
            auto* item =
                new QTreeWidgetItem(parent, {name, rankLabel(taxon.rank), QString::number(taxon.proteins)});
            item->setData(0, indexRole, index);
            item->setToolTip(0, plainToolTip(QStringLiteral("%1 · %2").arg(name).arg(taxon.id)));
            item->setTextAlignment(2, Qt::AlignRight | Qt::AlignVCenter);
            item->setCheckState(0, isChosen(index) ? Qt::Checked : Qt::Unchecked);
            if (!taxon.children.empty())
                item->setChildIndicatorPolicy(QTreeWidgetItem::ShowIndicator);
        }
    }

    void addChildren(QTreeWidgetItem* item) {
        if (item->childCount() == 0 && item->data(0, indexRole).isValid())
            addTaxa(item, m_census.taxa[item->data(0, indexRole).toUInt()].children);
    }

    void addGroup(const QString& title, std::span<const std::uint32_t> indices) {
        if (indices.empty())
            return;
        auto* group = new QTreeWidgetItem(m_tree, {title});
        QFont bold = group->font(0);
        bold.setBold(true);
        group->setFont(0, bold);
        addTaxa(group, indices);
        group->setExpanded(true);
    }

    /// Those with just that name first, and then the largest.
    [[nodiscard]] std::vector<std::uint32_t> matching(const std::string& text) const {
        constexpr std::size_t mostListed = 200;
        std::vector<std::uint32_t> found;
        for (std::uint32_t i = 1; i < m_census.taxa.size(); ++i) {
            if (whorl::contains(m_census.taxa[i].searchText, text))
                found.push_back(i);
        }
        const std::string whole = ';' + text + ';';
        const auto middle = found.begin() + static_cast<std::ptrdiff_t>(std::min(found.size(), mostListed));
        std::ranges::partial_sort(found, middle, std::greater{}, [&](std::uint32_t i) {
            return std::tuple(whorl::contains(m_census.taxa[i].searchText, whole), m_census.taxa[i].proteins,
                              i);
        });
        return {found.begin(), middle};
    }

    void listTaxa() {
        m_tree->clear();
        if (m_census.taxa.empty())
            return;
        if (const std::string text = m_search->text().simplified().toLower().toStdString(); !text.empty()) {
            addTaxa(m_tree->invisibleRootItem(), matching(text));
            m_tree->setCurrentItem(m_tree->topLevelItem(0));
        } else {
            std::vector<std::uint32_t> top = m_census.chosen;
            std::ranges::copy_if(m_census.usual, std::back_inserter(top),
                                 [this](std::uint32_t index) { return !isChosen(index); });
            addGroup(Text::tr("Usual choices"), top);
            addGroup(Text::tr("The tree of life"), m_census.taxa.front().children);
        }
        showChoice();
    }

    void takeTick(const QTreeWidgetItem* item) {
        if (!item->data(0, indexRole).isValid())
            return;
        const std::uint32_t index = item->data(0, indexRole).toUInt();
        std::erase(m_census.chosen, index);
        if (item->checkState(0) == Qt::Checked)
            m_census.chosen.push_back(index);
        showChoice();
    }

    void showChoice() {
        const QSignalBlocker blocker(m_tree);
        for (QTreeWidgetItemIterator item(m_tree); *item; ++item) {
            if (const QVariant index = (*item)->data(0, indexRole); index.isValid())
                (*item)->setCheckState(0, isChosen(index.toUInt()) ? Qt::Checked : Qt::Unchecked);
        }
        QStringList names;
        for (const std::uint32_t index : m_census.chosen)
            names.append(QStringLiteral("%1 (%2)")
                             .arg(toQt(m_census.taxa[index].name))
                             .arg(m_census.taxa[index].proteins));
        for (const std::string& other : m_census.otherChoices)
            names.append(toQt(other));
        m_summary->setText(names.isEmpty() ? Text::tr("Nothing is ticked, so all organisms are searched.")
                                           : Text::tr("Chosen: %1.").arg(names.join(u"; ")));
    }

    [[nodiscard]] std::string filterText() const {
        std::vector<std::string> parts;
        for (const std::uint32_t index : m_census.chosen)
            parts.push_back(m_census.taxa[index].filterText);
        parts.insert(parts.end(), m_census.otherChoices.begin(), m_census.otherChoices.end());
        return joined(parts, "; ");
    }

    QLineEdit* m_search;
    QTreeWidget* m_tree;
    QLabel* m_summary;
    QLabel* m_unplaced;
    TaxonCensus m_census;
};

} // namespace

void chooseTaxa(QWidget* parent, Session& session, const SearchSettings& settings,
                const std::function<void(const std::string&)>& chosen) {
    openDialog(new TaxonDialog(parent, session, settings, chosen));
}

} // namespace whorl::ui

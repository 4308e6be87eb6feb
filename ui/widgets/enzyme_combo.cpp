#include "widgets/enzyme_combo.h"

#include "chemistry/enzyme_titles.h"
#include "system/qt_text.h"
#include "widgets/controls.h"

#include <QStandardItemModel>

namespace whorl::ui {

void EnzymeCombo::addGroup(const QString& title, const QList<std::pair<QString, qsizetype>>& members) {
    if (!members.isEmpty() && !title.isEmpty()) {
        auto* heading = new QStandardItem(title);
        QFont bold = font();
        bold.setBold(true);
        heading->setFont(bold);
        heading->setFlags(Qt::NoItemFlags);
        heading->setForeground(palette().placeholderText());
        static_cast<QStandardItemModel*>(model())->appendRow(heading);
    }
    for (const auto& [text, index] : members) {
        const Enzyme& listed = m_enzymes[static_cast<std::size_t>(index)];
        addItem(text, index);
        setItemData(
            count() - 1,
            plainToolTip(toQt(listed.name + "  " + listed.ruleText + '\n' + listed.cautionText()).trimmed()),
            Qt::ToolTipRole);
    }
}

void EnzymeCombo::setEnzymes(std::vector<Enzyme> enzymes, const Enzyme& chosen) {
    const QSignalBlocker blocker(this);
    const auto indexOf = [this](std::string_view name) {
        return std::ranges::find(m_enzymes, name, &Enzyme::name) - m_enzymes.begin();
    };
    if (std::ranges::count(enzymes, chosen.name, &Enzyme::name) == 0)
        enzymes.push_back(chosen);
    if (std::exchange(m_enzymes, enzymes) != enzymes) {
        clear();
        setMaxVisibleItems(24);
        std::vector<bool> isListed(m_enzymes.size() + 1);
        const auto addKnown = [&](const EnzymeGroup& group) {
            QList<std::pair<QString, qsizetype>> members;
            for (const auto& [name, title] : group.members) {
                const auto index = static_cast<std::size_t>(indexOf(name));
                if (index < m_enzymes.size() && !isListed[index])
                    members.emplace_back(toQt(title), index);
                isListed[index] = true;
            }
            addGroup(toQt(group.title), members);
        };
        addKnown({{}, {{"", Text::tr("None").toStdString()}}});
        std::ranges::for_each(enzymeGroups(), addKnown);
        EnzymeGroup own{Text::tr("Your own").toStdString()};
        for (const Enzyme& each : m_enzymes)
            own.members.push_back({each.name, each.name});
        addKnown(own);
    }
    setCurrentIndex(findData(static_cast<qsizetype>(indexOf(chosen.name))));
}

const Enzyme& EnzymeCombo::enzyme() const {
    return m_enzymes.at(currentData().toULongLong());
}

} // namespace whorl::ui

#include "widgets/modification_chooser.h"

#include "system/qt_text.h"

#include <QAbstractItemView>
#include <QKeyEvent>
#include <QStandardItemModel>
#include <QStylePainter>

namespace whorl::ui {

ModificationChooser::ModificationChooser() : m_items(new QStandardItemModel(this)) {
    setModel(m_items);

    connect(this, &QComboBox::activated, this, &ModificationChooser::toggle);
}

void ModificationChooser::setModifications(const std::vector<Modification>& known,
                                           const std::vector<Modification>& chosen) {
    std::vector<Modification> listed = chosen;
    std::ranges::copy_if(known, std::back_inserter(listed), [&](const Modification& each) {
        return std::ranges::find(chosen, each.name, &Modification::name) == chosen.end();
    });
    if (listed == m_listed && chosen == m_chosen)
        return;
    m_listed = std::move(listed);
    m_chosen = chosen;
    m_items->clear();
    QStringList names;
    for (const Modification& modification : m_listed) {
        const bool isChosen = m_items->rowCount() < std::ssize(chosen);
        auto* item = new QStandardItem(toQt(modification.name) +
                                       QString::asprintf("   %+.3f", modification.delta.monoisotopicDa));
        item->setData(isChosen ? Qt::Checked : Qt::Unchecked, Qt::CheckStateRole);
        m_items->appendRow(item);
        if (isChosen)
            names.append(toQt(modification.name));
    }
    m_summary = names.isEmpty() ? tr("None") : names.join(u", ");
    if (names.size() > 1)
        m_summary = QStringLiteral("%1: %2").arg(names.size()).arg(m_summary);
    setAccessibleDescription(m_summary);
    update();
}

void ModificationChooser::toggle(int row) {
    std::vector<Modification> next = m_chosen;
    if (row < std::ssize(next))
        next.erase(next.begin() + row);
    else
        next.push_back(m_listed.at(static_cast<std::size_t>(row)));
    emit chosen(next);
}

void ModificationChooser::paintEvent(QPaintEvent* /*event*/) {
    QStylePainter painter(this);
    QStyleOptionComboBox option;
    initStyleOption(&option);
    option.currentText = fontMetrics().elidedText(m_summary, Qt::ElideRight, width() - 28);
    painter.drawComplexControl(QStyle::CC_ComboBox, option);
    painter.drawControl(QStyle::CE_ComboBoxLabel, option);
}

void ModificationChooser::keyPressEvent(QKeyEvent* event) {
    // A closed combo box steps through its items by key, which here would tick them unseen.
    if (event->key() == Qt::Key_Space || event->key() == Qt::Key_Down || event->key() == Qt::Key_F4)
        showPopup();
    else
        event->ignore();
}

void ModificationChooser::wheelEvent(QWheelEvent* event) {
    event->ignore();
}

} // namespace whorl::ui

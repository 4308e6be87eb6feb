#include "widgets/modification_chooser.h"

#include "system/qt_text.h"
#include "widgets/controls.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QScreen>
#include <QStylePainter>
#include <QTreeWidget>

namespace whorl::ui {
namespace {

/// Puts it first, moving it up if it is listed already.
void putFirst(const Modification& modification, std::vector<Known<Modification>>& list) {
    const auto listed = std::ranges::find(list, modification.name,
                                          [](const Known<Modification>& known) { return known.item.name; });
    if (listed == list.end())
        list.insert(list.begin(), {modification, {}});
    else
        std::rotate(list.begin(), listed, listed + 1);
    list.front().item = modification;
}

} // namespace

ModificationChooser::ModificationChooser(const Catalogue& catalogue)
    : m_catalogue(catalogue), m_summary(tr("None")) {}

void ModificationChooser::setChosen(const std::vector<Modification>& chosen) {
    if (chosen == m_chosen)
        return;
    m_chosen = chosen;
    QStringList names;
    for (const Modification& modification : chosen)
        names.append(toQt(modification.name));
    m_summary = names.isEmpty() ? tr("None") : names.join(u", ");
    if (names.size() > 1)
        m_summary = QStringLiteral("%1: %2").arg(names.size()).arg(m_summary);
    setAccessibleDescription(m_summary);
    update();
    if (m_popup && m_popup->isVisible())
        showTicks();
}

void ModificationChooser::makePopup() {
    auto* frame = new QFrame(this, Qt::Popup);
    frame->setFrameShape(QFrame::StyledPanel);
    // Else the click on the box that closes the list would open it again.
    frame->setAttribute(Qt::WA_NoMouseReplay);
    m_popup = frame;
    m_search = named(new QLineEdit, objectName() + "Search", tr("Search by name or mass"));
    m_search->setPlaceholderText(m_search->accessibleName());
    m_list = named(new QTreeWidget, objectName() + "List", accessibleName());
    m_list->setHeaderLabels({Text::tr("Name"), QStringLiteral("Da"), tr("Also called")});
    m_list->headerItem()->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
    m_list->setRootIsDecorated(false);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setUniformRowHeights(true);
    m_list->setAllColumnsShowFocus(true);
    m_list->setColumnWidth(0, 32 * fontMetrics().horizontalAdvance(u'0'));
    m_hint = hintLabel({}, objectName() + "Hint");
    m_popup->setLayout(column({m_search, m_list, m_hint}, 1));
    m_popup->layout()->setContentsMargins(6, 6, 6, 6);
    m_search->installEventFilter(this);
    m_list->installEventFilter(this);
    connect(m_search, &QLineEdit::textEdited, this, &ModificationChooser::listMatches);
    connect(m_list, &QTreeWidget::itemClicked, this, &ModificationChooser::toggle);
}

void ModificationChooser::showPopup() {
    if (!m_popup)
        makePopup();
    m_search->clear();
    listMatches();
    const QRect room = screen()->availableGeometry();
    QRect place(
        mapToGlobal(rect().bottomLeft()),
        QSize(105 * fontMetrics().averageCharWidth(), 24 * fontMetrics().height()).boundedTo(room.size()));
    place.moveRight(std::min(place.right(), room.right()));
    place.moveBottom(std::min(place.bottom(), room.bottom()));
    m_popup->setGeometry(place);
    m_popup->show();
    m_search->setFocus();
}

void ModificationChooser::listMatches() {
    const QString typed = m_search->text().trimmed();
    m_listed = m_catalogue.findModifications(typed);
    QString hint = tr("The common ones come first, then all of Unimod. A mass with its sites, such as "
                      "+14.016 (K), can be ticked too.") +
                   u' ' + tr("The arrow keys move, and Space ticks.");
    if (typed.isEmpty()) {
        for (auto each = m_chosen.rbegin(); each != m_chosen.rend(); ++each)
            putFirst(*each, m_listed);
    } else {
        try {
            putFirst(m_catalogue.modification(typed), m_listed);
        } catch (const Error& error) {
            hint = m_listed.empty() ? toQt(error.what()) : hint;
        }
    }
    m_hint->setText(hint);
    m_enterTicks = !typed.isEmpty();
    QList<QTreeWidgetItem*> items;
    for (const auto& [modification, otherNames] : m_listed) {
        items.append(new QTreeWidgetItem({toQt(modification.name),
                                          QString::asprintf("%+.4f", modification.delta.monoisotopicDa),
                                          otherNames.empty() ? QString() : toQt(otherNames.front())}));
        // The tick shows what the settings have, so only toggle() may ask to change it.
        items.back()->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable);
        items.back()->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
    }
    m_list->clear();
    m_list->addTopLevelItems(items);
    m_list->setCurrentItem(items.value(0));
    showTicks();
}

void ModificationChooser::showTicks() {
    for (std::size_t row = 0; row < m_listed.size(); ++row) {
        const bool isChosen =
            std::ranges::find(m_chosen, m_listed[row].item.name, &Modification::name) != m_chosen.end();
        m_list->topLevelItem(static_cast<int>(row))->setCheckState(0, isChosen ? Qt::Checked : Qt::Unchecked);
    }
}

void ModificationChooser::toggle(QTreeWidgetItem* item) {
    if (!item)
        return;
    const Modification& modification =
        m_listed.at(static_cast<std::size_t>(m_list->indexOfTopLevelItem(item))).item;
    std::vector<Modification> next = m_chosen;
    if (std::erase_if(next, [&](const Modification& each) { return each.name == modification.name; }) == 0)
        next.push_back(modification);
    m_enterTicks = false;
    emit chosen(next);
}

bool ModificationChooser::spaceTicks() const {
    const QString typed = m_search->text();
    return typed.isEmpty() || typed.endsWith(u' ') || m_listed.size() == 1;
}

bool ModificationChooser::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::KeyPress || (watched != m_search && watched != m_list))
        return NarrowCombo::eventFilter(watched, event);
    const auto* press = static_cast<QKeyEvent*>(event);
    const int key = press->key();
    if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        m_popup->hide();
        // After Space, Enter only closes the list.
        if (m_enterTicks)
            toggle(m_list->currentItem());
    } else if (key == Qt::Key_Space && (watched == m_list || spaceTicks())) {

        toggle(m_list->currentItem());
    } else if (watched == m_search && (key == Qt::Key_Down || key == Qt::Key_PageDown)) {
        m_list->setFocus();
    } else if (watched == m_list && (key == Qt::Key_Down || key == Qt::Key_Up)) {
        m_enterTicks = true;
        return false;
    } else if (watched == m_list &&
               (key == Qt::Key_Backspace || (!press->text().isEmpty() && press->text().front().isPrint()))) {
        m_search->setFocus();
        QCoreApplication::sendEvent(m_search, event);
    } else {
        return false;
    }
    return true;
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

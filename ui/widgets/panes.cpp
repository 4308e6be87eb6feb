#include "widgets/panes.h"

#include <QSplitter>

#include <algorithm>

namespace whorl::ui {

void Panes::setHidden(const QString& name, bool isHidden) {
    if (const auto pane = std::ranges::find(m_panes, name, &Pane::name); pane != m_panes.end())
        pane->isHidden = isHidden;
    m_enlarged = nullptr;
    arrange();
}

void Panes::toggleEnlarged(const QWidget* within) {
    const auto pane =
        std::ranges::find_if(m_panes, [&](const Pane& each) { return each.widget->isAncestorOf(within); });
    m_enlarged = m_enlarged || pane == m_panes.end() ? nullptr : pane->widget;
    arrange();
}

void Panes::arrange() {
    if (std::ranges::none_of(m_panes,
                             [&](const Pane& pane) { return pane.widget == m_enlarged && pane.applies(); }))
        m_enlarged = nullptr;
    for (const Pane& pane : m_panes)
        pane.widget->setVisible(pane.applies() && (m_enlarged ? pane.widget == m_enlarged : !pane.isHidden));
    // A splitter with nothing to show would keep its room.
    for (const Pane& pane : m_panes) {
        const auto sharesPlace = [&](const Pane& other) {
            return other.widget->parentWidget() == pane.widget->parentWidget() && !other.widget->isHidden();
        };
        if (auto* splitter = qobject_cast<QSplitter*>(pane.widget->parentWidget());
            splitter && qobject_cast<QSplitter*>(splitter->parentWidget()))
            splitter->setVisible(std::ranges::any_of(m_panes, sharesPlace));
    }
    emit arranged();
}

} // namespace whorl::ui

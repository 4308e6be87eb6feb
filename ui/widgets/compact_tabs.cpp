#include "widgets/compact_tabs.h"

#include <QStyleOptionTab>
#include <QStylePainter>
#include <QTabBar>

namespace whorl::ui {
namespace {

class CompactTabBar final : public QTabBar {
protected:
    [[nodiscard]] QSize minimumTabSizeHint(int index) const override {
        return {fontMetrics().horizontalAdvance(tabText(index)) * 2 / 3, tabSizeHint(index).height()};
    }

    void paintEvent(QPaintEvent* /*event*/) override {
        constexpr int marginPx = 2;
        QStylePainter painter(this);
        for (const bool isCurrent : {false, true}) {
            for (int index = 0; index < count(); ++index) {
                if (!isTabVisible(index) || (index == currentIndex()) != isCurrent)
                    continue;
                QStyleOptionTab tab;
                initStyleOption(&tab, index);
                // The style would keep its wide margins, and cut the text.
                tab.text.clear();
                painter.drawControl(QStyle::CE_TabBarTab, tab);
                painter.drawItemText(
                    tab.rect, Qt::AlignCenter, palette(), isEnabled(),
                    fontMetrics().elidedText(tabText(index), Qt::ElideRight, tab.rect.width() - 2 * marginPx),
                    QPalette::WindowText);
            }
        }
    }
};

} // namespace

CompactTabs::CompactTabs() {
    setTabBar(new CompactTabBar);
    setUsesScrollButtons(false);
}

} // namespace whorl::ui

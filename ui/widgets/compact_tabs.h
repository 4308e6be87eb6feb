#pragma once

#include <QTabWidget>

namespace whorl::ui {

/// Tabs that all stay in sight on a small screen: they give up their margins first, and then letters.
class CompactTabs : public QTabWidget {
public:
    CompactTabs();
};

} // namespace whorl::ui

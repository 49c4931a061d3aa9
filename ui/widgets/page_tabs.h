#pragma once

#include <QTabBar>

namespace camelback {

/// Tabs for the pages within a dock, drawn as buttons to tell them from the docks' own tabs above.
class PageTabs : public QTabBar {
public:
    explicit PageTabs(QWidget* parent = nullptr) : QTabBar(parent) {
        setExpanding(false);
        setStyleSheet("QTabBar::tab { border: none; border-radius: 4px; padding: 3px 8px;"
                      "               margin: 3px 0 3px 4px; }"
                      "QTabBar::tab:selected { background: palette(button); }");
    }
};

} // namespace camelback

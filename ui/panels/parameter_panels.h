#pragma once

#include "core/project/parameters.h"

#include <QWidget>

#include <map>

class QButtonGroup;
class QLabel;
class QLineEdit;
class QScrollArea;

namespace camelback {

class PanelPage;
class Workbench;

/// All the panels in one narrow dock: a grid of tabs, and a search across them.
class ParameterPanels : public QWidget {
public:
    explicit ParameterPanels(Workbench& workbench);

    void addControls(Panel panel, QWidget* controls);
    void showPanel(Panel panel);
    void focusSearch();

private:
    QLayout* createTabs();
    QWidget* createPages(Workbench& workbench);
    void showPages();

    QButtonGroup* m_tabs;
    QLineEdit* m_search;
    QLabel* m_noMatch;
    std::map<Panel, PanelPage*> m_pages;
    QScrollArea* m_scroll;
};

} // namespace camelback

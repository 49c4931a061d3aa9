#include "ui/panels/parameter_panels.h"

#include "ui/panels/panel_page.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/plain_text.h"
#include "ui/widgets/scrolling.h"
#include "ui/widgets/theme.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QLabel>
#include <QLineEdit>
#include <QScrollArea>
#include <QScrollBar>
#include <QToolButton>

namespace camelback {

ParameterPanels::ParameterPanels(Workbench& workbench)
    : m_tabs(new QButtonGroup(this)), m_search(new QLineEdit),
      m_noMatch(hintLabel("No setting matches.")), m_scroll(scrolling(createPages(workbench))) {
    setObjectName("parameters");
    m_search->setObjectName("findSetting");
    m_search->setPlaceholderText("Find a setting");
    m_search->setClearButtonEnabled(true);
    // Were it the first to take the focus, it would swallow the viewport's shortcuts.
    m_search->setFocusPolicy(Qt::ClickFocus);
    m_search->addAction(themedIcon("search"), QLineEdit::LeadingPosition);

    auto* top = new QVBoxLayout;
    top->setContentsMargins(8, 2, 8, 0);
    top->addLayout(createTabs());
    top->addWidget(m_search);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addLayout(top);
    layout->addWidget(m_scroll);

    connect(m_search, &QLineEdit::textChanged, this, &ParameterPanels::showPages);
    connect(m_tabs, &QButtonGroup::idClicked, this,
            [this](int id) { showPanel(static_cast<Panel>(id)); });
    showPanel(Panel::Layout);
}

QLayout* ParameterPanels::createTabs() {
    constexpr int columns = 3;
    auto* grid = new QGridLayout;
    grid->setSpacing(1);
    for (const auto& [panel, name] : panelNames) {
        const int id = static_cast<int>(panel);
        auto* tab = new QToolButton;
        tab->setObjectName("panel" + toQString(name));
        setRole(tab, WidgetRole::Tab);
        tab->setText(toQString(name));
        tab->setIcon(themedIcon("panel-" + toQString(name).toLower()));
        tab->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        tab->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        tab->setCheckable(true);
        m_tabs->addButton(tab, id);
        const int width = panel == panelNames.back().value ? columns - id % columns : 1;
        grid->addWidget(tab, id / columns, id % columns, 1, width);
    }
    return grid;
}

QWidget* ParameterPanels::createPages(Workbench& workbench) {
    auto* pages = new QWidget;
    auto* column = new QVBoxLayout(pages);
    column->setContentsMargins(10, 0, 8, 10);
    for (const Named<Panel>& row : panelNames) {
        auto* page = new PanelPage(workbench, row.value);
        m_pages.emplace(row.value, page);
        column->addWidget(page);
    }
    column->addWidget(m_noMatch);
    column->addStretch();
    return pages;
}

void ParameterPanels::addControls(Panel panel, QWidget* controls) {
    m_pages.at(panel)->addControls(controls);
}

void ParameterPanels::showPanel(Panel panel) {
    m_tabs->button(static_cast<int>(panel))->setChecked(true);
    m_search->clear();
    showPages();
}

void ParameterPanels::focusSearch() {
    m_search->setFocus();
    m_search->selectAll();
}

void ParameterPanels::showPages() {
    const QString query = m_search->text().simplified();
    bool anyShown = false;
    for (const auto& [panel, page] : m_pages) {
        const bool wanted = !query.isEmpty() || static_cast<int>(panel) == m_tabs->checkedId();
        const bool shown = wanted && page->filter(query);
        page->setVisible(shown);
        anyShown = anyShown || shown;
    }
    m_noMatch->setVisible(!anyShown);
    m_scroll->verticalScrollBar()->setValue(0);
}

} // namespace camelback

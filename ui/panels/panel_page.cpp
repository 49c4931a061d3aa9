#include "ui/panels/panel_page.h"

#include "ui/panels/parameter_row.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/plain_text.h"
#include "ui/widgets/theme.h"

#include <QBoxLayout>
#include <QToolButton>

namespace camelback {

PanelPage::PanelPage(Workbench& workbench, Panel panel)
    : m_workbench(workbench), m_panel(panel), m_column(new QVBoxLayout(this)) {
    setProperty("panel", static_cast<int>(panel));
    m_column->setContentsMargins({});
    m_column->setSpacing(5);
}

void PanelPage::addControls(QWidget* controls) {
    // The holder is hidden by a search, so that the feature keeps charge of its own visibility.
    auto* holder = new QWidget;
    auto* layout = new QVBoxLayout(holder);
    layout->setContentsMargins(0, 4, 0, 0);
    layout->addWidget(controls);
    m_column->insertWidget(static_cast<int>(m_controls.size()), holder);
    m_controls.push_back(holder);
}

bool PanelPage::filter(const QString& query) {
    if (m_groups.empty()) {
        createRows();
    }
    m_query = query;
    for (QWidget* controls : m_controls) {
        controls->setVisible(query.isEmpty());
    }
    bool anyMatch = false;
    for (const Group& group : m_groups) {
        anyMatch = arrange(group) || anyMatch;
    }
    return anyMatch || query.isEmpty();
}

void PanelPage::createRows() {
    for (const Parameter& parameter : parameters()) {
        if (parameter.panel != m_panel) {
            continue;
        }
        const QString title = toQString(parameter.heading);
        if (m_groups.empty() || m_groups.back().title != title) {
            addGroup(title);
        }
        m_groups.back().rows.push_back(new ParameterRow(m_workbench, parameter));
        m_column->addWidget(m_groups.back().rows.back());
    }
}

void PanelPage::addGroup(const QString& title) {
    auto* heading = new QToolButton;
    setRole(heading, WidgetRole::Heading);
    heading->setObjectName("heading" + title);
    heading->setCheckable(true);
    heading->setChecked(title == toQString(likingsHeading));
    heading->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    heading->setIconSize({12, 12});
    heading->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(heading, &QToolButton::toggled, this,
            [this, index = m_groups.size()] { arrange(m_groups[index]); });
    m_column->addWidget(heading);
    m_groups.push_back({title, heading});
}

bool PanelPage::arrange(const Group& group) const {
    const bool searching = !m_query.isEmpty();
    const bool folded = group.heading->isChecked() && !searching;
    bool anyMatch = false;
    for (ParameterRow* row : group.rows) {
        const bool matches = row->matches(m_query);
        row->setVisible(matches && !folded);
        anyMatch = anyMatch || matches;
    }
    const QString panel = searching ? toQString(nameOf(panelNames, m_panel)) + " › " : "";
    group.heading->setText(plainMenuText(panel + group.title));
    group.heading->setIcon(themedIcon(folded ? "chevron-right" : "chevron-down"));
    group.heading->setVisible(anyMatch);
    return anyMatch;
}

} // namespace camelback

#pragma once

#include "core/project/parameters.h"

#include <QWidget>

class QBoxLayout;
class QToolButton;

namespace camelback {

class ParameterRow;
class Workbench;

/// One panel: features' own controls, then its parameters under headings that fold away. The rows
/// are made when first needed, to keep start-up short.
class PanelPage : public QWidget {
public:
    PanelPage(Workbench& workbench, Panel panel);

    void addControls(QWidget* controls);
    /// Shows only the rows that match, or all of the page for an empty query. Returns whether there
    /// is anything to see.
    bool filter(const QString& query);

private:
    struct Group {
        QString title;
        QToolButton* heading = nullptr;
        std::vector<ParameterRow*> rows;
    };

    void createRows();
    void addGroup(const QString& title);
    bool arrange(const Group& group) const;

    Workbench& m_workbench;
    Panel m_panel;
    QBoxLayout* m_column;
    std::vector<QWidget*> m_controls;
    std::vector<Group> m_groups;
    QString m_query;
};

} // namespace camelback

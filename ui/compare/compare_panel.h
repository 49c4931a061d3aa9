#pragma once

#include "core/project/references.h"

#include <QWidget>

#include <vector>

class QMenu;
class QStackedWidget;
class QTabBar;

namespace camelback {

class AudiencePage;
class ComparisonModel;
class ComparisonTable;
class OverlaidPlots;
class Workbench;
struct LoadedRides;
struct Project;

/// Rides side by side: a table, plans, profiles and overlaid plots. The set belongs to the project.
class ComparePanel : public QWidget {
    Q_OBJECT

public:
    explicit ComparePanel(Workbench& workbench);

    const ComparisonModel& model() const { return *m_model; }
    /// The commands that add rides, for other menus to offer too.
    QMenu* addMenu() const { return m_addMenu; }

    /// Both work in the background. A ride that fails is named in an error, and the rest are added.
    void addFiles(const QStringList& paths);
    void addProject(const Project& project, const QString& name);

signals:
    void ridesAdded();

private:
    void buildPages();
    QWidget* makeCommands();
    void addOwnActions(QMenu* menu);
    void take(LoadedRides loaded);
    void store(const QString& label);
    void followProject();
    void showRides();
    void openSelected();
    void exportTable();

    Workbench& m_workbench;
    ComparisonModel* m_model;
    ComparisonTable* m_table;
    QTabBar* m_tabs;
    QStackedWidget* m_pages;
    QMenu* m_addMenu;
    OverlaidPlots* m_plots = nullptr;
    AudiencePage* m_audience = nullptr;
    std::vector<ComparedEntry> m_followed; ///< The project's, as last seen.
    std::vector<ComparedEntry> m_awaited;  ///< Those of them that are still being simulated.
};

} // namespace camelback

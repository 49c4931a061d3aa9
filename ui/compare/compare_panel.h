#pragma once

#include <QWidget>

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

/// Rides side by side: a table, plans, profiles and overlaid plots.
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
};

} // namespace camelback

#pragma once

#include <QWidget>

class QAction;

namespace camelback {

class FactList;
class Inspection;
class Workbench;

/// The open ride's figures, or those of the range selected on the plots.
class StatisticsPanel : public QWidget {
    Q_OBJECT

public:
    explicit StatisticsPanel(Inspection& inspection, QWidget* parent = nullptr);

signals:
    /// The count of findings was clicked.
    void findingsRequested();

private:
    void showFindingCount();

    Inspection& m_inspection;
    Workbench& m_workbench;
    FactList* m_figures;
    QAction* m_findingCount;
    QAction* m_wholeRide;
};

} // namespace camelback

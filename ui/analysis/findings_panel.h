#pragma once

#include "core/safety/finding.h"

#include <QWidget>

class QLabel;
class QListWidget;

namespace camelback {

class FixPreview;
class Inspection;
class Workbench;

/// Lists the ride's findings, then the recording's. Choosing one goes to its place.
class FindingsPanel : public QWidget {
    Q_OBJECT

public:
    explicit FindingsPanel(Inspection& inspection, QWidget* parent = nullptr);

private:
    void addFixActions();
    void fix(int row);
    void enableFixes();
    void refill();
    void visit(int row);

    Inspection& m_inspection;
    Workbench& m_workbench;
    QLabel* m_summary;
    QListWidget* m_list;
    FixPreview* m_fixPreview;
    QAction* m_fixSelected = nullptr;
    QAction* m_fixAll = nullptr;
    Findings m_ofRide;
    Findings m_ofRecording;
};

} // namespace camelback

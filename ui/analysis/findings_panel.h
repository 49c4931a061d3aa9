#pragma once

#include "core/safety/finding.h"

#include <QWidget>

class QLabel;
class QListWidget;

namespace camelback {

class Inspection;
class Workbench;

/// Lists the ride's findings, then the recording's. Choosing one goes to its place.
class FindingsPanel : public QWidget {
    Q_OBJECT

public:
    explicit FindingsPanel(Inspection& inspection, QWidget* parent = nullptr);

private:
    void refill();
    void visit(int row);

    Inspection& m_inspection;
    Workbench& m_workbench;
    QLabel* m_summary;
    QListWidget* m_list;
    Findings m_ofRide;
    Findings m_ofRecording;
};

} // namespace camelback

#pragma once

#include <QObject>
#include <QTimer>

namespace camelback {

class Workbench;

/// Keeps the pins marked in the view and, while the track is being bent and for a moment after,
/// where it was.
class GhostMarks : public QObject {
public:
    explicit GhostMarks(Workbench& workbench);

private:
    void showPins();
    void showGhost();
    void hideGhost();

    Workbench& m_workbench;
    QTimer m_linger; ///< It also owns the ghost's overlay.
};

} // namespace camelback

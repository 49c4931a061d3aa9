#pragma once

#include <QFrame>

class QAction;
class QLabel;
class QMenu;

namespace camelback {

class EditSession;

/// Watches for force spans that riders no longer feel as they were drawn, as after an edit upstream
/// or another train, and offers to follow their curves again. It is hidden while there are none.
class StaleForces : public QFrame {
public:
    /// Adds the command to `menu`.
    StaleForces(EditSession& session, QMenu* menu);

private:
    void review();
    void followAgain();

    EditSession& m_session;
    QLabel* m_text;
    QAction* m_follow;
};

} // namespace camelback

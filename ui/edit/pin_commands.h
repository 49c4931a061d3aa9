#pragma once

#include "core/math/scalar.h"

#include <QObject>

#include <vector>

class QAction;
class QMenu;

namespace camelback {

class EditSession;
class LandmarkHandles;

/// The Track menu's commands that lock and unlock parts of the track.
class PinCommands : public QObject {
public:
    PinCommands(EditSession& session, const LandmarkHandles& landmarks, QMenu* menu);

    QAction* pin() const { return m_pin; }
    QAction* unpin() const { return m_unpin; }
    QAction* unpinAll() const { return m_unpinAll; }

private:
    /// The selected span, or else the selected points, or else the selected crest or valley.
    std::vector<Range> selection() const;
    void pinSelection();
    void unpinSelection();
    void enable();

    EditSession& m_session;
    const LandmarkHandles& m_landmarks;
    QAction* m_pin;
    QAction* m_unpin;
    QAction* m_unpinAll;
};

} // namespace camelback

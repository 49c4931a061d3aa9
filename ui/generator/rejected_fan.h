#pragma once

#include "core/generate/generate.h"
#include "core/math/shared.h"

#include <QLabel>

namespace camelback {

class Workbench;

/// While its action is on, shows in the viewport the candidates that the generator turned down for
/// the open ride. The label itself is their key. Projects do not store candidates, so the search is
/// run again to find them.
class RejectedFan : public QLabel {
public:
    RejectedFan(Workbench& workbench, QAction* shown);

private:
    void followTrack();
    void search();
    void showLayout(const Layout& layout);
    void clearFan(const QString& reason);

    Workbench& m_workbench;
    QAction* m_shown;
    Shared<Track> m_track; ///< The one that the fan was last asked for.
};

} // namespace camelback

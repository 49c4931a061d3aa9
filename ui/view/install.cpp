#include "ui/view/install.h"

#include "render/viewport.h"
#include "ui/view/controls.h"
#include "ui/workbench/document.h"
#include "ui/workbench/playback.h"
#include "ui/workbench/workbench.h"

namespace camelback {
namespace {

/// Keeps the viewport showing the document, and frames each new ride once it has been derived.
class Presenter final : public QObject {
public:
    explicit Presenter(Workbench& workbench) : QObject(&workbench), m_workbench(workbench) {
        Viewport& viewport = workbench.viewport();
        connect(&workbench.playback(), &Playback::timeChanged, &viewport, &Viewport::setTime);
        connect(&workbench.document(), &Document::derivedChanged, this, &Presenter::present);
        connect(&workbench, &Workbench::rideReplaced, this, [this] { m_awaitsNewRide = true; });
    }

private:
    void present() {
        const Document& document = m_workbench.document();
        Viewport& viewport = m_workbench.viewport();
        viewport.present(document.derived());
        const Project& shown = document.derived().project;
        if (m_awaitsNewRide && shown.track == document.project().track &&
            shown.survey == document.project().survey) {
            m_awaitsNewRide = false;
            const CameraMode mode = viewport.cameraMode();
            viewport.frameAll();
            viewport.setCameraMode(mode == CameraMode::Standing ? CameraMode::Orbit : mode);
        }
    }

    Workbench& m_workbench;
    bool m_awaitsNewRide = true;
};

} // namespace

void installView(Workbench& workbench) {
    new Presenter(workbench);
    installTransport(workbench);
    installCameraControls(workbench);
    installPictureExports(workbench);
}

} // namespace camelback

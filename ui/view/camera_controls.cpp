#include "render/viewport.h"
#include "ui/film/subjects.h"
#include "ui/view/controls.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/seat_box.h"
#include "ui/workbench/document.h"
#include "ui/workbench/playback.h"
#include "ui/workbench/workbench.h"

#include <QMenu>
#include <QToolBar>

namespace camelback {
namespace {

constexpr auto performanceModeKey = "view/performanceMode";

QAction* addCameraAction(Viewport& viewport, QMenu* menu, CameraMode mode, const ActionInfo& info) {
    QAction* action = addMenuSwitch(
        menu, info, false, [&viewport, mode](bool /*on*/) { viewport.setCameraMode(mode); });
    const auto follow = [&viewport, action, mode] {
        action->setChecked(viewport.cameraMode() == mode);
    };
    QObject::connect(&viewport, &Viewport::cameraChanged, action, follow);
    follow();
    return action;
}

void addViews(Workbench& workbench) {
    Viewport& viewport = workbench.viewport();
    QMenu* menu = workbench.menu(MenuId::View);
    workbench.transportBar()->addActions(
        {addMenuAction(menu,
                       {"frameAll", "Frame &All", "frame-all", QKeySequence(Qt::Key_Home),
                        "Bring the whole ride into view."},
                       [&viewport] { viewport.frameAll(); }),
         addCameraAction(viewport, menu, CameraMode::Orbit,
                         {"viewOrbit", "&Orbit", "view-orbit", QKeySequence(Qt::Key_5),
                          "Drag to orbit, right-drag or Shift-drag to pan, and scroll to zoom."}),
         addCameraAction(viewport, menu, CameraMode::Top,
                         {"viewTop", "&Top", "view-top", QKeySequence(Qt::Key_7),
                          "The plan, with north up and no perspective."}),
         addCameraAction(viewport, menu, CameraMode::Side,
                         {"viewSide", "&Side", "view-side", QKeySequence(Qt::Key_1),
                          "An elevation with no perspective; middle-drag or Alt-drag turns it."})});
    addMenuAction(menu,
                  {"frameTrain", "Frame T&rain", "", QKeySequence(Qt::Key_3),
                   "Move in on the train, where it is now."},
                  [&workbench] {
                      if (const auto& ride = workbench.document().derived().ride) {
                          focusOnTrain(workbench.viewport(), *ride, workbench.playback().time());
                      }
                  });
}

void addRideCameras(Workbench& workbench) {
    Viewport& viewport = workbench.viewport();
    QMenu* menu = workbench.menu(MenuId::Ride);
    menu->addSeparator();
    workbench.transportBar()->addActions(
        {addCameraAction(viewport, menu, CameraMode::Trackside,
                         {"viewTrackside", "&Trackside Camera", "view-trackside",
                          QKeySequence("Ctrl+3"), "Watch the train from beside the track."}),
         addCameraAction(viewport, menu, CameraMode::Chase,
                         {"viewChase", "&Chase Camera", "view-chase", QKeySequence("Ctrl+2"),
                          "Follow the train."}),
         addCameraAction(viewport, menu, CameraMode::Seat,
                         {"viewSeat", "&Seat Camera", "view-seat", QKeySequence("Ctrl+1"),
                          "Ride in the chosen seat; drag to look around."})});
}

void addSeatChoice(Workbench& workbench) {
    Viewport& viewport = workbench.viewport();
    const Document& document = workbench.document();
    auto* seats = new SeatBox;
    seats->setObjectName("cameraSeat");
    seats->setToolTip("Where the seat camera rides. Seats count from the riders' left.");
    seats->setFocusPolicy(Qt::NoFocus);
    const auto listSeats = [seats, &document] {
        seats->setTrain(document.project().settings.train);
    };
    listSeats();
    QObject::connect(&document, &Document::projectChanged, seats, listSeats);
    QObject::connect(seats, &QComboBox::currentIndexChanged, &viewport,
                     [seats, &viewport] { viewport.setSeat(seats->seat()); });
    QAction* shown = workbench.transportBar()->addWidget(seats);
    shown->setVisible(false);
    QObject::connect(&viewport, &Viewport::cameraChanged, shown, [shown, &viewport] {
        shown->setVisible(viewport.cameraMode() == CameraMode::Seat);
    });
}

void addPerformanceMode(Workbench& workbench) {
    Viewport& viewport = workbench.viewport();
    const QAction* action = addRememberedSwitch(
        workbench.menu(MenuId::View),
        {"performanceMode", "&Performance Mode", "", QKeySequence("Ctrl+Shift+P"),
         "Draw only ground, track, supports, station and train."},
        performanceModeKey, [&viewport](bool on) { viewport.setPerformanceMode(on); });
    viewport.setPerformanceMode(action->isChecked());
}

} // namespace

void installCameraControls(Workbench& workbench) {
    workbench.transportBar()->addSeparator();
    addSeatChoice(
        workbench); // Ahead of the cameras' buttons, which then stay put as it comes and goes.
    addViews(workbench);
    addRideCameras(workbench);
    addPerformanceMode(workbench);
    workbench.menu(MenuId::View)->addSeparator();
}

} // namespace camelback

#include "core/io/utf8_paths.h"
#include "render/viewport.h"
#include "ui/film/film.h"
#include "ui/film/film_dialog.h"
#include "ui/view/controls.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/enum_box.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/picture_file.h"
#include "ui/workbench/commands.h"
#include "ui/workbench/document.h"
#include "ui/workbench/playback.h"
#include "ui/workbench/workbench.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QMenu>
#include <QScopeGuard>

namespace camelback {
namespace {

constexpr std::array<Named<CameraMode>, 4> filmCameras{
    {{CameraMode::Seat, "Seat"},
     {CameraMode::Chase, "Chase"},
     {CameraMode::Trackside, "Trackside"},
     {CameraMode::Orbit, "Orbit, as it stands"}}};

void exportStill(Workbench& workbench) {
    Viewport& viewport = workbench.viewport();
    FilmDialog dialog("Export Still", workbench.window());
    dialog.addSizeRow(2 * viewport.size());
    auto* marks = new QCheckBox("Include &handles, legend and plan image");
    dialog.form().addRow(marks);
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    askAndSave(workbench, "Export Still", workbench.document().displayName(),
               "PNG picture (*.png);;JPEG picture (*.jpg *.jpeg)", [&](const QString& path) {
                   const Marks shown = marks->isChecked() ? Marks::Shown : Marks::Hidden;
                   savePicture(viewport.capture(dialog.pictureSize(), shown), toPath(path));
               });
}

EnumBox<CameraMode>* addCameraRow(FilmDialog& dialog, CameraMode present) {
    auto* box = new EnumBox<CameraMode>("filmCamera", filmCameras);
    if (present != CameraMode::Orbit) {
        box->setValue(present);
    }
    dialog.form().addRow("&Camera", box);
    return box;
}

void exportVideo(Workbench& workbench) {
    Viewport& viewport = workbench.viewport();
    const CameraMode modeBefore = viewport.cameraMode();
    FilmDialog dialog("Export Video", workbench.window());
    const EnumBox<CameraMode>* camera = addCameraRow(dialog, modeBefore);
    dialog.addTimeRows(workbench.playback().duration());
    dialog.addFilmRows();
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    const QString path = askFileToSave(workbench.window(), "Export Video",
                                       workbench.document().displayName(), "MP4 video (*.mp4)");
    if (path.isEmpty()) {
        return;
    }
    // The window's own viewport films, so the seat, the orbit and the colouring are as seen.
    viewport.setUpdatesEnabled(false);
    const auto restore = qScopeGuard([&] {
        viewport.setUpdatesEnabled(true);
        viewport.setTime(workbench.playback().time());
        viewport.setCameraMode(modeBefore);
    });
    runFilming(workbench, "Export Video", [&](const Progress& progress) {
        viewport.setCameraMode(camera->value());
        const std::filesystem::path written =
            film(viewport, workbench.document().derived(), dialog.seconds(), dialog.filmFormat(),
                 toPath(path), progress);
        return "Exported " + toQString(utf8Of(written));
    });
}

} // namespace

void installPictureExports(Workbench& workbench) {
    QMenu* menu = workbench.menu(MenuId::Export);
    menu->addSeparator();
    QAction* still = addMenuAction(menu,
                                   {"exportStill", "St&ill…", "picture", QKeySequence(Qt::Key_F12),
                                    "Save the view as a picture of any size."},
                                   [&workbench] { exportStill(workbench); });
    QAction* video = addMenuAction(menu,
                                   {"exportVideo", "&Video…", "video", QKeySequence("Ctrl+F12"),
                                    "Film the ride at a fixed frame rate."},
                                   [&workbench] { exportVideo(workbench); });
    const bool canDraw = workbench.viewport().canDraw();
    still->setEnabled(canDraw);
    video->setEnabled(false);
    QObject::connect(&workbench.playback(), &Playback::durationChanged, video,
                     [=](double seconds) { video->setEnabled(canDraw && seconds > 0.0); });
}

} // namespace camelback

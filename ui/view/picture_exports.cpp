#include "render/viewport.h"
#include "ui/shell/document.h"
#include "ui/shell/playback.h"
#include "ui/shell/workbench.h"
#include "ui/view/controls.h"
#include "ui/view/export_form.h"
#include "ui/view/film/film.h"
#include "ui/view/stills.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/file_dialogs.h"

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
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
    ExportForm form("Export Still", workbench.window());
    form.addSizeRow(2 * viewport.size());
    auto* marks = new QCheckBox("Include &handles, legend and plan image");
    form.rows().addRow(marks);
    if (form.exec() != QDialog::Accepted) {
        return;
    }
    const QString path =
        askFileToSave(workbench.window(), "Export Still", workbench.document().displayName(),
                      "PNG picture (*.png);;JPEG picture (*.jpg *.jpeg)");
    if (path.isEmpty()) {
        return;
    }
    workbench.attempt("Export Still failed", [&] {
        const Marks shown = marks->isChecked() ? Marks::Shown : Marks::Hidden;
        savePicture(viewport.capture(form.pictureSize(), shown), toPath(path));
        workbench.showStatus("Exported " + path);
    });
}

QDoubleSpinBox* addSecondsRow(ExportForm& form, const QString& label, double value, double most) {
    auto* box = new QDoubleSpinBox;
    box->setObjectName("film" + QString(label).remove('&'));
    box->setRange(0.0, most);
    box->setValue(value);
    box->setSuffix(" s");
    form.rows().addRow(label, box);
    return box;
}

QComboBox* addCameraRow(ExportForm& form, CameraMode present) {
    auto* box = new QComboBox;
    box->setObjectName("filmCamera");
    for (const auto& [mode, name] : filmCameras) {
        box->addItem(toQString(name));
    }
    if (present != CameraMode::Orbit) {
        box->setCurrentText(toQString(nameOf(filmCameras, present)));
    }
    form.rows().addRow("&Camera", box);
    return box;
}

void exportVideo(Workbench& workbench) {
    Viewport& viewport = workbench.viewport();
    const CameraMode modeBefore = viewport.cameraMode();
    const double duration = workbench.playback().duration();
    ExportForm form("Export Video", workbench.window());
    const QComboBox* camera = addCameraRow(form, modeBefore);
    const QDoubleSpinBox* from = addSecondsRow(form, "&From", 0.0, duration);
    const QDoubleSpinBox* to = addSecondsRow(form, "&To", duration, duration);
    form.addFilmRows();
    if (form.exec() != QDialog::Accepted) {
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
    viewport.setCameraMode(filmCameras.at(static_cast<std::size_t>(camera->currentIndex())).value);
    runFilming(workbench, "Export Video", [&](const Progress& progress) {
        while (!workbench.document().isSettled()) {
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
            progress.check();
        }
        const std::filesystem::path written =
            film(viewport, {from->value(), to->value()}, form.filmFormat(), toPath(path), progress);
        return "Exported " + toQString(written.string());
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

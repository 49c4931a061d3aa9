#include "app/window/jobs.h"

#include "core/io/posix/process.h"
#include "core/io/project_file.h"
#include "core/io/utf8_paths.h"
#include "core/math/error.h"
#include "render/viewport.h"
#include "ui/film/film.h"
#include "ui/film/subjects.h"
#include "ui/film/survey_kit.h"
#include "ui/shell/main_window.h"
#include "ui/structure/drawings_export.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/picture_file.h"
#include "ui/workbench/document.h"
#include "ui/workbench/playback.h"

#include <QEventLoop>
#include <QPainter>
#include <QPoint>
#include <QRect>
#include <QTimer>

#include <csignal>

namespace camelback {
namespace {

constexpr QSize usualScreenshotSize(1600, 1000);
/// Time for docks to lay themselves out and for plots to draw, which they put off a little.
constexpr int windowRestMilliseconds = 300;

volatile std::sig_atomic_t interrupted = 0;

QSize sizeOr(const Options& options, const QSize& usual) {
    return options.size ? QSize(options.size->width, options.size->height) : usual;
}

FilmFormat filmFormatOf(const Options& options) {
    return {sizeOr(options, FilmFormat{}.size), options.framesPerSecond, !options.silent};
}

/// Shows how far filming has come on a terminal, and lets Ctrl+C end it without leaving a draft.
Progress terminalProgress() {
    for (const int signal : {SIGINT, SIGTERM}) {
        std::signal(signal, [](int) { interrupted = 1; });
    }
    return {[] { return interrupted != 0; },
            [](double share) {
                if (errorsGoToATerminal()) {
                    fmt::print(stderr, "Filming: {:3.0f} %\r", 100.0 * share);
                }
            }};
}

/// Opens the ride, or generates one, and waits until all of it is built.
void openAndSettle(MainWindow& window, const Options& options) {
    QStringList errors;
    const QObject listener;
    QObject::connect(&window, &MainWindow::errorShown, &listener,
                     [&errors](const QString&, const QString& message) { errors.append(message); });
    if (options.rides.empty()) {
        window.generateFirstRide();
    } else {
        window.openFile(QString::fromStdString(options.rides.front()));
    }
    window.waitUntilSettled();
    if (!errors.isEmpty()) {
        throw Error("{}", errors.front().toStdString());
    }
}

const Ride& rideIn(MainWindow& window) {
    const std::shared_ptr<const Ride>& ride = window.document().derived().ride;
    if (!ride) {
        throw Error("the project has no track to ride");
    }
    return *ride;
}

double withinRide(const Ride& ride, double seconds) {
    if (seconds > ride.duration() + rideStep) {
        throw Error("the ride is over before {} s: it takes {:.2f} s", seconds, ride.duration());
    }
    return seconds;
}

void aimCamera(MainWindow& window, const Options& options) {
    Viewport& viewport = window.viewport();
    viewport.setPerformanceMode(options.performanceMode);
    if (options.eye) {
        viewport.standAt(
            {*options.eye, frameFacing(unitOr(options.lookAt - *options.eye, Frame{}.front))});
        return;
    }
    switch (options.view) {
    case ViewChoice::Window:
    case ViewChoice::Overview:
        return viewport.frameAll();
    case ViewChoice::Ride:
        viewport.setSeat(seatIn(rideIn(window).train, options.row));
        return viewport.setCameraMode(CameraMode::Seat);
    case ViewChoice::Chase:
        return viewport.setCameraMode(CameraMode::Chase);
    case ViewChoice::Trackside:
        return viewport.setCameraMode(CameraMode::Trackside);
    case ViewChoice::Top:
        return viewport.setCameraMode(CameraMode::Top);
    case ViewChoice::Side:
        return viewport.setCameraMode(CameraMode::Side);
    case ViewChoice::Train:
        return focusOnTrain(viewport, rideIn(window), window.playback().time());
    }
}

/// The whole window, with the 3D picture that a plain grab would miss.
QImage windowPicture(Workbench& workbench) {
    QImage picture = workbench.window()->grab().toImage();
    Viewport& viewport = workbench.viewport();
    if (viewport.canDraw()) {
        const QRect place(viewport.mapTo(workbench.window(), QPoint()), viewport.size());
        const QImage view =
            viewport.capture(viewport.size() * picture.devicePixelRatio(), Marks::Shown);
        QPainter(&picture).drawImage(place, view);
    }
    return picture;
}

QImage restedWindowPicture(MainWindow& window, const QSize& size) {
    window.window()->resize(size);
    window.window()->showNormal();
    QEventLoop rest;
    QTimer::singleShot(windowRestMilliseconds, &rest, &QEventLoop::quit);
    rest.exec();
    return windowPicture(window);
}

} // namespace

void complain(std::string_view message) {
    fmt::print(stderr, "camelback: {}\n", message);
}

void takeScreenshot(const Options& options) {
    MainWindow window;
    window.viewport().setUpdatesEnabled(false); // the capture is the only frame that is needed
    openAndSettle(window, options);
    if (const std::shared_ptr<const Ride>& ride = window.document().derived().ride) {
        window.playback().setTime(options.time ? withinRide(*ride, *options.time)
                                               : firstDropTime(*ride));
    }
    aimCamera(window, options);
    const QSize size = sizeOr(options, usualScreenshotSize);
    savePicture(options.view == ViewChoice::Window ? restedWindowPicture(window, size)
                                                   : window.viewport().capture(size),
                options.output);
}

void makeVideo(const Options& options) {
    MainWindow window;
    openAndSettle(window, options);
    const Ride& ride = rideIn(window);
    const Range seconds{withinRide(ride, options.from),
                        withinRide(ride, options.to.value_or(ride.duration()))};
    window.playback().setTime(seconds.from);
    aimCamera(window, options);
    const std::filesystem::path written =
        film(window.viewport(), window.document().derived(), seconds, filmFormatOf(options),
             options.output, terminalProgress());
    if (written != options.output) {
        complain("ffmpeg is not installed, so the frames are PNG files in " + utf8Of(written));
    }
}

void makeDrawings(const Options& options) {
    const std::string& ride = options.rides.front();
    const Project project = loadProject(ride);
    if (std::error_code absent; std::filesystem::equivalent(ride, options.output, absent)) {
        throw Error("{} is the ride itself; write the drawings to another file", options.output);
    }
    const std::string name =
        project.name.empty() ? rideNameOfFile(toQString(ride)).toStdString() : project.name;
    const std::size_t sheets = saveDrawings(
        project, {.rideName = name, .siteCoordinates = options.siteCoordinates}, options.output);
    fmt::print("Wrote {} sheets to {}\n", sheets, options.output);
}

void makeSurveyKit(const Options& options) {
    std::vector<std::string> problems;
    const std::vector<Project> rides =
        loadSurveyRides({options.rides.begin(), options.rides.end()}, problems);
    if (rides.empty()) {
        throw Error("no ride could be read: {}", problems.front());
    }
    for (const std::string& problem : problems) {
        complain("left out: " + problem);
    }
    const Settings& look = rides.front().settings;
    exportSurveyKit({rides, look.style, look.park, look.light, filmFormatOf(options), options.seed},
                    options.output, terminalProgress());
    if (!canEncodeVideo()) {
        complain("ffmpeg is not installed, so each video is a folder of PNG files");
    }
}

} // namespace camelback

#include "tests/gui/view/drawn_window_test.h"

#include <QProcess>

namespace camelback {

void DrawnWindowTest::SetUp() {
    WindowTest::SetUp();
    ASSERT_TRUE(view().canDraw());
    view().setUpdatesEnabled(false);
    document().setLastStage(Stage::Scenery);
}

Project bareSampleProject() {
    Project project = sampleProject();
    project.settings.park = {.margin = 30.0,
                             .paths = 0,
                             .houses = 0,
                             .people = 0,
                             .treeDensity = 0.0,
                             .plantDensity = 0.0};
    return project;
}

QString probedVideo(const QString& path) {
    QProcess ffprobe;
    ffprobe.start("ffprobe", {"-v", "error", "-count_frames", "-show_streams", "-show_format",
                              "file:" + path});
    ffprobe.waitForFinished(-1);
    return ffprobe.exitCode() == 0 ? QString(ffprobe.readAllStandardOutput()) : QString();
}

} // namespace camelback

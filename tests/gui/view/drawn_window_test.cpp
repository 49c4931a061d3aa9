#include "tests/gui/view/drawn_window_test.h"

#include <QProcess>

namespace camelback {

void DrawnWindowTest::SetUp() {
    WindowTest::SetUp();
    ASSERT_TRUE(viewport().canDraw());
    viewport().setUpdatesEnabled(false);
    document().setLastStage(Stage::Scenery);
}

QString probedVideo(const QString& path) {
    QProcess ffprobe;
    ffprobe.start("ffprobe", {"-v", "error", "-count_frames", "-show_streams", "-show_format",
                              "file:" + path});
    ffprobe.waitForFinished(-1);
    return ffprobe.exitCode() == 0 ? QString(ffprobe.readAllStandardOutput()) : QString();
}

} // namespace camelback

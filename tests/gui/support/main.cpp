#include "tests/support/test_files.h"
#include "ui/shell/application.h"
#include "ui/sound/speaker.h"

#include <QApplication>
#include <gtest/gtest.h>

int main(int argc, char** argv) {
    testing::InitGoogleTest(&argc, argv);
    // Settings, presets, logs and autosaves stay out of the user's own folders.
    const camelback::ScratchFolder home;
    qputenv("XDG_CONFIG_HOME", (home / "config").c_str());
    qputenv("XDG_DATA_HOME", (home / "data").c_str());
    qputenv("XDG_RUNTIME_DIR", home.path().c_str());
    qputenv("QT_QPA_PLATFORM", "xcb");
    qputenv(camelback::soundVariable, "none");
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    const QApplication application(argc, argv);
    camelback::prepareApplication();
    return RUN_ALL_TESTS();
}

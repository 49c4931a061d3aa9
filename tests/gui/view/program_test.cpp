#include "core/io/project_file.h"
#include "tests/gui/view/drawn_window_test.h"
#include "tests/support/sample_tracks.h"
#include "ui/widgets/conversions.h"

#include <QCoreApplication>
#include <QDir>
#include <QProcess>
#include <gmock/gmock.h>

namespace camelback {
namespace {

/// Runs `camelback` itself, in a folder that holds ride.coaster.json.
class WindowProgram : public testing::Test {
protected:
    WindowProgram() {
        Project ride = bareSampleProject();
        ride.track = straightTrack({0.0, 5.0, 0.0}, {30.0, 4.0, 0.0}, 15.0);
        saveProject(ride, m_folder / "ride.coaster.json");
        m_environment.remove(rendererVariable);
        for (const char* place : {"XDG_CONFIG_HOME", "XDG_DATA_HOME"}) {
            m_environment.insert(place, pathOf("home"));
        }
    }

    /// The exit status, or -1 after a crash.
    int run(const QString& arguments) {
        QProcess program;
        program.setProcessEnvironment(m_environment);
        program.setWorkingDirectory(pathOf(""));
        program.setProcessChannelMode(QProcess::MergedChannels);
        program.start(QCoreApplication::applicationDirPath() + "/../bin/camelback",
                      arguments.split(' '));
        program.waitForFinished(-1);
        m_output = program.readAll().toStdString();
        return program.exitStatus() == QProcess::NormalExit ? program.exitCode() : -1;
    }

    QString pathOf(const char* name) const { return toQString((m_folder / name).string()); }
    QProcessEnvironment& environment() { return m_environment; }
    testing::AssertionResult said(const std::string& words) const {
        return testing::AssertionResult(m_output.find(words) != std::string::npos) << m_output;
    }

private:
    ScratchFolder m_folder;
    QProcessEnvironment m_environment = QProcessEnvironment::systemEnvironment();
    std::string m_output;
};

TEST_F(WindowProgram, SavesTheWindowWithItsPictureAndExits) {
    ASSERT_EQ(run("ride.coaster.json --screenshot shot.png --size 1400x800 --performance"), 0);
    const QImage shot(pathOf("shot.png"));
    EXPECT_EQ(shot.size(), QSize(1400, 800));
    const QColor grass = shot.pixelColor(700, 380);
    EXPECT_GT(grass.green(), grass.blue() + 30);
}

TEST_F(WindowProgram, WritesTheDrawingsAndExits) {
    ASSERT_EQ(run("ride.coaster.json --drawings set.pdf"), 0);
    EXPECT_TRUE(QFile::exists(pathOf("set.pdf")));
    EXPECT_EQ(run("ride.coaster.json --drawings site.pdf --site-coordinates"), 1);
    EXPECT_TRUE(said("no site coordinates"));
    EXPECT_EQ(run("--drawings none.pdf"), 2);
}

TEST_F(WindowProgram, FilmsARide) {
    ASSERT_EQ(run("ride.coaster.json --video ./-lap.mp4 --size 64x36 --fps 3 --to 1 --performance"),
              0);
    EXPECT_TRUE(probedVideo(pathOf("-lap.mp4")).contains("nb_read_frames=3"));
}

TEST_F(WindowProgram, NamesAMissingRideAndMakesAKitOfTheRest) {
    ASSERT_EQ(run("--survey-kit kit gone.coaster.json ride.coaster.json --size 64x36 --fps 1"), 0);
    EXPECT_TRUE(said("gone.coaster.json"));
    EXPECT_TRUE(probedVideo(pathOf("kit/audience/ride-1.mp4")).contains("codec_name=h264"));
    EXPECT_EQ(run("--survey-kit kit ride.coaster.json"), 1);
    EXPECT_TRUE(said("not an empty folder"));
}

TEST_F(WindowProgram, TellsWrongUsageFromFailure) {
    EXPECT_EQ(run("--help"), 0);
    EXPECT_TRUE(said("Examples:"));
    for (const char* wrong :
         {"--view ride", "--screenshot a.png --view attic", "--screenshot a.png --size 0x9",
          "--screenshot a.png --time nan", "--survey-kit kit", "--colour"}) {
        EXPECT_EQ(run(wrong), 2) << wrong;
    }
    environment().insert(rendererVariable, "none");
    EXPECT_EQ(run("gone.coaster.json --screenshot a.png"), 1);
    EXPECT_TRUE(said("gone.coaster.json"));
    EXPECT_EQ(run("ride.coaster.json --screenshot a.png --time 500"), 1);
    EXPECT_TRUE(said("the ride is over"));
    EXPECT_FALSE(QFile::exists(pathOf("a.png")));
}

TEST_F(WindowProgram, SaysSoWithoutOpenGlOrADisplay) {
    environment().insert("QT_XCB_GL_INTEGRATION", "none");
    EXPECT_EQ(run("ride.coaster.json --screenshot window.png"), 0);
    EXPECT_TRUE(said("no usable OpenGL"));
    EXPECT_EQ(run("ride.coaster.json --screenshot view.png --view overview"), 1);
    EXPECT_FALSE(QFile::exists(pathOf("view.png")));

    environment().insert("QT_QPA_PLATFORM", "xcb");
    environment().remove("DISPLAY");
    EXPECT_EQ(run("--screenshot window.png"), 1);
    EXPECT_TRUE(said("cannot open a display"));
}

} // namespace
} // namespace camelback

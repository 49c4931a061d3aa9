#include "core/math/error.h"
#include "tests/gui/support/window_test.h"

#include <QApplication>
#include <QProgressBar>

#include <atomic>
#include <thread>

namespace camelback {
namespace {

/// Tasks that stay half done until the test lets them go.
class Tasks : public WindowTest {
protected:
    void startRenaming() {
        workbench().runTask("Renaming", [this](const Progress& progress) {
            try {
                while (!released) {
                    progress.advance(0.5);
                    std::this_thread::sleep_for(std::chrono::milliseconds(1));
                }
            } catch (const Cancelled&) {
                stoppedEarly = true;
                throw;
            }
            return [this] {
                document().edit("Rename", [](Project& edited) { edited.name = "Renamed"; });
            };
        });
    }

    void finish() {
        released = true;
        settle();
    }

    std::atomic<bool> released = false;
    std::atomic<bool> stoppedEarly = false;
};

TEST_F(Tasks, ShowProgressAndThenComplete) {
    startRenaming();
    const auto* bar = find<QProgressBar>("taskProgress");
    EXPECT_TRUE(waitFor([bar] { return bar->value() == bar->maximum() / 2; }));
    finish();
    EXPECT_EQ(project().name, "Renamed");
    EXPECT_EQ(window()->findChild<QWidget*>("taskProgress"), nullptr);
}

TEST_F(Tasks, TheCancelButtonStopsTheWorkAndDropsItsResult) {
    startRenaming();
    click(find("cancelTask"));
    settle();
    EXPECT_TRUE(stoppedEarly);
    EXPECT_EQ(project().name, "");
}

TEST_F(Tasks, AResultNeverLandsInAProjectOpenedMeanwhile) {
    startRenaming();
    document().reset(sampleProject());
    finish();
    EXPECT_EQ(project(), sampleProject());
}

TEST_F(Tasks, AResultWaitsForADragToEnd) {
    document().beginGesture("Drag");
    document().previewGesture([](Project& edited) { edited.notes = "Dragged"; });
    released = true;
    startRenaming();
    workbench().runTask("Later", [](const Progress&) -> Workbench::Completion {
        std::this_thread::sleep_for(std::chrono::milliseconds(50));
        throw Error("the later task has ended");
    });
    EXPECT_TRUE(waitFor([this] { return !takeError().isEmpty(); }));
    EXPECT_TRUE(document().inGesture());
    document().cancelGesture();
    settle();
    EXPECT_EQ(project(), Project{.name = "Renamed"});
}

TEST_F(Tasks, AFailureIsShownAsPlainText) {
    workbench().runTask(
        "Failing", [](const Progress&) -> Workbench::Completion { throw Error("<b>no</b> room"); });
    settle();
    EXPECT_EQ(find<QMessageBox>("errorBox")->textFormat(), Qt::PlainText);
    EXPECT_EQ(takeError(), "<b>no</b> room");
}

TEST_F(Tasks, ClosingStopsTasksAndDerivation) {
    document().setLastStage(Stage::Scenery);
    document().reset(sampleProject());
    startRenaming();
    ASSERT_TRUE(waitFor([this] { return document().derived().findings != nullptr; }));
    EXPECT_TRUE(window()->close());
    restart();
    EXPECT_TRUE(stoppedEarly);
}

TEST_F(Tasks, EditsUndosAndOpensAmidDerivationEndOnTheLastProject) {
    document().setLastStage(Stage::Scenery);
    for (int round = 0; round < 12; ++round) {
        if (round % 5 == 0) {
            document().reset(sampleProject());
        }
        document().edit("Cars",
                        [&](Project& edited) { edited.settings.train.cars = 1 + round % 5; });
        std::this_thread::sleep_for(std::chrono::milliseconds(3 * round));
        QCoreApplication::processEvents();
        if (round % 2 == 1) {
            trigger("undo");
        }
    }
    settle();
    EXPECT_EQ(document().derived().project, project());
    EXPECT_EQ(document().derived().stage, Stage::Scenery);
}

} // namespace
} // namespace camelback

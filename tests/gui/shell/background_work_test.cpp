#include "core/math/error.h"
#include "tests/gui/support/window_test.h"

#include <QApplication>
#include <QProgressBar>
#include <QTest>

#include <atomic>
#include <thread>

namespace camelback {
namespace {

/// Tasks that stay half done until the test lets them go.
class Tasks : public WindowTest {
protected:
    void startRenaming(TaskScope scope = TaskScope::Project) {
        workbench().runTask("Renaming", scope, [this](const Progress& progress) {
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

    /// Failures do not wait for a drag, so that of a later task shows that the first has ended.
    void finishBehindTheDrag() {
        released = true;
        startRenaming();
        workbench().runTask("Later", TaskScope::Project, [](const Progress&) -> Completion {
            std::this_thread::sleep_for(std::chrono::milliseconds(50));
            throw Error("the later task has ended");
        });
        EXPECT_TRUE(waitFor([this] { return !takeError().isEmpty(); }));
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

TEST_F(Tasks, OpeningAnotherProjectStopsTheWorkForTheOldOne) {
    startRenaming();
    load();
    EXPECT_TRUE(stoppedEarly);
    EXPECT_EQ(project(), sampleProject());
}

TEST_F(Tasks, AResultThatWaitedForADragNeverLandsInAnotherProject) {
    document().beginGesture("Drag");
    finishBehindTheDrag();
    load();
    EXPECT_EQ(project(), sampleProject());
}

TEST_F(Tasks, QuittingAsksAboutAnExportAtOnce) {
    startRenaming(TaskScope::Window);
    answerQuestion(QMessageBox::Cancel);
    EXPECT_FALSE(window()->close());
    EXPECT_FALSE(stoppedEarly);

    answerQuestion(QMessageBox::Yes);
    EXPECT_TRUE(window()->close());
    settle();
    EXPECT_TRUE(stoppedEarly);
}

TEST_F(Tasks, QuittingAsksAboutOtherWorkOnceItHasRunForLong) {
    startRenaming();
    QTest::qWait(5100);
    onDialog([](QWidget* dialog) {
        EXPECT_EQ(qobject_cast<QMessageBox*>(dialog)->text(),
                  "“Renaming” has not finished. Stop it and quit?");
        dialog->close();
    });
    EXPECT_FALSE(window()->close());
    finish();
    EXPECT_EQ(project().name, "Renamed");
}

TEST_F(Tasks, AResultWaitsForADragToEnd) {
    document().beginGesture("Drag");
    document().previewGesture([](Project& edited) { edited.notes = "Dragged"; });
    finishBehindTheDrag();
    EXPECT_TRUE(document().inGesture());
    document().cancelGesture();
    settle();
    EXPECT_EQ(project(), Project{.name = "Renamed"});
}

TEST_F(Tasks, AFailureIsShownAsPlainText) {
    workbench().runTask("Failing", TaskScope::Project,
                        [](const Progress&) -> Completion { throw Error("<b>no</b> room"); });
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

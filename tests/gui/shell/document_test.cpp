#include "core/math/error.h"
#include "tests/gui/support/window_test.h"
#include "tests/support/sample_tracks.h"
#include "ui/workbench/document.h"

#include <QUndoStack>
#include <gmock/gmock.h>

namespace camelback {
namespace {

Document::Change carsBecome(int cars) {
    return [cars](Project& project) { project.settings.train.cars = cars; };
}

class DocumentTest : public testing::Test {
protected:
    DocumentTest() {
        document.setLastStage(Stage::Checks);
        document.reset(sampleProject());
    }

    int cars() const { return document.project().settings.train.cars; }
    bool settles() const {
        return waitFor([this] { return document.isSettled(); });
    }

    Document document;
};

TEST_F(DocumentTest, UndoAndRedoRetraceAnEditAndTheModifiedMark) {
    document.edit("Cars", carsBecome(3));
    EXPECT_TRUE(document.isModified());
    document.undo();
    EXPECT_EQ(document.project(), sampleProject());
    EXPECT_FALSE(document.isModified());
    document.redo();
    EXPECT_EQ(cars(), 3);
}

TEST_F(DocumentTest, AnEditThatChangesNothingOrThrowsLeavesNoStep) {
    document.edit("Same", carsBecome(cars()));
    const auto halfDone = [](Project& project) {
        project.name = "Half done";
        throw Error("refused");
    };
    EXPECT_EQ(errorFrom([&] { document.edit("Bad", halfDone); }), "refused");
    EXPECT_EQ(document.project(), sampleProject());
    EXPECT_EQ(document.history().count(), 0);
}

TEST_F(DocumentTest, PreviewsStartFromTheGesturesBeginningAndMakeOneStep) {
    const int before = cars();
    document.beginGesture("Drag");
    for (const int added : {1, 2, 3}) {
        document.previewGesture(
            [added](Project& project) { project.settings.train.cars += added; });
        EXPECT_EQ(cars(), before + added);
    }
    document.commitGesture();
    EXPECT_EQ(document.history().count(), 1);
    document.undo();
    EXPECT_EQ(cars(), before);
}

TEST_F(DocumentTest, UndoDuringAGestureCancelsOnlyTheGesture) {
    document.edit("Cars", carsBecome(3));
    document.beginGesture("Drag");
    document.previewGesture(carsBecome(8));
    document.undo();
    document.previewGesture(carsBecome(9));
    document.commitGesture();
    EXPECT_EQ(cars(), 3);
    EXPECT_EQ(document.history().count(), 1);
}

TEST_F(DocumentTest, DerivesStageByStage) {
    document.setLastStage(Stage::Scenery);
    std::vector<Stage> stages;
    QObject::connect(&document, &Document::derivedChanged, &document,
                     [&](Stage stage) { stages.push_back(stage); });
    ASSERT_TRUE(settles());
    EXPECT_THAT(stages, testing::ElementsAre(Stage::Ride, Stage::Checks, Stage::Scenery));
    EXPECT_EQ(document.derived().project, sampleProject());
}

TEST_F(DocumentTest, ABurstOfEditsDerivesOnlyItsFirstAndLast) {
    ASSERT_TRUE(settles());
    std::vector<int> derivedCars;
    QObject::connect(&document, &Document::derivedChanged, &document, [&](Stage stage) {
        if (stage == Stage::Ride) {
            derivedCars.push_back(document.derived().ride->train.cars);
        }
    });
    for (const int count : {1, 2, 3, 4, 5}) {
        document.edit("Cars", carsBecome(count));
    }
    ASSERT_TRUE(settles());
    EXPECT_THAT(derivedCars, testing::ElementsAre(1, 5));
}

TEST_F(DocumentTest, NothingDerivedFromAnEarlierProjectArrivesAfterAnotherIsOpened) {
    document.reset({.name = "Empty"});
    QObject::connect(&document, &Document::derivedChanged, &document,
                     [&] { EXPECT_EQ(document.derived().project.name, "Empty"); });
    ASSERT_TRUE(settles());
    EXPECT_EQ(document.derived().project.name, "Empty");
    EXPECT_EQ(document.derived().ride, nullptr);
}

TEST_F(DocumentTest, ReportsAFailedDerivationAndRecoversOnUndo) {
    QStringList failures;
    QObject::connect(&document, &Document::derivationFailed, &document,
                     [&](const QString& message) { failures << message; });
    document.edit("Break", [](Project& project) { project.track = Track{}; });
    ASSERT_TRUE(settles());
    EXPECT_EQ(failures.size(), 1);
    document.undo();
    ASSERT_TRUE(settles());
    EXPECT_EQ(document.derived().project, sampleProject());
}

} // namespace
} // namespace camelback

#include "core/edit/passing.h"
#include "core/edit/shape/roll.h"
#include "core/edit/tune/landmarks.h"
#include "core/io/project_file.h"
#include "core/project/presets.h"
#include "core/project/regrow.h"
#include "core/project/tuning.h"
#include "core/project/tuning_state.h"
#include "tests/gui/edit/edit_tools_test.h"
#include "tests/support/track_measures.h"
#include "ui/analysis/finding_delegate.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/number_box.h"

#include <QAction>
#include <QLabel>
#include <QListWidget>
#include <QSlider>
#include <QStyle>

namespace camelback {
namespace {

class LiveTuningTest : public EditTools {
protected:
    static Project tunableSample() {
        Project sample = sampleProject();
        switchTuningOn(sample);
        return sample;
    }

    QSlider* sliderOf(const QString& key) { return reveal(key)->findChild<QSlider*>(); }

    static QPoint pixelFor(const QSlider* slider, const QString& key, double value) {
        const Range range = parameterByKey(key.toStdString()).info.slider;
        const int handle = slider->style()->pixelMetric(QStyle::PM_SliderLength, nullptr, slider);
        return {
            qRound(0.5 * handle + (value - range.from) / range.size() * (slider->width() - handle)),
            slider->height() / 2};
    }

    double shownHeight() {
        EXPECT_TRUE(waitFor([this] { return document().derived().project == project(); }));
        return document().derived().statistics.height;
    }

    double crestPlace() { return landmarkNearest(path(), 355.0).distance; }
    double crestHeight() { return onTrack(crestPlace()).y; }
    double crestG() {
        const Ride ride = simulate(*project().track, {});
        const Seat seat = seatIn({}, RowChoice::Middle);
        return sampleSeat(ride, seat, ride.stateAt(passingTime(ride, seat, crestPlace())))
            .force.vertical;
    }

    /// Each landmark has two handles on the plot: for its height, and then for its g.
    ChartHandle crestHandle(std::size_t which) {
        const std::vector<Landmark> all = landmarksOf(path());
        const auto index = std::ranges::find(all, crestPlace(), &Landmark::distance) - all.begin();
        return plot()->handles().at(2 * static_cast<std::size_t>(index) + which);
    }
};

TEST_F(LiveTuningTest, ASliderReshapesTheRideDuringTheDragInOneUndoStep) {
    load(tunableSample());
    const Project before = project();
    QSlider* slider = sliderOf("height_m");

    QTest::mousePress(slider, Qt::LeftButton, {}, pixelFor(slider, "height_m", 24.0));
    dragTo(slider, pixelFor(slider, "height_m", 26.0));
    EXPECT_NEAR(shownHeight(), 26.0, 0.2);
    EXPECT_EQ(undoSteps(), 0);
    dragTo(slider, pixelFor(slider, "height_m", 24.0));
    EXPECT_EQ(project(), before);
    dragTo(slider, pixelFor(slider, "height_m", 27.0));
    QTest::mouseRelease(slider, Qt::LeftButton);
    settle();

    EXPECT_NEAR(shownHeight(), 27.0, 0.1);
    EXPECT_FALSE(hasErrors(*document().derived().findings));
    EXPECT_FALSE(find<QAction>("outdatedNotice")->isVisible());
    EXPECT_EQ(undoSteps(), 1);
    press(QKeySequence::Undo);
    EXPECT_EQ(project(), before);
}

TEST_F(LiveTuningTest, EscapeCancelsASlidersDrag) {
    load(tunableSample());
    const Project before = project();
    QSlider* slider = sliderOf("height_m");

    QTest::mousePress(slider, Qt::LeftButton, {}, pixelFor(slider, "height_m", 27.0));
    EXPECT_NE(project().track, before.track);
    QTest::keyClick(slider, Qt::Key_Escape);
    QTest::mouseRelease(slider, Qt::LeftButton);
    settle();

    EXPECT_EQ(project(), before);
    EXPECT_EQ(undoSteps(), 0);
}

TEST_F(LiveTuningTest, SavingAtOnceWaitsForTheCheckedRide) {
    load(tunableSample());
    const Project before = project();
    answerFileDialog(scratchPath("ride.coaster.json"));
    trigger("saveAs");

    typeInto(reveal("height_m")->findChild<NumberBox*>(), "26");
    trigger("save");

    const Project saved = loadProject(toPath(scratchPath("ride.coaster.json")));
    EXPECT_EQ(saved, Tuner(before).finish(SettingsChange{project().settings.layout}).project);
    EXPECT_FALSE(document().isModified());
}

TEST_F(LiveTuningTest, WhatBendingCannotReachIsOutOfDateUntilGenerated) {
    Project fenced = generatedFrom({.settings = withPreset({}, Preset::Thrill)}, 1).project;
    fenced.settings.plot.ceiling = 34.0;
    load(fenced);
    auto* notice = find<QAction>("outdatedNotice");

    typeInto(reveal("height_m")->findChild<NumberBox*>(), "40");
    settle();
    EXPECT_TRUE(notice->isVisible());
    EXPECT_TRUE(notice->toolTip().contains("ceiling")) << notice->toolTip().toStdString();
    EXPECT_GT(shownHeight(), 26.0);
    press(QKeySequence::Undo);
    EXPECT_FALSE(notice->isVisible());

    typeInto(reveal("inversions")->findChild<NumberBox*>(), "1");
    EXPECT_EQ(notice->iconText(), "Out of date: Inversions");
    trigger("outdatedNotice");
    settle();
    EXPECT_EQ(document().derived().statistics.inversions, 1);
    EXPECT_FALSE(notice->isVisible());
}

TEST_F(LiveTuningTest, ADrawnTrackMovesOnlyOnceTuningIsSwitchedOn) {
    load();
    const Shared<Track> drawn = project().track;
    typeInto(reveal("height_m")->findChild<NumberBox*>(), "30");
    settle();
    EXPECT_EQ(project().track, drawn);
    EXPECT_TRUE(plot()->handles().empty());

    trigger("liveTuning");
    settle();
    EXPECT_EQ(project().track, drawn);
    EXPECT_FALSE(plot()->handles().empty());
    typeInto(reveal("height_m")->findChild<NumberBox*>(), "25.5");
    settle();
    EXPECT_NEAR(shownHeight(), 25.5, 0.1);
}

TEST_F(LiveTuningTest, ACrestIsDraggedInTheViewAndItsGIsTyped) {
    start("T", CameraMode::Side, tunableSample());
    const Vec3 crest = onTrack(crestPlace());
    const double felt = crestG();

    dragPixels(pixelOf(crest), pixelOf(crest - 4.0 * worldUp));
    settle();
    EXPECT_NEAR(crestHeight(), crest.y - 4.0, 0.4);
    EXPECT_NEAR(crestG(), felt, 0.06);
    EXPECT_EQ(undoSteps(), 1);

    const double height = crestHeight();
    type("landmarkG", "0.1");
    settle();
    EXPECT_NEAR(crestG(), 0.1, 0.06);
    EXPECT_NEAR(crestHeight(), height, 0.1);
}

TEST_F(LiveTuningTest, ACrestIsDraggedAndTypedOnThePlot) {
    load(tunableSample());
    const double felt = crestG();

    drag(plot(), pixelOn(crestHandle(1)), pixelOn(crestHandle(1), -0.4));
    settle();
    EXPECT_NEAR(crestG(), felt - 0.4, 0.1);

    QTest::mouseDClick(plot(), Qt::LeftButton, {}, pixelOn(crestHandle(0)));
    typeInto(find("plotValue"), "11.5");
    settle();
    EXPECT_NEAR(crestHeight(), 11.5, 0.1);
    EXPECT_EQ(undoSteps(), 2);
}

TEST_F(LiveTuningTest, APinnedSpanOutlastsGenerate) {
    start("T", CameraMode::Top,
          generatedFrom({.settings = withPreset({}, Preset::Thrill)}, 1).project);
    type("pinFrom", "60");
    type("pinTo", "200");
    click(reveal("pinSelectionButton"));
    ASSERT_EQ(project().pins, (std::vector<Range>{{60.0, 200.0}}));
    const TrackPath before = path();

    trigger("generate");
    settle();

    EXPECT_LT(farthestMove(before, path(), {0.0, 200.0}), 1e-4);
    EXPECT_GT(farthestMove(before, path(), {230.0, 450.0}), 1.0);
    trigger("unpinAll");
    EXPECT_TRUE(project().pins.empty());
}

TEST_F(LiveTuningTest, AFixIsPreviewedThenCancelledOrKept) {
    Project rolled = sampleProject();
    rolled.track = addBarrelRoll(pathOf(rolled), {340.0, 360.0}, Hand::Left);
    start("G", CameraMode::Top, rolled);
    auto* list = find<QListWidget>("findingList");
    ASSERT_TRUE(list->isVisible()) << "the findings stay in view beside the Edit dock";
    ASSERT_TRUE(hasErrors(*document().derived().findings));

    const QRect card = list->visualItemRect(list->item(0));
    QTest::mouseClick(list->viewport(), Qt::LeftButton, {},
                      FindingDelegate::fixButtonIn(card, list->fontMetrics()).center());
    settle();
    EXPECT_TRUE(find<QLabel>("fixSummary")->text().contains("Moves the track by up to"));
    EXPECT_NE(project().track, rolled.track);
    click(find("cancelFix"));
    settle();
    EXPECT_EQ(project(), rolled);

    trigger("fixAll");
    settle();
    click(find("keepFix"));
    EXPECT_FALSE(hasErrors(*document().derived().findings));
    EXPECT_TRUE(find("fixPreview")->isHidden());
    EXPECT_EQ(undoSteps(), 1);
}

} // namespace
} // namespace camelback

#include "core/track/track_path.h"
#include "tests/gui/support/window_test.h"
#include "tests/support/sample_tracks.h"
#include "ui/drawings/track_drawing.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/ramp_editor.h"

#include <QImage>
#include <QPainter>
#include <QTest>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

namespace camelback {
namespace {

const NumberSpec speedSpec{Unit::MetresPerSecond, {0.0, 30.0}, {0.0, 50.0}, false, "off"};

TEST(NumberBox, ReadsDecimalCommasItsOwnUnitAndItsWordForZero) {
    NumberBox box(speedSpec);
    typeInto(&box, "4,5");
    EXPECT_DOUBLE_EQ(box.value(), 1.25);
    typeInto(&box, " 36 km/h");
    EXPECT_DOUBLE_EQ(box.value(), 10.0);
    typeInto(&box, "Off");
    EXPECT_EQ(box.value(), 0.0);
    EXPECT_EQ(box.text(), "off");
}

TEST(NumberBox, RefusesWhatIsNotAnAllowedNumberAndSaysWhatIs) {
    NumberBox box(speedSpec);
    box.setValue(10.0);
    QString reason;
    QObject::connect(&box, &NumberBox::refused, [&](const QString& given) { reason = given; });
    for (const char* typed : {"181", "-1", "fast", "nan", "inf", "1e999", "20 mph"}) {
        typeInto(&box, typed);
        EXPECT_EQ(box.value(), 10.0) << typed;
        EXPECT_EQ(box.text(), "36 km/h");
        EXPECT_EQ(reason, QString("“%1” is not a number from 0 to 180 km/h.").arg(typed));
    }
}

TEST(NumberBox, TakesALimitAsItIsShownAndLeavesAnUntouchedValueExact) {
    NumberBox box({Unit::Metres, {0.0, 50.0}, {0.0, 65.0}});
    box.setUnits(UnitSystem::Imperial);
    box.setValue(10.0);
    QTest::keyClick(&box, Qt::Key_Return);
    EXPECT_EQ(box.value(), 10.0);
    typeInto(&box, box.textFor(65.0));
    EXPECT_EQ(box.value(), 65.0);
}

TEST(NumberBox, ShowsAMeasuredValueToATenthOfAStepAndATypedOneInFull) {
    const NumberBox box({Unit::G, {-2.0, 2.0}, {-9.0, 9.0}});
    EXPECT_EQ(box.textFor(-0.000025341), "0 g");
    EXPECT_EQ(box.textFor(0.0279912), "0.028 g");
    EXPECT_EQ(box.textFor(0.0125), "0.0125 g");
}

TEST(NumberBox, HoldsTheLargestSeedExactly) {
    NumberBox box({.slider = {1.0, 1000.0}, .hard = {0.0, 2147483647.0}, .whole = true});
    typeInto(&box, "2147483646");
    QTest::keyClick(&box, Qt::Key_Up);
    QTest::keyClick(&box, Qt::Key_Up);
    EXPECT_EQ(box.text(), "2147483647");
    typeInto(&box, "1.5");
    EXPECT_EQ(box.value(), 2147483647.0);
}

class RampEditing : public testing::Test {
protected:
    RampEditing() {
        editor.resize(600, 400);
        editor.setRamp({{{0.0, 1.0}, {0.5, 0.3}, {1.0, 0.0}}});
    }

    QPoint at(double x, double y) const { return editor.pixelOf({x, y}).toPoint(); }
    const std::vector<RampPoint>& points() const { return editor.ramp().points; }

    RampEditor editor{{}};
};

TEST_F(RampEditing, APointStaysBetweenItsNeighboursAndOnTheChart) {
    drag(&editor, at(0.5, 0.3), at(1.4, 1.6));
    EXPECT_LT(points()[1].x, points()[2].x);
    EXPECT_NEAR(points()[1].x, 1.0, 0.01);
    EXPECT_EQ(points()[1].y, 1.0);
}

TEST_F(RampEditing, ADoubleClickAddsAPointWhoseNumbersCanBeTyped) {
    QTest::mouseDClick(&editor, Qt::LeftButton, {}, at(0.25, 0.2));
    typeInto(editor.findChild<QWidget*>("rampY"), "0.875");
    ASSERT_EQ(points().size(), 4U);
    EXPECT_EQ(points()[1], (RampPoint{0.25, 0.875}));
}

TEST_F(RampEditing, CtrlAndTheWheelZoomAboutThePointerForFinerDrags) {
    const QPoint middle = at(0.5, 0.3);
    const int whole = at(1.0, 0.0).x() - middle.x();
    scroll(&editor, middle, 10);
    EXPECT_EQ(at(1.0, 0.0).x() - middle.x(), whole) << "the wheel alone scrolls the panel";

    scroll(&editor, middle, 10, Qt::ControlModifier);
    EXPECT_GT(at(1.0, 0.0).x() - middle.x(), 8 * whole);
    EXPECT_LT((at(0.5, 0.3) - middle).manhattanLength(), 9);
    drag(&editor, at(0.5, 0.3), at(0.503, 0.3));
    EXPECT_EQ(points()[1], (RampPoint{0.503, 0.3}));

    const QPoint before = at(0.5, 0.3);
    drag(&editor, middle + QPoint(0, -80), middle + QPoint(40, -80));
    EXPECT_EQ(at(0.5, 0.3), before + QPoint(40, 0));
    QTest::keyClick(&editor, Qt::Key_Home);
    EXPECT_EQ(at(0.5, 0.3), middle);
}

TEST_F(RampEditing, PointsCanBeRemovedDownToTheLast) {
    QTest::mouseClick(&editor, Qt::RightButton, {}, at(0.5, 0.3));
    EXPECT_THAT(points(), testing::ElementsAre(RampPoint{0.0, 1.0}, RampPoint{1.0, 0.0}));
    QTest::keyClick(&editor, Qt::Key_Delete);
    QTest::keyClick(&editor, Qt::Key_Delete);
    EXPECT_EQ(points().size(), 1U);
}

TEST(FileNames, ARidesNameCannotLeaveTheFolderOrHide) {
    EXPECT_EQ(fileNameFor("../Up/Down: <2>"), "Up Down 2");
    EXPECT_EQ(fileNameFor("..."), "Untitled");
}

TEST(TrackDrawing, APlanKeepsItsProportionsWithNorthUp) {
    const DrawingMap map = fitPlan({{0.0, -50.0}, {200.0, 50.0}}, {0.0, 0.0, 100.0, 100.0});
    EXPECT_EQ(map.pixelOf({0.0, -50.0}), QPointF(0.0, 25.0));
    EXPECT_EQ(map.pixelOf({200.0, 50.0}), QPointF(100.0, 75.0));
    EXPECT_EQ(map.placeOf({50.0, 50.0}), Vec2(100.0, 0.0));
}

TEST(TrackDrawing, AProfileHasHeightUp) {
    const DrawingMap map = fitProfile({{0.0, 10.0}, {500.0, 30.0}}, {0.0, 0.0, 100.0, 40.0});
    EXPECT_EQ(map.pixelOf({500.0, 30.0}), QPointF(100.0, 0.0));
}

TEST(TrackDrawing, TheLiftIsDrawnWhereItStandsInItsOwnColour) {
    const TrackPath path(sampleCircuit());
    const TrackOutline outline = outlineOf(path);
    QImage picture(400, 400, QImage::Format_RGB32);
    picture.fill(Qt::white);
    const DrawingMap map = fitPlan(outline.plan, picture.rect().adjusted(9, 9, -9, -9));
    QPainter painter(&picture);
    drawPlan(painter, outline, map, {Qt::blue, 5.0});
    const Vec3 onLift = path.at(findZone(path.track(), ZoneKind::Lift)->span.middle()).position;
    EXPECT_EQ(picture.pixelColor(map.pixelOf(inPlan(onLift)).toPoint()),
              zoneColour(ZoneKind::Lift));
}

} // namespace

} // namespace camelback

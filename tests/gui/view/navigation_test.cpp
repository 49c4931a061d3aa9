#include "core/physics/seat_forces.h"
#include "render/viewport.h"
#include "tests/gui/support/window_test.h"
#include "ui/shell/playback.h"

#include <QAction>
#include <QComboBox>
#include <QTest>
#include <QWindow>
#include <gmock/gmock.h>

namespace camelback {
namespace {

/// Takes every event that it is offered, and counts them.
struct GreedyTool : ViewportTool {
    bool mousePress(const QMouseEvent& /*event*/) override { return ++events > 0; }
    bool mouseMove(const QMouseEvent& event) override {
        return event.buttons() != Qt::NoButton && ++events > 0;
    }
    bool mouseRelease(const QMouseEvent& /*event*/) override { return ++events > 0; }
    bool keyPress(const QKeyEvent& /*event*/) override { return ++events > 0; }
    void deactivated() override { active = false; }

    int events = 0;
    bool active = true;
};

class Navigation : public WindowTest {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        load();
    }

    Viewport& view() { return workbench().viewport(); }
    const Ride& ride() { return *document().derived().ride; }
    QPoint middle() { return view().rect().center(); }

    void dragView(Qt::MouseButton button, Qt::KeyboardModifiers keys, const QPoint& by) {
        QTest::mousePress(view().inputWindow(), button, keys, middle());
        QTest::mouseMove(view().inputWindow(), middle() + by);
        QTest::mouseRelease(view().inputWindow(), button, keys, middle() + by);
    }

    void scrollView(const QPointF& at, const QPoint& by, const QPointingDevice* device,
                    Qt::KeyboardModifiers keys = {}) {
        QWheelEvent wheel(at, at, by, 3 * by, Qt::NoButton, keys, Qt::NoScrollPhase, false,
                          Qt::MouseEventNotSynthesized, device);
        QApplication::sendEvent(view().inputWindow(), &wheel);
    }

    /// The share of the view's width or height that the ride spans; 0 if any of it is outside.
    double shareFilled() {
        QPolygonF pixels;
        for (const Pose& pose : ride().path().poses({0.0, ride().path().length()}, 5.0)) {
            pixels.append(view().pixelOf(pose.position).value_or(QPointF(-1.0, -1.0)));
        }
        const QRectF box = pixels.boundingRect();
        return QRectF(view().rect()).contains(box)
                   ? std::max(box.width() / view().width(), box.height() / view().height())
                   : 0.0;
    }
};

TEST_F(Navigation, FramesTheWholeRideInEveryView) {
    EXPECT_GT(shareFilled(), 0.75);
    for (const char* keys : {"7", "1", "5"}) {
        press(QKeySequence(keys));
        dragView(Qt::RightButton, {}, {200, 0});
        EXPECT_EQ(shareFilled(), 0.0) << keys;
        press(Qt::Key_Home);
        EXPECT_GT(shareFilled(), 0.75) << keys;
    }
}

TEST_F(Navigation, RaysAndPixelsAgreeInEveryCamera) {
    for (const CameraMode mode : {CameraMode::Orbit, CameraMode::Top, CameraMode::Side,
                                  CameraMode::Seat, CameraMode::Chase, CameraMode::Trackside}) {
        view().setCameraMode(mode);
        const Ray ray = view().rayThrough({40.0, 70.0});
        const QPointF pixel = view().pixelOf(ray.origin + 50.0 * ray.direction).value();
        EXPECT_LT(QLineF(pixel, {40.0, 70.0}).length(), 1e-6);
    }
}

TEST_F(Navigation, ShowsNorthUpAndEastToTheRightFromTheTop) {
    trigger("viewTop");
    const QPointF origin = *view().pixelOf({});
    EXPECT_GT(view().pixelOf({10.0, 0.0, 0.0})->x(), origin.x());
    EXPECT_LT(view().pixelOf({0.0, 0.0, -10.0})->y(), origin.y());
    EXPECT_LT(QLineF(*view().pixelOf({0.0, 50.0, 0.0}), origin).length(), 1e-6);
}

TEST_F(Navigation, PansWithThePointerAndZoomsAboutIt) {
    trigger("viewTop");
    const QPointF before = *view().pixelOf({});
    dragView(Qt::MiddleButton, Qt::ShiftModifier, {30, -20});
    const QPointF panned = *view().pixelOf({});
    EXPECT_LT(QLineF(panned, before + QPointF(30.0, -20.0)).length(), 1e-6);

    const double scale = view().metresPerPixel({});
    scrollView(panned, {0, 40}, QPointingDevice::primaryPointingDevice());
    EXPECT_LT(view().metresPerPixel({}), 0.9 * scale);
    EXPECT_LT(QLineF(*view().pixelOf({}), panned).length(), 1e-6);
}

TEST_F(Navigation, OrbitsAndPansOnATrackpad) {
    const QPointingDevice pad("pad", 99, QInputDevice::DeviceType::TouchPad,
                              QPointingDevice::PointerType::Finger, {}, 2, 0);
    const Pose start = view().eye();
    scrollView(middle(), {40, 0}, &pad, Qt::ShiftModifier);
    EXPECT_EQ(view().eye().frame, start.frame);
    EXPECT_GT(distance(view().eye().position, start.position), 1.0);
    scrollView(middle(), {40, 0}, &pad);
    EXPECT_NEAR(headingOf(view().eye().frame.front) - headingOf(start.frame.front), radians(12.0),
                1e-6);
}

TEST_F(Navigation, NeverReachesATool) {
    GreedyTool tool;
    view().setTool(&tool);
    const Pose start = view().eye();
    dragView(Qt::LeftButton, {}, {30, 0});
    EXPECT_EQ(tool.events, 3);
    EXPECT_EQ(view().eye(), start);

    dragView(Qt::RightButton, {}, {30, 0});
    dragView(Qt::MiddleButton, {}, {30, 0});
    dragView(Qt::LeftButton, Qt::AltModifier | Qt::ShiftModifier, {30, 0});
    EXPECT_EQ(tool.events, 3);
    EXPECT_NE(view().eye(), start);
    view().setTool(nullptr);
    EXPECT_FALSE(tool.active);
}

TEST_F(Navigation, RidesInTheChosenSeat) {
    press(QKeySequence("Ctrl+1"));
    EXPECT_TRUE(find<QAction>("viewSeat")->isChecked());
    find<QComboBox>("cameraSeat")->setCurrentText("Row 12, seat 2");
    workbench().playback().setTime(30.0);
    const Pose seat = seatPose(ride(), {11, 0.3}, ride().stateAt(30.0));
    const Vec3 offset = view().eye().position - seat.position;
    EXPECT_LT(length(across(offset, seat.frame.up)), 1e-6);
    EXPECT_LT(length(offset), 0.6);
    EXPECT_GT(dot(view().eye().frame.front, seat.frame.front), 0.95);
}

TEST_F(Navigation, EndsALapOnThePictureThatItBeganWith) {
    for (const CameraMode mode : {CameraMode::Seat, CameraMode::Chase, CameraMode::Trackside}) {
        view().setCameraMode(mode);
        view().setTime(0.0);
        const Pose start = view().eye();
        view().setTime(ride().duration());
        EXPECT_LT(distance(view().eye().position, start.position), 0.05);
        EXPECT_GT(dot(view().eye().frame.front, start.frame.front), 0.9999);
    }
}

TEST_F(Navigation, PlaysStepsAndRewindsFromTheKeyboard) {
    const Playback& playback = workbench().playback();
    find<QComboBox>("playbackRate")->setCurrentText("4×");
    EXPECT_EQ(playback.rate(), 4.0);
    press(Qt::Key_Space);
    EXPECT_TRUE(waitFor([&] { return playback.time() > 0.0; }));
    press(Qt::Key_Comma);
    EXPECT_FALSE(playback.isPlaying());
    press(QKeySequence("Shift+Space"));
    press(Qt::Key_Period);
    EXPECT_DOUBLE_EQ(playback.time(), 0.1);
    trigger("loop");
    EXPECT_FALSE(playback.isLooping());
}

TEST_F(Navigation, LeavesSpaceToAButtonThatWasTabbedTo) {
    QWidget* button = reveal("playGrowth");
    button->setFocus(Qt::TabFocusReason);
    press(Qt::Key_Space);
    EXPECT_TRUE(document().inGesture());
    EXPECT_FALSE(workbench().playback().isPlaying());

    button->clearFocus();
    button->setFocus(Qt::MouseFocusReason);
    press(Qt::Key_Space);
    EXPECT_TRUE(workbench().playback().isPlaying());
}

TEST_F(Navigation, WithoutOpenGlOffersNoPictures) {
    EXPECT_FALSE(view().canDraw());
    for (const char* name : {"exportStill", "exportVideo", "exportSurveyKit"}) {
        EXPECT_FALSE(find<QAction>(name)->isEnabled()) << name;
    }
}

} // namespace
} // namespace camelback

#include "core/physics/seat_forces.h"
#include "core/scene/theming/surfaces.h"
#include "render/viewport.h"
#include "tests/gui/support/window_test.h"
#include "ui/workbench/playback.h"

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

    const Ride& ride() { return *document().derived().ride; }
    QPoint middle() { return viewport().rect().center(); }

    void dragView(Qt::MouseButton button, Qt::KeyboardModifiers keys, const QPoint& by) {
        QTest::mousePress(viewport().inputWindow(), button, keys, middle());
        QTest::mouseMove(viewport().inputWindow(), middle() + by);
        QTest::mouseRelease(viewport().inputWindow(), button, keys, middle() + by);
    }

    void scrollView(const QPointF& at, const QPoint& by, const QPointingDevice* device,
                    Qt::KeyboardModifiers keys = {}) {
        QWheelEvent wheel(at, at, by, 3 * by, Qt::NoButton, keys, Qt::NoScrollPhase, false,
                          Qt::MouseEventNotSynthesized, device);
        QApplication::sendEvent(viewport().inputWindow(), &wheel);
    }

    /// The share of the view's width or height that the ride spans; 0 if any of it is outside.
    double shareFilled() {
        QPolygonF pixels;
        for (const Pose& pose : ride().path().poses({0.0, ride().path().length()}, 5.0)) {
            pixels.append(viewport().pixelOf(pose.position).value_or(QPointF(-1.0, -1.0)));
        }
        const QRectF box = pixels.boundingRect();
        return QRectF(viewport().rect()).contains(box)
                   ? std::max(box.width() / viewport().width(), box.height() / viewport().height())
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
        viewport().setCameraMode(mode);
        const Ray ray = viewport().rayThrough({40.0, 70.0});
        const QPointF pixel = viewport().pixelOf(ray.origin + 50.0 * ray.direction).value();
        EXPECT_LT(QLineF(pixel, {40.0, 70.0}).length(), 1e-6);
    }
}

TEST_F(Navigation, ShowsNorthUpAndEastToTheRightFromTheTop) {
    trigger("viewTop");
    const QPointF origin = *viewport().pixelOf({});
    EXPECT_GT(viewport().pixelOf({10.0, 0.0, 0.0})->x(), origin.x());
    EXPECT_LT(viewport().pixelOf({0.0, 0.0, -10.0})->y(), origin.y());
    EXPECT_LT(QLineF(*viewport().pixelOf({0.0, 50.0, 0.0}), origin).length(), 1e-6);
}

TEST_F(Navigation, PansWithThePointerAndZoomsAboutIt) {
    trigger("viewTop");
    const QPointF before = *viewport().pixelOf({});
    dragView(Qt::MiddleButton, Qt::ShiftModifier, {30, -20});
    const QPointF panned = *viewport().pixelOf({});
    EXPECT_LT(QLineF(panned, before + QPointF(30.0, -20.0)).length(), 1e-6);

    const double scale = viewport().metresPerPixel({});
    scrollView(panned, {0, 40}, QPointingDevice::primaryPointingDevice());
    EXPECT_LT(viewport().metresPerPixel({}), 0.9 * scale);
    EXPECT_LT(QLineF(*viewport().pixelOf({}), panned).length(), 1e-6);
}

TEST_F(Navigation, OrbitsAndPansOnATrackpad) {
    const QPointingDevice pad("pad", 99, QInputDevice::DeviceType::TouchPad,
                              QPointingDevice::PointerType::Finger, {}, 2, 0);
    const Pose start = viewport().eye();
    scrollView(middle(), {40, 0}, &pad, Qt::ShiftModifier);
    EXPECT_EQ(viewport().eye().frame, start.frame);
    EXPECT_GT(distance(viewport().eye().position, start.position), 1.0);
    scrollView(middle(), {40, 0}, &pad);
    EXPECT_NEAR(headingOf(viewport().eye().frame.front) - headingOf(start.frame.front),
                radians(12.0), 1e-6);
}

TEST_F(Navigation, NeverReachesATool) {
    GreedyTool tool;
    viewport().setTool(&tool);
    const Pose start = viewport().eye();
    dragView(Qt::LeftButton, {}, {30, 0});
    EXPECT_EQ(tool.events, 3);
    EXPECT_EQ(viewport().eye(), start);

    dragView(Qt::RightButton, {}, {30, 0});
    dragView(Qt::MiddleButton, {}, {30, 0});
    dragView(Qt::LeftButton, Qt::AltModifier | Qt::ShiftModifier, {30, 0});
    EXPECT_EQ(tool.events, 3);
    EXPECT_NE(viewport().eye(), start);
    viewport().setTool(nullptr);
    EXPECT_FALSE(tool.active);
}

TEST_F(Navigation, RidesInTheChosenSeat) {
    press(QKeySequence("Ctrl+1"));
    EXPECT_TRUE(find<QAction>("viewSeat")->isChecked());
    find<QComboBox>("cameraSeat")->setCurrentText("Row 12, seat 2");
    workbench().playback().setTime(30.0);
    const Pose seat = seatPose(ride(), {11, 0.3}, ride().stateAt(30.0));
    const Vec3 offset = viewport().eye().position - seat.position;
    EXPECT_LT(length(across(offset, seat.frame.up)), 1e-6);
    EXPECT_LT(length(offset), 0.6);
    EXPECT_GT(dot(viewport().eye().frame.front, seat.frame.front), 0.95);
}

TEST_F(Navigation, EndsALapOnThePictureThatItBeganWith) {
    for (const CameraMode mode : {CameraMode::Seat, CameraMode::Chase, CameraMode::Trackside}) {
        viewport().setCameraMode(mode);
        viewport().setTime(0.0);
        const Pose start = viewport().eye();
        viewport().setTime(ride().duration());
        EXPECT_LT(distance(viewport().eye().position, start.position), 0.05);
        EXPECT_GT(dot(viewport().eye().frame.front, start.frame.front), 0.9999);
    }
}

TEST_F(Navigation, TheTracksideCameraAvoidsWhatStandsInTheWay) {
    Project walled = bareSampleProject();
    walled.settings.theming.cell = 2.0;
    load(walled);
    constexpr double time = 38.0;
    const Vec3 train =
        ride().path().at(ride().rails->distanceAt(ride().stateAt(time).rail)).position;
    viewport().setCameraMode(CameraMode::Trackside);
    viewport().setTime(time);
    const Vec3 usualEye = viewport().eye().position;

    document().setLastStage(Stage::Scenery);
    document().edit("Tower", [&](Project& edited) {
        edited.theming.boxes = {{atHeight(inPlan(mix(train, usualEye, 0.6)), 0.0),
                                 {18.0, 40.0, 18.0},
                                 0.0,
                                 RockSurface::Brick}};
    });
    settle();
    Scene tower = document().derived().scenery;
    std::erase_if(tower, [](const auto& model) { return model->part != Part::Theming; });
    const auto isHiddenFrom = [&](const Vec3& eye) {
        const std::optional<SurfacePoint> hit = pickClimbable(tower, {eye, normalize(train - eye)});
        return hit && hit->distance < distance(train, eye);
    };

    EXPECT_TRUE(isHiddenFrom(usualEye));
    EXPECT_FALSE(isHiddenFrom(viewport().eye().position));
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
    EXPECT_FALSE(viewport().canDraw());
    for (const char* name : {"exportStill", "exportVideo", "exportSurveyKit"}) {
        EXPECT_FALSE(find<QAction>(name)->isEnabled()) << name;
    }
}

} // namespace
} // namespace camelback

#include "core/generate/generate.h"
#include "core/project/presets.h"
#include "tests/gui/view/drawn_window_test.h"
#include "tests/support/sample_tracks.h"
#include "ui/workbench/playback.h"

#include <QBuffer>
#include <QPainter>
#include <QProcess>
#include <QScreen>
#include <QTest>
#include <QWindow>
#include <gmock/gmock.h>

namespace camelback {
namespace {

bool isMostly(const QColor& colour, const QColor& wanted) {
    return std::abs(colour.hsvHue() - wanted.hsvHue()) < 12 && colour.hsvSaturation() > 150;
}

int pixelsOfColour(const QImage& picture, const QColor& wanted) {
    int count = 0;
    for (int y = 0; y < picture.height(); ++y) {
        for (int x = 0; x < picture.width(); ++x) {
            count += isMostly(picture.pixelColor(x, y), wanted) ? 1 : 0;
        }
    }
    return count;
}

class ViewportDrawing : public DrawnWindowTest {
protected:
    QColor colourAt(const Vec3& point, Marks marks = Marks::Shown) {
        return viewport()
            .capture(viewport().size(), marks)
            .pixelColor(viewport().pixelOf(point)->toPoint());
    }

    void waitUntilIdle() {
        for (int frames = -1; frames != viewport().drawCounts().frames; QTest::qWait(700)) {
            frames = viewport().drawCounts().frames;
        }
    }
};

TEST_F(ViewportDrawing, KeepsAHyperRideInItsParkWithinTheBudgets) {
    Project hyper;
    hyper.settings = withPreset({}, Preset::Hyper);
    load(withLayout(hyper, generate(briefOf(hyper))));
    const QSize size(1280, 720);
    viewport().capture(size);
    RecordProperty("drawCalls", viewport().drawCounts().drawCalls);
    RecordProperty("triangles", static_cast<int>(viewport().drawCounts().triangles));
    EXPECT_THAT(viewport().drawCounts().drawCalls,
                testing::AllOf(testing::Gt(20), testing::Le(150)));

    trigger("performanceMode");
    viewport().capture(size);
    RecordProperty("performanceTriangles", static_cast<int>(viewport().drawCounts().triangles));
    EXPECT_THAT(viewport().drawCounts().triangles,
                testing::AllOf(testing::Gt(20'000U), testing::Le(150'000U)));
}

TEST_F(ViewportDrawing, StandsLabelsOnTheirPlacesAndLeavesThemOutOfPictures) {
    viewport().setPerformanceMode(true);
    load(bareSampleProject());
    trigger("showElementLabels");
    const auto label = [](const Vec3& place, Qt::GlobalColor colour) {
        QImage picture(30, 10, QImage::Format_ARGB32);
        picture.fill(colour);
        return OverlayLabel{place, picture};
    };
    const Vec3 buried(30.0, -5.0, 0.0);
    const Vec3 high(-60.0, 30.0, 0.0);
    const QObject owner;
    viewport().setOverlay(&owner, {.labels = {label(buried, Qt::magenta), label(high, Qt::blue)}});
    const QImage marked = viewport().capture(viewport().size(), Marks::Shown);
    const QPoint above(0, -5);
    EXPECT_EQ(marked.pixelColor(viewport().pixelOf(buried)->toPoint() + above),
              QColor(Qt::magenta));
    EXPECT_EQ(marked.pixelColor(viewport().pixelOf(high)->toPoint() + above), QColor(Qt::blue));
    EXPECT_EQ(pixelsOfColour(marked, Qt::magenta), 30 * 10);
    EXPECT_EQ(pixelsOfColour(viewport().capture(viewport().size()), Qt::magenta), 0);
}

TEST_F(ViewportDrawing, DrawsTheWindowAfterAChangeAndNothingWhileIdle) {
    viewport().setPerformanceMode(true);
    load(bareSampleProject());
    viewport().setUpdatesEnabled(true);
    trigger("frameTrain");
    waitUntilIdle();
    const int frames = viewport().drawCounts().frames;
    EXPECT_GT(frames, 0);
    QTest::mouseMove(viewport().inputWindow(), {20, 20});
    QTest::qWait(700);
    EXPECT_EQ(viewport().drawCounts().frames, frames);

    // A change to the marks alone is drawn over the scene that is already there.
    const Vec3 inFront = viewport().eye().position + 5.0 * viewport().eye().frame.front;
    viewport().setOverlay(window(), {.dots = {{inFront, rgb(0xff00ff), 30.0F}}});
    waitUntilIdle();
    EXPECT_EQ(viewport().drawCounts().frames, frames + 1);
    const QImage shown =
        window()->screen()->grabWindow(viewport().inputWindow()->winId()).toImage();
    EXPECT_TRUE(isMostly(shown.pixelColor(shown.rect().center()), Qt::magenta));
    EXPECT_GT(pixelsOfColour(shown.scaledToWidth(200), Qt::red), 20); // the track
}

TEST_F(ViewportDrawing, ShowsMarksOnlyWhenAskedAndColoursTheTrack) {
    viewport().setPerformanceMode(true);
    Project traced = bareSampleProject();
    QImage plan(20, 10, QImage::Format_RGB32);
    plan.fill(Qt::blue);
    QPainter(&plan).fillRect(0, 0, 10, 10, Qt::cyan);
    QBuffer file;
    plan.save(&file, "PNG");
    traced.survey.planImage = {file.data().toStdString(), {}, 40.0, 90.0};
    load(traced);
    trigger("viewTop");
    // Turned a quarter clockwise, the picture's left half lies to the north.
    EXPECT_TRUE(isMostly(colourAt({0.0, 0.0, -15.0}), Qt::cyan));
    EXPECT_FALSE(isMostly(colourAt({0.0, 0.0, -15.0}, Marks::Hidden), Qt::cyan));

    auto owner = std::make_unique<QObject>();
    const Vec3 buried(30.0, -5.0, 0.0);
    Overlay overlay{.lines = {{{buried, buried + Vec3(20.0, 0.0, 0.0)}, rgb(0xff00ff), 9.0F}}};
    viewport().setOverlay(owner.get(), overlay);
    EXPECT_FALSE(isMostly(colourAt(buried), Qt::magenta));
    overlay.showsThrough = true;
    viewport().setOverlay(owner.get(), overlay);
    viewport().setLegend(plan);
    const QImage marked = viewport().capture(viewport().size(), Marks::Shown);
    EXPECT_TRUE(isMostly(marked.pixelColor(viewport().pixelOf(buried)->toPoint()), Qt::magenta));
    EXPECT_EQ(marked.pixelColor(28, marked.height() - 16), QColor(Qt::blue));

    owner.reset();
    trigger("frameTrain");
    EXPECT_EQ(pixelsOfColour(viewport().capture({200, 120}, Marks::Shown), Qt::magenta), 0);
    viewport().setTrackColouring(TrackColouring{{0.0, 1000.0}, {rgb(0xff00ff)}});
    EXPECT_GT(pixelsOfColour(viewport().capture({200, 120}), Qt::magenta), 20);
}

TEST_F(ViewportDrawing, ShowsTheRidersOwnCarAndNoMarksFromARideCamera) {
    Project project = bareSampleProject();
    project.settings.style.trainColour = rgb(0x00ffff);
    viewport().setPerformanceMode(true);
    load(project);
    workbench().playback().setTime(30.0);
    const QObject owner;
    for (const CameraMode mode :
         {CameraMode::Orbit, CameraMode::Chase, CameraMode::Trackside, CameraMode::Seat}) {
        viewport().setCameraMode(mode);
        const Vec3 inFront = viewport().eye().position + 5.0 * viewport().eye().frame.front;
        viewport().setOverlay(&owner,
                              {.dots = {{inFront, rgb(0xff00ff), 60.0F}}, .showsThrough = true});
        EXPECT_EQ(pixelsOfColour(viewport().capture({160, 90}, Marks::Shown), Qt::magenta) > 0,
                  mode == CameraMode::Orbit);
    }
    EXPECT_GT(pixelsOfColour(viewport().capture({160, 90}), Qt::cyan), 100);
}

TEST_F(ViewportDrawing, TheEveningSkyIsWarmerAndBrightestTowardsTheSun) {
    viewport().setPerformanceMode(true);
    Project project = bareSampleProject();
    const auto skyInTheWest = [&](LightSettings light) {
        project.settings.light = light;
        load(project);
        viewport().standAt({{0.0, 80.0, 0.0}, frameFacing({-1.0, 0.1, 0.0})});
        return viewport().capture({32, 32}).pixelColor(16, 15);
    };
    const QColor noon = skyInTheWest({12.0, 90.0});
    const QColor dusk = skyInTheWest({19.0, 90.0});
    EXPECT_GT(dusk.red() - dusk.blue(), noon.red() - noon.blue() + 30);
    EXPECT_GT(skyInTheWest({19.0, 270.0}).red(), dusk.red() + 10);
}

TEST_F(ViewportDrawing, OpensTheRideSheetWithAPageOfPictures) {
    load(bareSampleProject());
    answerFileDialog(scratchPath("sheet.pdf"));
    trigger("exportRideSheet");
    settle();
    QProcess images;
    images.start("pdfimages", {"-list", "-l", "1", scratchPath("sheet.pdf")});
    images.waitForFinished(-1);
    EXPECT_EQ(images.readAllStandardOutput().count(" image "), 3);
}

TEST_F(ViewportDrawing, CastsShadowsThatFollowTheTrain) {
    load(bareSampleProject());
    const Ride& ride = *document().derived().ride;
    constexpr double onTheLift = 20.0;
    const Vec3 train =
        ride.path().at(ride.rails->distanceAt(ride.stateAt(onTheLift).rail)).position;
    const Vec3 sun(-0.58, 0.68, 0.45);
    viewport().standAt({train - sun * (train.y / sun.y) + 6.0 * worldUp, frameFacing(-worldUp)});
    const auto brightness = [this] {
        return viewport()
            .capture({64, 64})
            .scaled(1, 1, {}, Qt::SmoothTransformation)
            .pixelColor(0, 0)
            .value();
    };
    const int underTrack = brightness();
    workbench().playback().setTime(onTheLift);
    const int underTrain = brightness();
    viewport().setPerformanceMode(true);
    EXPECT_LT(underTrain, underTrack - 1);
    EXPECT_LT(underTrack, brightness() - 1);
}

TEST_F(ViewportDrawing, JoinsTheTilesOfALargeStillWithoutSeams) {
    viewport().setPerformanceMode(true);
    load(bareSampleProject());
    const QImage small = viewport().capture({60, 1050});
    const QImage large =
        viewport().capture({120, 2100}).scaled(small.size(), {}, Qt::SmoothTransformation);
    for (int y = 0; y < small.height(); y += 50) {
        EXPECT_NEAR(large.pixelColor(30, y).blue(), small.pixelColor(30, y).blue(), 25) << y;
    }
    EXPECT_THAT(errorFrom([this] {
                    viewport().capture({20'000, 10});
                }),
                testing::HasSubstr("16384"));
}

} // namespace
} // namespace camelback

#include "core/track/track_path.h"
#include "tests/support/sample_tracks.h"
#include "ui/widgets/track_drawing.h"

#include <QImage>
#include <QPainter>
#include <gtest/gtest.h>

namespace camelback {
namespace {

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

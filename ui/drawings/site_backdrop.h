#pragma once

#include "core/project/survey.h"
#include "ui/drawings/track_drawing.h"

#include <QImage>
#include <QPalette>

namespace camelback {

struct Derived;
struct Ride;

/// Where the station is drawn: its middle, and the way that the train leaves it.
struct StationMark {
    Vec2 place;
    double heading = 0.0;
};

/// What the site plan shows but does not edit: the ground with its contours, a plan image,
/// obstacles and the ride. It keeps what is costly to draw.
class SiteBackdrop {
public:
    void setDerived(const Derived& derived);

    /// None without a track.
    std::optional<PlanBox> rideBounds() const;
    /// Where the track has its station, if it has one.
    const std::optional<StationMark>& builtStation() const { return m_station; }

    void paint(QPainter& painter, const QSize& size, const DrawingMap& map, const QPalette& palette,
               UnitSystem units);
    /// The scale, north and the contours' step, for the picture last painted.
    void paintKey(QPainter& painter, const DrawingMap& map, const QPalette& palette) const;

private:
    /// All that the picture of the ground depends on, besides the terrain.
    struct GroundView {
        QSize size;
        QPointF origin;
        double scale = 0.0;
        QColor paper;
        UnitSystem units = UnitSystem::Metric;

        bool operator==(const GroundView&) const = default;
    };

    void shadeGround(const DrawingMap& map, const QPalette& palette);
    void paintPlanImage(QPainter& painter, const DrawingMap& map) const;

    Shared<Terrain> m_terrain = flatTerrain();
    GroundView m_groundView;
    QImage m_ground;
    double m_shownContourStep = 0.0; ///< In the shown unit; 0 on level ground.
    std::optional<PlanImage> m_planImage;
    QImage m_planPicture;
    std::vector<Obstacle> m_obstacles;
    std::vector<PlanBox> m_obstacleBoxes;
    std::shared_ptr<const Ride> m_ride;
    TrackOutline m_outline;
    std::optional<StationMark> m_station;
};

} // namespace camelback

#pragma once

#include "core/io/imports/track_import.h"
#include "ui/drawings/track_drawing.h"

#include <QWidget>

namespace camelback {

/// What a track import would give, ready to draw. It can be made on any thread.
struct TrackSketch {
    TrackOutline outline;              ///< Without points for a guide.
    std::vector<ImportedPoint> points; ///< Every outlier, and a fair sample of the rest.
    std::vector<Vec2> guide;
    std::optional<double> stopsAt; ///< Where the train fails to get on.
};

TrackSketch sketchOf(const TrackImport& result, const Ride* ride);

/// A plan above a profile, with the surveyed points over the fitted track.
class TrackPreview : public QWidget {
public:
    explicit TrackPreview(UnitSystem units);

    void setSketch(TrackSketch sketch);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void paintPlan(QPainter& painter, const QRectF& area) const;
    void paintProfile(QPainter& painter, const QRectF& area) const;
    void paintPoints(QPainter& painter,
                     const std::function<QPointF(const Vec3&, double distance)>& pixelOf) const;

    UnitSystem m_units;
    TrackSketch m_sketch;
};

} // namespace camelback

#pragma once

#include "core/generate/ride_score.h"
#include "core/math/units.h"

#include <QWidget>

namespace camelback {

/// A segment's score, and when the middle row reaches it.
struct TimedScore {
    SegmentScore score;
    double start = 0.0;
};

/// A column for each segment, as wide as it lasts and stacked by criterion, so that a block's area
/// is its score. The key beside it gives each criterion's total.
class ScoreChart : public QWidget {
    Q_OBJECT

public:
    ScoreChart();

    const std::vector<TimedScore>& segments() const { return m_segments; }
    void setSegments(std::vector<TimedScore> segments);
    void setUnits(UnitSystem units) { m_units = units; }
    void setTime(double seconds);

    /// The whole height of the chart over a segment.
    QRectF columnOf(const TimedScore& segment) const;

    QSize minimumSizeHint() const override;

signals:
    void clicked(double seconds);
    /// Null when the pointer is over none.
    void hovered(const camelback::TimedScore* segment);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    QRectF plotArea() const;
    double xOf(double seconds) const;
    double yOf(double rate) const;
    const TimedScore* segmentAt(const QPointF& pixel) const;
    void hover(const TimedScore* segment);
    QString toolTipFor(const TimedScore& segment) const;
    void paintAxes(QPainter& painter) const;
    void paintColumn(QPainter& painter, const TimedScore& segment) const;
    void paintKey(QPainter& painter) const;

    std::vector<TimedScore> m_segments;
    const TimedScore* m_hovered = nullptr;
    Range m_times;
    Range m_rates; ///< Score a second.
    double m_time = 0.0;
    UnitSystem m_units = UnitSystem::Metric;
};

} // namespace camelback

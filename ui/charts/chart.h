#pragma once

#include "core/math/scalar.h"

#include <QColor>
#include <QList>
#include <QPointF>
#include <QString>

#include <optional>
#include <span>
#include <vector>

namespace camelback {

// What a chart shows, as plain values in the units that people read. `ChartView` puts one on screen
// and `ChartPainter` on paper.

enum class Side { Left, Right };

struct ChartLine {
    QList<QPointF> points; ///< Joined in order; they may double back.
    QColor colour;
    double width = 1.5;
    Qt::PenStyle style = Qt::SolidLine;
    Side axis = Side::Left;
    /// Washed in its colour down to the axis; `points` must then run rightwards.
    bool filled = false;
};

/// A level to judge lines by, against the left axis. It shows only if the lines come near it.
struct ChartLevel {
    double y = 0.0;
    QColor colour;
};

struct ChartAxis {
    QString name;
    QString unit;
    /// The least that the axis shows; it grows to hold its lines.
    Range covers;
    /// If there are any, the axis is logarithmic, with these ticks, and shows `covers` exactly.
    QList<double> logTicks;
    QColor colour; ///< Of its name, to tie it to a line; otherwise that is quiet.
};

struct ChartPane {
    ChartAxis x;
    ChartAxis left;
    std::optional<ChartAxis> right;
    std::vector<ChartLine> lines;
    std::vector<ChartLevel> levels;
    double share = 1.0; ///< Of the room, against the other panes'.
};

enum class BandStyle {
    Wash,   ///< Faint, with its label.
    Marked, ///< Stronger, under a solid bar.
    Ruled,  ///< Only a line where it starts, with its label at the foot.
};

/// A stretch of x, shaded across stacked panes.
struct ChartBand {
    Range span;
    QColor colour;
    BandStyle style = BandStyle::Wash;
    QString label;
};

struct LegendEntry {
    QString label;
    QColor colour;
    Qt::PenStyle style = Qt::SolidLine;
};

enum class PaneLayout {
    Stacked, ///< The panes share the first one's x axis, and zoom and pan together.
    SideBySide,
};

struct Chart {
    PaneLayout layout = PaneLayout::Stacked;
    std::vector<ChartPane> panes;
    std::vector<ChartBand> bands;
    std::vector<LegendEntry> legend; ///< For saved charts; on screen the controls name the lines.
};

/// The line through (`xs`, `ys`), with only the points that keep it within about a thousandth of
/// its height. `xs` must never fall. Time is linear in the points.
QList<QPointF> thinnedLine(std::span<const double> xs, std::span<const double> ys);

} // namespace camelback

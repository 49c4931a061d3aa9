#pragma once

#include "core/math/scalar.h"

#include <QColor>
#include <QString>

#include <optional>
#include <span>
#include <variant>
#include <vector>

class QFontMetrics;
class QPainter;
class QPalette;
class QRectF;

namespace camelback {

// The rows of a sheet of figures, the same in a panel and on paper. All text is plain.

struct FactHeading {
    QString text;
    QString aside; ///< Quiet, on the right.
};

struct FactValue {
    QString label;
    QString value;
    /// The span of track that it is about, which a click goes to.
    std::optional<Range> span;
};

/// Headline figures, side by side.
struct FactTiles {
    std::vector<FactValue> tiles;
};

/// A value with a bar that is filled to `share`.
struct FactMeter {
    FactValue figure;
    double share = 0.0;
    QColor colour;
};

/// A value marked on a scale from 0 to 1, against the median and the usual range of others.
struct FactGauge {
    FactValue figure;
    double mark = 0.0;
    double median = 0.5;
    std::optional<Range> usual;
    QString others; ///< Their figures, in words.
};

/// Quiet, and wrapped.
struct FactNote {
    QString text;
};

using Fact = std::variant<FactHeading, FactValue, FactTiles, FactMeter, FactGauge, FactNote>;
using Facts = std::vector<Fact>;

double heightOf(const Fact& fact, const QFontMetrics& metrics, double width);

/// Paints down from the top of `area`, in the painter's font, and returns the bottom of the last.
double paintFacts(QPainter& painter, std::span<const Fact> facts, const QRectF& area,
                  const QPalette& palette);

} // namespace camelback

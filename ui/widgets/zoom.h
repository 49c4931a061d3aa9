#pragma once

#include "core/math/scalar.h"

#include <QPointF>

class QWheelEvent;

namespace camelback {

/// How far a wheel turned sideways and upwards, in its notches.
QPointF notchesOf(const QWheelEvent& event);

/// `view` of an axis, slid until it lies within `whole`; `whole` if it does not fit.
Range keptWithin(Range view, Range whole);

/// `view` after zooming in by `notches` about `pivot`, kept within `whole`.
Range zoomedView(Range view, Range whole, double pivot, double notches);

} // namespace camelback

#include "ui/widgets/zoom.h"

#include <QWheelEvent>

#include <algorithm>
#include <cmath>

namespace camelback {
namespace {

constexpr double zoomPerNotch = 1.25;
/// A fifth of a second of a long ride.
constexpr double narrowestViewShare = 0.002;

} // namespace

QPointF notchesOf(const QWheelEvent& event) {
    return QPointF(event.angleDelta()) / QWheelEvent::DefaultDeltasPerStep;
}

Range keptWithin(Range view, Range whole) {
    if (view.size() >= whole.size()) {
        return whole;
    }
    const double from = std::max(whole.from, std::min(view.from, whole.to - view.size()));
    return {from, from + view.size()};
}

Range zoomedView(Range view, Range whole, double pivot, double notches) {
    const double scale =
        std::max(std::pow(zoomPerNotch, -notches), narrowestViewShare * whole.size() / view.size());
    return keptWithin({std::lerp(pivot, view.from, scale), std::lerp(pivot, view.to, scale)},
                      whole);
}

} // namespace camelback

#pragma once

namespace camelback {

class Viewport;
struct Ride;

/// Turns the orbit camera on the train, where it is at `time`.
void focusOnTrain(Viewport& viewport, const Ride& ride, double time);

/// A moment that shows a ride well: as the train gathers speed after its highest point.
double firstDropTime(const Ride& ride);

} // namespace camelback

#include "ui/film/subjects.h"

#include "core/physics/ride.h"
#include "render/viewport.h"

namespace camelback {

void focusOnTrain(Viewport& viewport, const Ride& ride, double time) {
    const double middle = ride.rails->distanceAt(ride.stateAt(time).rail);
    viewport.focusOn(ride.path().at(middle).position, 0.5 * ride.train.length());
}

double firstDropTime(const Ride& ride) {
    constexpr double speedGathered = 0.6;
    const auto top = std::ranges::max_element(ride.states, {}, [&](const TrainState& state) {
        return ride.path().at(ride.rails->distanceAt(state.rail)).position.y;
    });
    const auto tipping = std::find_if(top, ride.states.end() - 1, [&](const TrainState& state) {
        return state.speed > top->speed + speedGathered;
    });
    return static_cast<double>(tipping - ride.states.begin()) * rideStep;
}

} // namespace camelback

#include "core/generate/acceptance.h"

#include "core/physics/seat_forces.h"
#include "core/safety/check_ride.h"

namespace camelback {

int inversionsWithin(const TrackPath& path, Range span) {
    int count = 0;
    bool inverted = false;
    for (const Pose& pose : path.poses(span, 0.5)) {
        const bool now = pose.frame.up.y < (inverted ? 0.0 : -std::numbers::sqrt2 / 2.0);
        count += static_cast<int>(now && !inverted);
        inverted = now;
    }
    return count;
}

bool staysInRange(const Ride& ride, Range span, Range verticalG) {
    const Range tolerated{verticalG.from - rangeToleranceG, verticalG.to + rangeToleranceG};
    for (const Named<RowChoice>& row : rowChoiceNames) {
        const Seat seat = seatIn(ride.train, row.value);
        // Forces change little in a few steps.
        constexpr std::size_t stride = 4;
        for (std::size_t i = 0; i < ride.states.size(); i += stride) {
            const SeatSample sample = sampleSeat(ride, seat, ride.states[i]);
            if (span.contains(sample.distance) && !tolerated.contains(sample.force.vertical)) {
                return false;
            }
        }
    }
    return true;
}

bool isAcceptable(const Track& track, const Brief& brief) {
    const LayoutSettings& layout = brief.layout;
    const Ride ride = simulate(track, brief.train);
    const Range lap{0.0, ride.path().length()};
    return ride.outcome == Outcome::Completes &&
           inversionsWithin(ride.path(), lap) == layout.inversions &&
           staysInRange(ride, lap, {layout.minG, layout.maxG}) &&
           !hasErrors(checkRide(ride, brief.site, brief.safety));
}

} // namespace camelback

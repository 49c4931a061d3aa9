#include "core/edit/passing.h"

#include "core/math/error.h"

namespace camelback {

double passingTime(const Ride& ride, const Seat& seat, double distance) {
    const std::optional<double> time = timeAtDistance(ride, seat, distance);
    if (!time) {
        throw Error("the train does not get as far as {:.0f} m: its run ends at {:.0f} m", distance,
                    ride.endDistance());
    }
    return *time;
}

double distanceAfter(const Ride& ride, const Seat& seat, double from, double time) {
    const double start = passingTime(ride, seat, from);
    return from + travelled(ride, seat, ride.stateAt(start + time)) -
           travelled(ride, seat, ride.stateAt(start));
}

double passingSpeed(const Ride& ride, double distance) {
    const Seat seat = seatIn(ride.train, RowChoice::Middle);
    return sampleSeat(ride, seat, ride.stateAt(passingTime(ride, seat, distance))).speed;
}

Ride simulateThrough(Track track, const Train& train) {
    if (!track.closed) {
        // Further nodes leave the curve through the earlier ones exactly as it is.
        const Vec3 leg = track.nodes.back() - track.nodes.rbegin()[1];
        const int count = static_cast<int>(std::ceil(train.length() / length(leg))) + 2;
        for (int node = 0; node < count; ++node) {
            track.nodes.push_back(track.nodes.back() + leg);
            track.ups.push_back(track.ups.back());
        }
    }
    return simulate(track, train);
}

} // namespace camelback

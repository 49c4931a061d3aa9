#pragma once

namespace camelback {

/// How a train's cars are built.
enum class CarShape {
    Tub,       ///< Riders sit down inside sculpted flanks.
    Buggy,     ///< A small round tub, as on a family ride.
    Speedster, ///< Low flanks that leave the riders in the open, and a long nose.
    Racer,     ///< A pointed nose, and a wing at the tail.
    Classic,   ///< Benches between flat sides, as on a wooden coaster.
    Floorless, ///< Wide rows on a beam, with nothing under the feet.
    Wing,      ///< Seats on both sides of a body that rides the track.
    Hung,      ///< Seats that hang from a beam under the rails.
};

constexpr bool hasFloor(CarShape shape) {
    return shape != CarShape::Floorless && shape != CarShape::Wing && shape != CarShape::Hung;
}

} // namespace camelback

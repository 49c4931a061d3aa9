#pragma once

#include "core/math/frame.h"
#include "core/physics/train.h"

namespace camelback {

/// From where a train is heard.
struct Listener {
    enum class Place {
        InSeat,    ///< In `seat`, with the wind in both ears.
        Following, ///< A little way behind the train, and moving with it.
        Standing,  ///< Still, at `pose`.
    };

    Place place = Place::Following;
    Seat seat;
    Pose pose;
};

} // namespace camelback

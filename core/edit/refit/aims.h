#pragma once

#include "core/edit/refit/measures.h"
#include "core/physics/train.h"
#include "core/track/track_path.h"

#include <optional>
#include <span>
#include <vector>

namespace camelback {

/// A figure for the front, middle and back rows, in the order of `RowChoice`.
using ByRow = std::array<double, rowChoiceNames.size()>;

constexpr std::size_t indexOf(RowChoice row) {
    return static_cast<std::size_t>(row);
}

/// Forces are worked out for a train with at least this much kinetic head.
constexpr double leastMovingHead = 0.2;

/// One of the places, a moment of riding apart, at which a refit watches the ride: as it was before
/// any bending.
struct Spot {
    double parameter = 0.0;
    double distance = 0.0; ///< Rises in riding order, counting on past a circuit's lap.
    double time = 0.0;     ///< Of riding since the first spot.
    double duration = 0.0; ///< The seconds that it stands for.
    TrackPoint point;
    double pace = 0.0;      ///< Metres for each unit of the parameter.
    ByRow heads{};          ///< Kinetic, as each row passes. Negative where it has too little to.
    double verticalG = 1.0; ///< Of the middle row, as are the next two.
    double lateralG = 0.0;
    double rollRate = 0.0;
    std::optional<std::size_t> zone; ///< The index of the zone that it lies in.
    bool driven = false;             ///< A drive, not the train's energy, sets the speed.
    Measures measured;

    double movingHead(RowChoice row) const {
        return std::max(heads[indexOf(row)], leastMovingHead);
    }
};

/// How closely a spot keeps to its aims.
enum class Hold {
    Usual,  ///< It keeps its forces, giving a little where that saves moving.
    Exact,  ///< Its forces and timing were drawn, and the rest of the ride gives way.
    Supple, ///< It gives more readily than the rest.
    Free,   ///< It is a join, with no forces of its own: it takes the gentlest way.
    Rigid,  ///< It carries a drive, so it keeps its shape and direction.
};

/// What a spot is to be like.
struct SpotAim {
    Hold hold = Hold::Usual;
    RowChoice row = RowChoice::Middle; ///< Whose forces these are.
    double verticalG = 1.0;
    double lateralG = 0.0;
    double rollRate = 0.0;
    /// The logarithm of how much longer it is to last or, if rigid, to be.
    double stretch = 0.0;
    bool telescopes = false; ///< Rigid track that may take any length, as far as it is straight.
    /// The move, in metres, that is worth as much as a just noticeable change of force.
    double mobility = 1.0;
    Measures ceilings{noCeiling};
};

enum class Quantity {
    Height,
    Clearance, ///< Height above the ground.
    Slope,     ///< The sine of the pitch.
    VerticalG, ///< Of the row that the spot's aim names.
    HighestG,  ///< Of any row.
    LowestG,
    Length, ///< Added to the whole track; it has no spot.
};

enum class Firmness {
    Wish,   ///< Met as far as that costs little.
    Demand, ///< Met, unless a limit or a pin is in the way.
};

/// A value that one spot is to have.
struct SpotGoal {
    Quantity quantity = Quantity::Height;
    std::size_t spot = 0;
    double value = 0.0;
    Firmness firmness = Firmness::Demand;
};

/// All that a refit is to meet.
struct Aims {
    std::vector<SpotAim> spots; ///< One for each of the refit's spots.
    std::vector<SpotGoal> goals;
    /// The given track's zones, with the speeds and strengths that they are to have.
    std::vector<Zone> zones;
    bool keepsInversions = true; ///< It must have as many as before.
};

/// Aims the spot at what `row` feels there now.
void keepForces(SpotAim& aim, const Spot& spot, RowChoice row);

/// Has the zone at that index grow by `added` metres, most in its middle and not at its ends.
void lengthenDrive(Aims& aims, std::span<const Spot> spots, std::size_t zone, double added);

/// The miss that is too small to matter; it sets how hard a goal pulls.
double grainOf(Quantity quantity);

/// The indices of the spots within `span` of the track that they were taken from.
std::vector<std::size_t> spotsWithin(const TrackPath& path, std::span<const Spot> spots,
                                     Range span);

/// The index of the spot nearest to `distance` along that track.
std::size_t spotNearest(const TrackPath& path, std::span<const Spot> spots, double distance);

} // namespace camelback

#include "core/project/train_types.h"

#include "core/project/settings.h"

namespace camelback {
namespace {

struct TrainKit {
    TrainType type = TrainType::Custom;
    Train train;
    Restraint restraint = Restraint::LapBar;
    EnvelopeSize envelope;
    double gauge = 1.2;
    TrackStyle style = TrackStyle::BoxSpine;
};

/// Usual figures for each kind of coaster, not those of any maker.
constexpr auto trainKits = std::to_array<TrainKit>({
    {TrainType::Family,
     {.cars = 8,
      .rowsPerCar = 1,
      .seatsPerRow = 2,
      .carLength = 1.4,
      .heartHeight = 1.0,
      .carMass = 450.0,
      .rollingFriction = 0.010,
      .dragArea = 1.7},
     Restraint::LapBar,
     {1.55, 2.2},
     1.0,
     TrackStyle::RoundSpine},
    {TrainType::SitDown,
     {.cars = 8,
      .rowsPerCar = 1,
      .seatsPerRow = 4,
      .carLength = 1.65,
      .carMass = 1300.0,
      .rollingFriction = 0.009,
      .dragArea = 3.7},
     Restraint::OverTheShoulder,
     {2.0, 2.4},
     1.2,
     TrackStyle::BoxSpine},
    {TrainType::Hyper,
     {.cars = 8,
      .rowsPerCar = 2,
      .seatsPerRow = 2,
      .carLength = 2.3,
      .carMass = 1600.0,
      .rollingFriction = 0.009,
      .dragArea = 4.0},
     Restraint::LapBar,
     {2.0, 2.7},
     1.2,
     TrackStyle::BoxSpine},
    {TrainType::Inverted,
     {.cars = 8,
      .rowsPerCar = 1,
      .seatsPerRow = 4,
      .carLength = 1.65,
      .hung = true,
      .carMass = 1300.0,
      .rollingFriction = 0.009,
      .dragArea = 4.0},
     Restraint::OverTheShoulder,
     {2.0, 2.3},
     1.2,
     TrackStyle::BoxSpine},
    {TrainType::Wing,
     {.cars = 8,
      .rowsPerCar = 1,
      .seatsPerRow = 4,
      .carLength = 2.0,
      .heartHeight = 0.5,
      .carMass = 2000.0,
      .rollingFriction = 0.009,
      .dragArea = 5.6,
      .aisle = 2.2},
     Restraint::OverTheShoulder,
     {3.3, 1.4},
     1.4,
     TrackStyle::BoxSpine},
    {TrainType::Dive,
     {.cars = 3,
      .rowsPerCar = 1,
      .seatsPerRow = 8,
      .carLength = 2.3,
      .heartHeight = 1.4,
      .carMass = 4000.0,
      .rollingFriction = 0.009,
      .dragArea = 4.6},
     Restraint::OverTheShoulder,
     {3.5, 3.1},
     1.6,
     TrackStyle::BoxSpine},
    {TrainType::Wooden,
     {.cars = 6,
      .rowsPerCar = 2,
      .seatsPerRow = 2,
      .carLength = 2.5,
      .seatSpacing = 0.5,
      .heartHeight = 1.0,
      .carMass = 1150.0,
      .rollingFriction = 0.012,
      .dragArea = 2.6},
     Restraint::LapBar,
     {1.4, 1.9},
     1.1,
     TrackStyle::Wooden},
    {TrainType::Launched,
     {.cars = 5,
      .rowsPerCar = 2,
      .seatsPerRow = 2,
      .carLength = 2.8,
      .carMass = 1550.0,
      .rollingFriction = 0.009,
      .dragArea = 2.7},
     Restraint::LapBar,
     {1.65, 2.2},
     1.1,
     TrackStyle::Truss},
});

Settings withKit(Settings settings, const TrainKit& kit) {
    settings.trainType = kit.type;
    settings.train = kit.train;
    settings.safety.restraint = kit.restraint;
    settings.safety.envelope = kit.envelope;
    settings.style.gauge = kit.gauge;
    settings.style.track = kit.style;
    return settings;
}

} // namespace

Settings withTrainType(Settings settings, TrainType type) {
    const auto* const found = std::ranges::find(trainKits, type, &TrainKit::type);
    if (found == trainKits.end()) {
        settings.trainType = type;
        return settings;
    }
    TrainKit kit = *found;
    for (double Train::*kept :
         {&Train::riderMass, &Train::occupancy, &Train::airDensity, &Train::wind}) {
        kit.train.*kept = settings.train.*kept;
    }
    return withKit(std::move(settings), kit);
}

Settings withTrainOf(Settings settings, const Settings& source) {
    return withKit(std::move(settings),
                   {source.trainType, source.train, source.safety.restraint, source.safety.envelope,
                    source.style.gauge, source.style.track});
}

} // namespace camelback

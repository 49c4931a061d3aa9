#include "core/operations/capacity.h"
#include "core/project/table/section.h"

namespace camelback {
namespace {

constexpr auto chosenTrain = [](auto& settings) -> auto& { return settings.train; };

constexpr Range dragAreaRange{0.0, 30.0};
constexpr int mostTrains = 12;

void addTypeRow(ParameterTable& table) {
    Section type(table, Panel::Train, "Type", [](auto& all) -> auto& { return all; });
    type.add(&Settings::trainType, trainTypeNames,
             {.key = "train.type",
              .label = "Train type",
              .help = "Sets the cars, masses, losses, restraint, rider envelope, gauge and track "
                      "style to those usual for the type. Each can be changed afterwards."});
    table.back().lead = [](Settings& settings, const Settings& /*before*/) {
        settings = withTrainType(settings, settings.trainType);
    };
}

/// The nose meets as much air as this many cars do behind it.
void dragFollowsCars(Settings& settings, const Settings& before) {
    constexpr double noseCars = 2.0;
    constexpr double hundredths = 100.0;
    Train& train = settings.train;
    if (train.cars != before.train.cars) {
        const double area =
            train.dragArea * (train.cars + noseCars) / (before.train.cars + noseCars);
        train.dragArea = std::min(std::round(hundredths * area) / hundredths, dragAreaRange.to);
    }
}

void trainsFollowCapacity(Settings& settings, const Settings& /*before*/) {
    OperationsSettings& operations = settings.operations;
    const double lapTime = usualLapTime(settings.layout.length) + settings.layout.dropHoldTime;
    const int needed = trainsNeeded(operations, settings.train.seats(), lapTime);
    operations.trains = std::max(operations.trains, std::min(needed, mostTrains));
}

void addOperationsRows(ParameterTable& table) {
    Section running(table, Panel::Train, "Operations",
                    [](auto& all) -> auto& { return all.operations; });
    running.add(&OperationsSettings::trains,
                {"operations.trains",
                 "Trains",
                 Unit::None,
                 {1, 5},
                 {1, mostTrains},
                 "Trains on the track. Two or more need one block more than there are trains; the "
                 "generator lays enough."});
    table.back().turn = Turn::Last;
    running.add(&OperationsSettings::ridersPerHour,
                {"operations.riders_per_hour",
                 "Riders an hour",
                 Unit::None,
                 {0, 2400},
                 {0, 10000},
                 "The capacity to reach. Setting it raises the trains to what it should need, and "
                 "the checks warn if the ride falls short.",
                 "no target"});
    table.back().lead = trainsFollowCapacity;
    table.back().turn = Turn::Late;
    running.add(&OperationsSettings::loadingTime,
                {"operations.loading_s",
                 "Loading time",
                 Unit::Seconds,
                 {10, 120},
                 {0, 600},
                 "From a train's stop in the station until it is ready to leave."});
}

void addCarRows(ParameterTable& table) {
    Section cars(table, Panel::Train, "Cars", chosenTrain);
    cars.add(&Train::cars, {"train.cars",
                            "Cars",
                            Unit::None,
                            {1, 10},
                            {1, 16},
                            "In a longer train the front and back rows feel more unlike the "
                            "middle. The drag area follows."});
    table.back().lead = dragFollowsCars;
    cars.add(&Train::rowsPerCar, {"train.rows_per_car",
                                  "Rows a car",
                                  Unit::None,
                                  {1, 3},
                                  {1, 6},
                                  "Rows of seats in each car."});
    cars.add(&Train::seatsPerRow, {"train.seats_per_row",
                                   "Seats a row",
                                   Unit::None,
                                   {1, 10},
                                   {1, 10},
                                   "The outer seats of a wide row feel the track's roll more."});
    cars.add(&Train::carLength, {"train.car_length_m",
                                 "Car length",
                                 Unit::Metres,
                                 {1.2, 4},
                                 {1, 6},
                                 "From coupling to coupling, along the rails."});
    cars.add(&Train::seatSpacing, {"train.seat_spacing_m",
                                   "Seat spacing",
                                   Unit::Metres,
                                   {0.5, 0.8},
                                   {0.4, 0.9},
                                   "Between the middles of neighbouring seats."});
    cars.add(&Train::aisle,
             {"train.aisle_m",
              "Gap in the row",
              Unit::Metres,
              {0, 3},
              {0, 4},
              "Between the left and right halves of a row: a wing coaster's track runs there.",
              "None"});
    cars.add(&Train::heartHeight,
             {"train.heart_height_m",
              "Heart height",
              Unit::Metres,
              {0.4, 1.5},
              {0, 2},
              "Between the rails and the heartline, about which the track rolls."});
    cars.add(
        &Train::hung,
        {.key = "train.hung",
         .label = "Hang below the rails",
         .help = "Makes an inverted coaster: the heartline stays, and the rails move above it."});
}

void addLossRows(ParameterTable& table) {
    Section losses(table, Panel::Train, "Mass and losses", chosenTrain);
    losses.add(&Train::carMass, {"train.car_mass_kg",
                                 "Car mass",
                                 Unit::Kilograms,
                                 {400, 5000},
                                 {100, 10000},
                                 "Of one empty car. A heavier train is slowed less by the air."});
    losses.add(&Train::riderMass, {"train.rider_mass_kg",
                                   "Rider mass",
                                   Unit::Kilograms,
                                   {40, 100},
                                   {10, 200},
                                   "Of the average rider."});
    losses.add(&Train::occupancy, {"train.occupancy",
                                   "Seats taken",
                                   Unit::None,
                                   {0, 1},
                                   {0, 1},
                                   "The share of seats taken in the plotted run. The checks also "
                                   "run the train empty and full."});
    losses.add(&Train::rollingFriction,
               {"train.rolling_friction",
                "Rolling friction",
                Unit::None,
                {0.004, 0.03},
                {0, 0.1},
                "Rolling resistance as a share of the load on the wheels."});
    losses.add(&Train::dragArea, {"train.drag_area_m2",
                                  "Drag area",
                                  Unit::SquareMetres,
                                  {1, 8},
                                  dragAreaRange,
                                  "The drag coefficient times the frontal area."});
    losses.add(&Train::airDensity,
               {"train.air_density_kgpm3",
                "Air density",
                Unit::None,
                {0.9, 1.35},
                {0.5, 1.6},
                "In kg/m³: 1.225 at sea level and 15 °C, about 1.0 at 2,000 m."});
    losses.add(&Train::wind,
               {"train.wind_mps",
                "Wind",
                Unit::MetresPerSecond,
                {0, 8},
                {0, 25},
                "The checks run the cold, empty train against this wind all the way round, and the "
                "hot, full one with it behind.",
                "Calm"});
}

} // namespace

void addTrainParameters(ParameterTable& table) {
    addTypeRow(table);
    addOperationsRows(table);
    addCarRows(table);
    addLossRows(table);
}

} // namespace camelback

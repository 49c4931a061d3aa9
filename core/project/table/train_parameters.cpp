#include "core/project/table/section.h"

namespace camelback {
namespace {

constexpr auto chosenTrain = [](auto& settings) -> auto& { return settings.train; };

void addCarRows(ParameterTable& table) {
    Section cars(table, Panel::Train, "Cars", chosenTrain);
    cars.add(&Train::cars,
             {"train.cars",
              "Cars",
              Unit::None,
              {1, 10},
              {1, 16},
              "In a longer train the front and back rows feel more unlike the middle."});
    cars.add(&Train::rowsPerCar, {"train.rows_per_car",
                                  "Rows a car",
                                  Unit::None,
                                  {1, 3},
                                  {1, 4},
                                  "Rows of seats in each car."});
    cars.add(&Train::seatsPerRow, {"train.seats_per_row",
                                   "Seats a row",
                                   Unit::None,
                                   {1, 4},
                                   {1, 4},
                                   "The outer seats of a wide row feel the track's roll more."});
    cars.add(&Train::carLength, {"train.car_length_m",
                                 "Car length",
                                 Unit::Metres,
                                 {1.5, 4},
                                 {1, 6},
                                 "From coupling to coupling, along the rails."});
    cars.add(&Train::seatSpacing, {"train.seat_spacing_m",
                                   "Seat spacing",
                                   Unit::Metres,
                                   {0.5, 0.8},
                                   {0.4, 0.9},
                                   "Between the middles of neighbouring seats."});
    cars.add(&Train::heartHeight,
             {"train.heart_height_m",
              "Heart height",
              Unit::Metres,
              {0.8, 1.5},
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
                                 {400, 3000},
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
                                  {0, 30},
                                  "The drag coefficient times the frontal area."});
    losses.add(&Train::airDensity,
               {"train.air_density_kgpm3",
                "Air density",
                Unit::None,
                {0.9, 1.35},
                {0.5, 1.6},
                "In kg/m³: 1.225 at sea level and 15 °C, about 1.0 at 2,000 m."});
}

} // namespace

void addTrainParameters(ParameterTable& table) {
    addCarRows(table);
    addLossRows(table);
}

} // namespace camelback

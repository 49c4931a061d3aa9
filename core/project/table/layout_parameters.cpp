#include "core/project/table/section.h"

namespace camelback {
namespace {

using Asked = LayoutSettings;
constexpr auto askedLayout = [](auto& settings) -> auto& { return settings.layout; };

void addRideRows(ParameterTable& table) {
    Section ride(table, Panel::Layout, "Ride", askedLayout);
    ride.add(&Asked::seed, {"seed",
                            "Seed",
                            Unit::None,
                            {1, 1000},
                            {0, 2147483647},
                            "The same seed and settings always give the same layout."});
    ride.add(&Asked::height, {"height_m",
                              "Height",
                              Unit::Metres,
                              {8, 100},
                              {5, 150},
                              "The top of the lift above the ground at the station. A launched "
                              "ride takes its height from the launch speed."});
    ride.add(&Asked::heightSpread,
             {"height_spread_m",
              "Height spread",
              Unit::Metres,
              {0, 20},
              {0, 50},
              "Lets each seed pick its own height, up to this far either way.",
              "fixed"});
    ride.add(&Asked::length, {"length_m",
                              "Length",
                              Unit::Metres,
                              {200, 2500},
                              {100, 6000},
                              "The whole lap, with station, lift and brakes."});
    ride.add(&Asked::inversions, {"inversions",
                                  "Inversions",
                                  Unit::None,
                                  {0, 7},
                                  {0, 14},
                                  "How many times riders go upside down."});
    ride.add(&Asked::turningShare, {"turning_share",
                                    "Turning",
                                    Unit::None,
                                    {0, 1},
                                    {0, 1},
                                    "The mix of segments: 0 keeps to straight hills wherever the "
                                    "site allows, and 1 twists all the way."});
    ride.add(&Asked::steepestDropDeg,
             {"steepest_drop_deg",
              "Steepest drop",
              Unit::Degrees,
              {30, 100},
              {20, 115},
              "No descent outside an inversion is steeper; the first drop aims for it. Over 90 it "
              "goes beyond vertical."});
    ride.add(&Asked::dropHoldTime,
             {"drop.hold_s",
              "Hold before the drop",
              Unit::Seconds,
              {0, 6},
              {0, 10},
              "How long the train hangs over the edge of the first drop, as on a dive coaster.",
              "none"});
    ride.add(&Asked::heldForces,
             {"held_forces",
              "Held forces",
              Unit::None,
              {0, 1},
              {0, 1},
              "The shape of the vertical g: 0 rounds every peak, and 1 holds each one flat."});
    ride.add(&Asked::plan, planShapeNames,
             {.key = "plan",
              .label = "Plan",
              .help = "The outline of the ride from above. Line follows the guide line on the site "
                      "plan."});
}

void addLimitRows(ParameterTable& table) {
    Section limits(table, Panel::Layout, "Limits", askedLayout);
    limits.add(
        &Asked::minG,
        {"min_g", "Lowest g", Unit::G, {-1.5, 0.5}, {-2, 0.6}, "The least vertical g in any row."});
    limits.add(
        &Asked::maxG,
        {"max_g", "Highest g", Unit::G, {2, 5}, {1.6, 6}, "The most vertical g in any row."});
    limits.add(&Asked::lowestSpeed,
               {"lowest_speed_mps",
                "Lowest speed",
                Unit::MetresPerSecond,
                {3, 15},
                {2, 30},
                "The train never coasts slower than this after the first drop."});
    limits.add(&Asked::rollRateLimitDps,
               {"roll_rate_dps",
                "Roll rate",
                Unit::DegreesPerSecond,
                {60, 150},
                {30, 300},
                "How fast the track may roll. The generator also keeps to 120 °/s outside "
                "inversions, to 180 in them, and to the limit in the Checks panel."});
}

void addDriveRows(ParameterTable& table) {
    Section drives(table, Panel::Layout, "Lift, launch and brakes", askedLayout);
    drives.add(&Asked::propulsion, propulsionNames,
               {.key = "propulsion",
                .label = "Propulsion",
                .help = "Whether a chain lift or a launch gives the train its energy."});
    drives.add(&Asked::liftAngleDeg, {"lift.angle_deg",
                                      "Lift angle",
                                      Unit::Degrees,
                                      {15, 50},
                                      {10, 70},
                                      "The slope of the lift hill."});
    drives.add(&Asked::liftSpeed, {"lift.speed_mps",
                                   "Lift speed",
                                   Unit::MetresPerSecond,
                                   {2, 7},
                                   {1.5, 10},
                                   "The speed of the chain."});
    drives.add(&Asked::launchSpeed, {"launch.speed_mps",
                                     "Launch speed",
                                     Unit::MetresPerSecond,
                                     {15, 70},
                                     {10, 70},
                                     "The speed at which the train leaves the launch."});
    drives.add(&Asked::launchG, {"launch.g",
                                 "Launch strength",
                                 Unit::G,
                                 {0.6, 1.5},
                                 {0.3, 2},
                                 "The launch's acceleration; a weaker launch is longer."});
    drives.add(&Asked::brakeG, {"brake.g",
                                "Brake strength",
                                Unit::G,
                                {0.4, 0.9},
                                {0.2, 1.3},
                                "The final brakes' deceleration; weaker brakes are longer."});
}

void addSearchRows(ParameterTable& table) {
    Section search(table, Panel::Layout, "Search", askedLayout);
    search.add(&Asked::method, methodNames,
               {.key = "method",
                .label = "Method",
                .help = "Search gives only valid rides. Sketch strings curves together for "
                        "inspiration, and its faults show as findings."});
    search.add(&Asked::effort,
               {"effort",
                "Effort",
                Unit::None,
                {0.5, 4},
                {0.25, 16},
                "Scales how many candidates are tried: more scores higher and takes longer."});
}

} // namespace

void addLayoutParameters(ParameterTable& table) {
    addRideRows(table);
    addElementParameters(table);
    addLimitRows(table);
    addDriveRows(table);
    addSearchRows(table);
}

} // namespace camelback

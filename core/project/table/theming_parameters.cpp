#include "core/project/table/section.h"

namespace camelback {
namespace {

using Themed = ThemingSettings;

constexpr auto themingOf = [](auto& settings) -> auto& { return settings.theming; };

void addRockParameters(ParameterTable& table) {
    Section rock(table, Panel::Theming, "Rockwork", themingOf);
    rock.add(&Themed::seed,
             {"theming.seed",
              "Seed",
              Unit::None,
              {1, 100},
              {0, 1e9},
              "Another seed gives other rock faces, icicles and ivy on the same shapes."});
    rock.add(&Themed::roughness, {"rock.roughness_m",
                                  "Roughness",
                                  Unit::Metres,
                                  {0, 2},
                                  {0, 4},
                                  "How far a rock face may move from its rough shape. Floors move "
                                  "less, and brick not at all."});
    rock.add(&Themed::featureSize, {"rock.feature_m",
                                    "Feature size",
                                    Unit::Metres,
                                    {3, 15},
                                    {1, 60},
                                    "The size of the largest crags and hollows."});
    rock.add(&Themed::cell, {"rock.cell_m",
                             "Mesh cell",
                             Unit::Metres,
                             {0.25, 1},
                             {0.15, 4},
                             "The distance between the points of the rock's mesh. Very large "
                             "rockwork takes a coarser one."});
    rock.add(&Themed::wallThickness, {"rock.wall_m",
                                      "Tunnel wall",
                                      Unit::Metres,
                                      {2, 10},
                                      {1, 30},
                                      "The usual thickness of the rock around a tunnel."});
}

void addCaveParameters(ParameterTable& table) {
    Section cave(table, Panel::Theming, "Caves", themingOf);
    cave.add(&Themed::caveTemperatureC, {"cave.temperature_c",
                                         "Temperature",
                                         Unit::Celsius,
                                         {-20, 35},
                                         {-60, 60},
                                         "Of bare rock and brick under a roof. Below freezing it "
                                         "grows icicles, and in warmth moss and hanging plants."});
    cave.add(&Themed::gradientC,
             {"cave.gradient_c",
              "Gradient, °C",
              Unit::None,
              {-50, 50},
              {-100, 100},
              "How many degrees Celsius warmer a tunnel's exit is than its entrance."});
    cave.add(&Themed::icicleLength, {"cave.icicle_m",
                                     "Icicle length",
                                     Unit::Metres,
                                     {0, 3},
                                     {0, 10},
                                     "In the middle of a patch, where there is room.",
                                     "none"});
    cave.add(&Themed::hangingPlantLength,
             {"cave.plant_m",
              "Hanging plants",
              Unit::Metres,
              {0, 3},
              {0, 10},
              "The longest that a plant hangs from a warm ceiling, where there is room.",
              "none"});
    cave.add(&Themed::routeWidth, {"cave.route_m",
                                   "Route width",
                                   Unit::Metres,
                                   {1, 3},
                                   {0.6, 6},
                                   "The width that is kept free along a walking route."});
}

void addIvyParameters(ParameterTable& table) {
    Section ivy(table, Panel::Theming, "Ivy", themingOf);
    ivy.add(&Themed::ivyReach, {"ivy.reach_m",
                                "Reach",
                                Unit::Metres,
                                {2, 25},
                                {0.5, 60},
                                "The length of a main stem at full growth."});
    ivy.add(&Themed::ivyBranching, {"ivy.branching",
                                    "Branching",
                                    Unit::None,
                                    {0, 1},
                                    {0, 1},
                                    "From bare main stems at 0 to a thicket at 1."});
    ivy.add(&Themed::leafSize, {"ivy.leaf_m",
                                "Leaf size",
                                Unit::Metres,
                                {0.1, 0.5},
                                {0.03, 1},
                                "From the stalk to the tip of a grown leaf."});
}

} // namespace

void addThemingParameters(ParameterTable& table) {
    addRockParameters(table);
    addCaveParameters(table);
    addIvyParameters(table);
}

} // namespace camelback

#include "core/project/table/section.h"

#include <limits>

namespace camelback {
namespace {

constexpr Range parkSeeds{0, std::numeric_limits<int>::max()};

void addParkRows(ParameterTable& table) {
    const auto park = [](auto& settings) -> auto& { return settings.park; };

    Section layout(table, Panel::Park, "Paths and buildings", park);
    layout.add(&ParkSettings::seed, {"park.seed",
                                     "Seed",
                                     Unit::None,
                                     {0, 999},
                                     parkSeeds,
                                     "Picks where paths, houses, plants and people go."});
    layout.add(&ParkSettings::margin, {"park.margin_m",
                                       "Margin",
                                       Unit::Metres,
                                       {40, 300},
                                       {20, 600},
                                       "How far the park reaches beyond the ride."});
    layout.add(&ParkSettings::paths, {"park.paths",
                                      "Paths",
                                      Unit::None,
                                      {0, 20},
                                      {0, 40},
                                      "The number of places that paths join to the station.",
                                      "None"});
    layout.add(&ParkSettings::pathWidth, {"park.path_width_m",
                                          "Path width",
                                          Unit::Metres,
                                          {2, 6},
                                          {1.5, 8},
                                          "How wide the paths are."});
    layout.add(&ParkSettings::houses,
               {"park.houses",
                "Houses",
                Unit::None,
                {0, 80},
                {0, 300},
                "How many houses stand beside the paths, as far as there is room.",
                "None"});
    layout.add(&ParkSettings::people,
               {"park.people",
                "People",
                Unit::None,
                {0, 1500},
                {0, 5000},
                "How many people are on the paths and the platform, as far as there is room.",
                "None"});

    Section plants(table, Panel::Park, "Plants", park);
    plants.add(
        &ParkSettings::treeDensity,
        {"park.trees", "Trees", Unit::None, {0, 2}, {0, 4}, "Scales the number of trees.", "None"});
    plants.add(&ParkSettings::plantDensity, {"park.plants",
                                             "Ground plants",
                                             Unit::None,
                                             {0, 8},
                                             {0, 12},
                                             "Scales the number of grass tufts, ferns and rocks.",
                                             "None"});

    Section growth(table, Panel::Theming, "Growth", park);
    growth.add(&ParkSettings::growth, {"theming.growth",
                                       "Growth",
                                       Unit::None,
                                       {0, 1},
                                       {0, 1},
                                       "Takes ivy and ground plants from bare to overgrown.",
                                       "Bare"});
}

void addClimateRows(ParameterTable& table) {
    Section climate(table, Panel::Park, "Climate",
                    [](auto& settings) -> auto& { return settings.park.climate; });
    climate.add(&ClimateSettings::temperature,
                {"park.temperature_c",
                 "Temperature",
                 Unit::Celsius,
                 {-10, 32},
                 {-50, 50},
                 "At the middle of the park. Snow lies below freezing, and moss takes over in "
                 "warmth."});
    climate.add(&ClimateSettings::gradient,
                {"park.gradient",
                 "Gradient (°C per 100 m)",
                 Unit::None,
                 {0, 15},
                 {0, 100},
                 "How much warmer it is for each 100 m towards the warm side.",
                 "Even"});
    climate.add(&ClimateSettings::gradientHeadingDeg,
                {"park.gradient_heading_deg",
                 "Warm side",
                 Unit::Degrees,
                 {0, 360},
                 {-360, 360},
                 "The heading in which it grows warmer: 0° is east (+X) and 90° is south (+Z)."});
    climate.add(&ClimateSettings::heightCooling,
                {"park.height_cooling",
                 "Cooling (°C per 100 m up)",
                 Unit::None,
                 {0, 40},
                 {0, 200},
                 "How much colder it is for each 100 m of height; enough puts snow on the hills.",
                 "None"});
}

void addLightRows(ParameterTable& table) {
    Section light(table, Panel::Park, "Light",
                  [](auto& settings) -> auto& { return settings.light; });
    light.add(
        &LightSettings::hour,
        {"light.time_h",
         "Time of day (h)",
         Unit::None,
         {4.5, 19.5},
         {4.5, 19.5},
         "Sets how high the sun stands, and the colour of its light and of the sky. Noon is 12."});
    light.add(&LightSettings::sunBearingDeg,
              {"light.sun_bearing_deg",
               "Sun's bearing",
               Unit::Degrees,
               {0, 360},
               {0, 360},
               "Where the sun stands, by the compass: 0° is north (-Z) and 90° is east (+X)."});
}

void addQueueHouseRows(ParameterTable& table) {
    Section house(table, Panel::Theming, "Queue house",
                  [](auto& settings) -> auto& { return settings.park.queueHouse; });
    house.add(&QueueHouseSettings::rooms,
              {"queue.rooms",
               "Rooms",
               Unit::None,
               {0, 20},
               {0, 500},
               "The number of rooms through which the queue reaches the station.",
               "No house"});
    house.add(&QueueHouseSettings::seed, {"queue.seed",
                                          "Seed",
                                          Unit::None,
                                          {0, 999},
                                          parkSeeds,
                                          "Picks the rooms' sizes, corridors and doors."});
    house.add(&QueueHouseSettings::roomSize,
              {"queue.room_size_m",
               "Room size",
               Unit::Metres,
               {5, 12},
               {4, 20},
               "The usual side of a room; each room varies about it."});
    house.add(&QueueHouseSettings::corridorWidth,
              {"queue.corridor_width_m",
               "Corridor width",
               Unit::Metres,
               {0.8, 1.6},
               {0.7, 2},
               "The width of each room's corridor, and so of its doors. It is held to two fifths "
               "of the shortest wall."});
    house.add(&QueueHouseSettings::oneFloor,
              {"queue.one_floor",
               "Fit one real floor",
               Unit::None,
               {},
               {},
               "Sizes every room to one real floor, for walking in a headset. Rooms may then "
               "overlap, and only the current one shows."});
    house.add(&QueueHouseSettings::floorLength, {"queue.floor_length_m",
                                                 "Floor length",
                                                 Unit::Metres,
                                                 {2.5, 8},
                                                 {2, 20},
                                                 "The length of the real floor."});
    house.add(&QueueHouseSettings::floorWidth, {"queue.floor_width_m",
                                                "Floor width",
                                                Unit::Metres,
                                                {2.5, 8},
                                                {2, 20},
                                                "The width of the real floor."});
    house.add(
        &QueueHouseSettings::wallColour,
        {"queue.wall_colour", "Walls", Unit::None, {}, {}, "The colour of the rooms' walls."});
}

} // namespace

void addParkParameters(ParameterTable& table) {
    addParkRows(table);
    addClimateRows(table);
    addLightRows(table);
    addQueueHouseRows(table);
}

} // namespace camelback

#include "core/project/table/section.h"

#include <limits>

namespace camelback {
namespace {

void addGroundRows(ParameterTable& table) {
    Section ground(table, Panel::Landscape, "Ground",
                   [](auto& settings) -> auto& { return settings.landscape; });
    ground.add(
        &LandscapeSettings::seed,
        {"terrain.seed",
         "Seed",
         Unit::None,
         {0, 999},
         {0, std::numeric_limits<int>::max()},
         "Picks the hills, craters and rain. Like every landscape setting it applies under "
         "the existing ride, which stays where it is; generate again to fit the new ground."});
    ground.add(&LandscapeSettings::relief,
               {"terrain.relief_m",
                "Relief",
                Unit::Metres,
                {0, 60},
                {0, 400},
                "From the lowest ground to the highest, before craters. The ground changes under "
                "the existing ride; generate again for a layout that follows it.",
                "Flat"});
    ground.add(&LandscapeSettings::hillSize, {"terrain.hill_size_m",
                                              "Hill size",
                                              Unit::Metres,
                                              {60, 600},
                                              {10, 5000},
                                              "How far it is across the broadest hills."});
    ground.add(&LandscapeSettings::roughness,
               {"terrain.roughness",
                "Roughness",
                Unit::None,
                {0.2, 0.7},
                {0, 1},
                "The strength of each finer layer of noise against the one before."});
    ground.add(&LandscapeSettings::erosion,
               {"terrain.erosion",
                "Erosion",
                Unit::None,
                {0, 1},
                {0, 2},
                "How much rain has run over the ground, cutting gullies and filling hollows.",
                "None"});
    ground.add(&LandscapeSettings::size,
               {"terrain.size_m",
                "Size",
                Unit::Metres,
                {300, 2000},
                {50, 10'000},
                "The side of the square of shaped ground. The land carries on beyond it."});
    ground.add(&LandscapeSettings::resolution, {"terrain.resolution",
                                                "Resolution",
                                                Unit::None,
                                                {64, 512},
                                                {8, 1024},
                                                "The number of cells along a side."});
    ground.add(&LandscapeSettings::lowerForTrack,
               {"terrain.lower_for_track",
                "Lower for the track",
                Unit::None,
                {},
                {},
                "Digs a cutting wherever the track would run into the ground, made-up or imported. "
                "When off, those places are findings."});
}

/// The rows for both ends of one of the craters' ranges, which differ only in key and label.
void addCraterRange(ParameterTable& table, Range CraterRanges::*range, ParameterInfo least,
                    std::string_view greatestKey, std::string_view greatestLabel) {
    Section ends(table, Panel::Landscape, "Crater profile", [range](auto& settings) -> auto& {
        return settings.landscape.craterRanges.*range;
    });
    ParameterInfo greatest = least;
    greatest.key = greatestKey;
    greatest.label = greatestLabel;
    ends.add(&Range::from, std::move(least));
    ends.add(&Range::to, std::move(greatest));
}

void addCraterRows(ParameterTable& table) {
    Section counts(table, Panel::Landscape, "Craters",
                   [](auto& settings) -> auto& { return settings.landscape; });
    counts.add(&LandscapeSettings::craters,
               {"terrain.craters",
                "Craters",
                Unit::None,
                {0, 20},
                {0, 100},
                "Hollows with a raised rim, dug under the existing ride.",
                "None"});
    counts.add(&LandscapeSettings::basins, {"terrain.basins",
                                            "Basins",
                                            Unit::None,
                                            {0, 10},
                                            {0, 50},
                                            "Hollows twice as wide as craters, with no rim.",
                                            "None"});
    counts.add(&LandscapeSettings::basinWater,
               {"terrain.basin_water",
                "Water in basins",
                Unit::None,
                {0, 1},
                {0, 1},
                "How full the basins are. The water always stays below the ride.",
                "Dry"});

    addCraterRange(table, &CraterRanges::radius,
                   {"crater.min_radius_m",
                    "Least radius",
                    Unit::Metres,
                    {10, 150},
                    {2, 1000},
                    "Each crater's rim has a radius between the least and the greatest."},
                   "crater.max_radius_m", "Greatest radius");
    addCraterRange(table, &CraterRanges::depth,
                   {"crater.min_depth_m",
                    "Least depth",
                    Unit::Metres,
                    {0, 30},
                    {0, 200},
                    "How far the floor lies below the ground around."},
                   "crater.max_depth_m", "Greatest depth");
    addCraterRange(table, &CraterRanges::floorShare,
                   {"crater.min_floor",
                    "Least floor",
                    Unit::None,
                    {0.1, 0.8},
                    {0.05, 0.9},
                    "The floor's radius, as a share of the rim's."},
                   "crater.max_floor", "Greatest floor");
    addCraterRange(table, &CraterRanges::wallSlopeDeg,
                   {"crater.min_wall_deg",
                    "Least wall slope",
                    Unit::Degrees,
                    {5, 60},
                    {0, 80},
                    "The slope halfway up the wall, as far as the wall's height allows."},
                   "crater.max_wall_deg", "Greatest wall slope");
    addCraterRange(table, &CraterRanges::rimHeight,
                   {"crater.min_rim_m",
                    "Least rim height",
                    Unit::Metres,
                    {0, 10},
                    {0, 100},
                    "How far the rim stands above the ground around."},
                   "crater.max_rim_m", "Greatest rim height");
    addCraterRange(table, &CraterRanges::apronShare,
                   {"crater.min_apron",
                    "Least apron",
                    Unit::None,
                    {0.2, 1.5},
                    {0.05, 3},
                    "How far the outer slope reaches beyond the rim, as a share of its radius."},
                   "crater.max_apron", "Greatest apron");
}

} // namespace

void addLandscapeParameters(ParameterTable& table) {
    addGroundRows(table);
    addCraterRows(table);
}

} // namespace camelback

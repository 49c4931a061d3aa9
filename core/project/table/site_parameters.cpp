#include "core/project/table/section.h"

namespace camelback {

void addSiteParameters(ParameterTable& table) {
    Section plot(table, Panel::Site, "Plot", [](auto& settings) -> auto& { return settings.plot; });
    plot.add(&Plot::length,
             {"site.length_m",
              "Length",
              Unit::Metres,
              {0, 600},
              {0, 10000},
              "The site's size along X, centred on the origin. A drawn outline takes its place.",
              "no limit"});
    plot.add(&Plot::width,
             {"site.width_m",
              "Width",
              Unit::Metres,
              {0, 400},
              {0, 10000},
              "The site's size along Z, centred on the origin. A drawn outline takes its place.",
              "no limit"});
    plot.add(&Plot::ceiling,
             {"site.ceiling_m",
              "Ceiling",
              Unit::Metres,
              {0, 120},
              {0, 500},
              "The most that the ride and its riders may rise above the ground beneath.",
              "no limit"});

    using Placed = StationPlacement;
    Section station(table, Panel::Site, "Station",
                    [](auto& settings) -> auto& { return settings.layout.station; });
    station.add(
        &Placed::fixedPosition,
        {.key = "station.fixed_position",
         .label = "Fix position",
         .help = "Keeps the station's middle at X and Z; otherwise the generator chooses."});
    station.add(&Placed::x,
                {"station.x_m",
                 "X",
                 Unit::Metres,
                 {-300, 300},
                 {-10000, 10000},
                 "How far east the station's middle stands, when its position is fixed."});
    station.add(&Placed::z,
                {"station.z_m",
                 "Z",
                 Unit::Metres,
                 {-300, 300},
                 {-10000, 10000},
                 "How far south the station's middle stands, when its position is fixed."});
    station.add(&Placed::fixedHeading,
                {.key = "station.fixed_heading",
                 .label = "Fix heading",
                 .help = "Keeps the station's heading; otherwise the generator chooses."});
    station.add(&Placed::headingDeg, {"station.heading_deg",
                                      "Heading",
                                      Unit::Degrees,
                                      {-180, 180},
                                      {-360, 360},
                                      "Which way trains leave, when the heading is fixed: 0 is "
                                      "east (+X) and 90 is south (+Z)."});
}

} // namespace camelback

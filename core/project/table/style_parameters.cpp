#include "core/project/table/section.h"

namespace camelback {

void addStyleParameters(ParameterTable& table) {
    const auto style = [](auto& settings) -> auto& { return settings.style; };

    Section track(table, Panel::Style, "Track", style);
    track.add(&StyleSettings::track, trackStyleNames,
              {"style.track",
               "Style",
               Unit::None,
               {},
               {},
               "Steel track on a box spine, a round spine or a triangular truss, or wooden track "
               "on timber bents. It changes the look and the supports, not the forces."});
    track.add(&StyleSettings::gauge, {"style.gauge_m",
                                      "Gauge",
                                      Unit::Metres,
                                      {1.0, 1.6},
                                      {0.6, 1.6},
                                      "The distance between the rails' centres."});
    track.add(&StyleSettings::supportSpacing,
              {"style.support_spacing",
               "Support spacing",
               Unit::None,
               {0.6, 1.5},
               {0.4, 3},
               "Scales the spans that sizing chooses, up to the style's longest free span."});

    Section colours(table, Panel::Style, "Colours", style);
    const auto addColour = [&](Colour StyleSettings::*field, std::string_view key,
                               std::string_view label, std::string_view help) {
        colours.add(field, {key, label, Unit::None, {}, {}, help});
    };
    addColour(&StyleSettings::trackColour, "style.track_colour", "Spine",
              "The colour of a steel track's spine and ties.");
    addColour(&StyleSettings::railColour, "style.rail_colour", "Rails",
              "The colour of a steel track's rails.");
    addColour(&StyleSettings::supportColour, "style.support_colour", "Supports",
              "The colour of steel supports.");
    addColour(&StyleSettings::timberColour, "style.timber_colour", "Timber",
              "The colour of a wooden coaster's track and supports.");
    addColour(&StyleSettings::trainColour, "style.train_colour", "Train",
              "The colour of the cars' bodies.");
    addColour(&StyleSettings::trimColour, "style.trim_colour", "Trim",
              "The colour of restraints, stripes and the station's gates.");
    addColour(&StyleSettings::roofColour, "style.roof_colour", "Roofs",
              "The colour of the roofs of the station and the queue house.");
}

} // namespace camelback

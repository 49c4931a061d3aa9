#include "ui/panels/relevance.h"

#include "core/project/parameters.h"
#include "core/project/project.h"

namespace camelback {

bool hasEffect(const Parameter& parameter, const Project& project) {
    const std::string_view key = parameter.info.key;
    const LayoutSettings& layout = project.settings.layout;
    if (key.starts_with("lift.") || key == "height_m" || key == "height_spread_m") {
        return layout.propulsion == Propulsion::Lift;
    }
    if (key.starts_with("launch.")) {
        return layout.propulsion == Propulsion::Launch;
    }
    if (key == "site.length_m" || key == "site.width_m") {
        return project.settings.plot.outline.empty();
    }
    if (key.starts_with("terrain.") || key.starts_with("crater.")) {
        return !project.survey.terrain || key == "terrain.lower_for_track";
    }
    if (key == "station.x_m" || key == "station.z_m") {
        return layout.station.fixedPosition;
    }
    return key != "station.heading_deg" || layout.station.fixedHeading;
}

} // namespace camelback

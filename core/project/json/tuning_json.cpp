#include "core/project/json/sections.h"
#include "core/project/tuning_state.h"

#include <nlohmann/json.hpp>

namespace camelback {

void writeTuning(const Project& project, Json& root) {
    if (project.shapedBy) {
        const Settings shaped{.layout = *project.shapedBy};
        Json differences = Json::object();
        for (const Parameter* parameter : outdatedSettings(project)) {
            differences[std::string(parameter->info.key)] = settingToJson(*parameter, shaped);
        }
        root["shaped_by"] = std::move(differences);
    }
    for (const Range& pin : project.pins) {
        root["pins"].push_back({{"from_m", pin.from}, {"to_m", pin.to}});
    }
}

void readTuning(const JsonView& root, Project& project) {
    if (const auto differences = root.find("shaped_by")) {
        if (!project.track || !differences->json().is_object()) {
            differences->fail("must be an object of settings, and needs a track");
        }
        Settings shaped = project.settings;
        readSettingValues(*differences, shaped);
        project.shapedBy = shaped.layout;
    }
    if (const auto pins = root.find("pins")) {
        const double reach = reachFor(*pins, project);
        for (const JsonView& pin : pins->items()) {
            const double least = project.pins.empty() ? 0.0 : project.pins.back().from;
            const double from = pin["from_m"].number({least, reach});
            project.pins.push_back({from, pin["to_m"].number({from, from + reach})});
        }
    }
}

} // namespace camelback

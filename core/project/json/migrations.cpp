#include "core/project/json/migrations.h"

#include "core/project/project_json.h"

#include <nlohmann/json.hpp>

#include <array>

namespace camelback {
namespace {

using Migration = void (*)(Json& root);

/// A track that is as the generator left it is taken to have the project's settings, and follows
/// them from now on. Any other track stays still until tuning is switched on for it.
void addTuning(Json& root) {
    const Json::json_pointer bounds("/track/segment_bounds_m");
    if (root.contains(bounds) && !root[bounds].empty()) {
        root["shaped_by"] = Json::object();
    }
}

/// Checks stay as they were: a key that is left out had another default, or no check at all.
void keepRollChecks(Json& root) {
    if (root.contains("settings") && root["settings"].is_object()) {
        Json& settings = root["settings"];
        settings.emplace("checks.roll_advised_dps", 120.0);
        settings.emplace("checks.roll_limit_dps", 150.0);
        settings.emplace("checks.roll_acceleration_dps2", 0.0);
    }
}

void fromVersion1(Json& root) {
    addTuning(root);
    keepRollChecks(root);
}

/// Version 3 only adds what may be left out.
void fromVersion2(Json& /*root*/) {}

/// Entry n takes a file from version n + 1 to the next. Raising the format version adds one here,
/// and a fixture of the new version beside the old ones in tests/fixtures. From version 3 on, a
/// step must also take each ride under "compared" along.
constexpr std::array<Migration, 2> migrations{fromVersion1, fromVersion2};
static_assert(migrations.size() + 1 == projectFormatVersion);

} // namespace

void migrate(Json& root, int version) {
    std::for_each(migrations.begin() + (version - 1), migrations.end(),
                  [&root](Migration step) { step(root); });
}

} // namespace camelback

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

/// Entry n takes a file from version n + 1 to the next. Raising the format version adds one here,
/// and a fixture of the new version beside the old ones in tests/fixtures.
constexpr std::array<Migration, 1> migrations{addTuning};
static_assert(migrations.size() + 1 == projectFormatVersion);

} // namespace

void migrate(Json& root, int version) {
    std::for_each(migrations.begin() + (version - 1), migrations.end(),
                  [&root](Migration step) { step(root); });
}

} // namespace camelback

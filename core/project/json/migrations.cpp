#include "core/project/json/migrations.h"

#include "core/project/project_json.h"

#include <array>

namespace camelback {
namespace {

using Migration = void (*)(Json& root);

/// Entry n takes a file from version n + 1 to the next. Raising the format version adds one here,
/// and a fixture of the new version beside the old ones in tests/fixtures.
constexpr std::array<Migration, 0> migrations{};
static_assert(migrations.size() + 1 == projectFormatVersion);

} // namespace

void migrate(Json& root, int version) {
    std::for_each(migrations.begin() + (version - 1), migrations.end(),
                  [&root](Migration step) { step(root); });
}

} // namespace camelback

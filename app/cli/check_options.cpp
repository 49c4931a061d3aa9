#include "app/cli/check_options.h"

#include "app/cli/common_options.h"
#include "core/io/analysis/limits_file.h"
#include "core/project/settings.h"

namespace camelback {

std::vector<Option> withCheckOptions(std::vector<Option> options) {
    options.insert(options.end(),
                   {{"--json", "", "Prints JSON, in SI units"},
                    {"--limits", "FILE", "Checks against the curves and rules in this JSON file"},
                    setOption()});
    return options;
}

void applyCheckOptions(const Arguments& arguments, Settings& settings) {
    applySetOption(arguments, settings);
    if (const std::optional<std::filesystem::path> path = arguments.path("--limits")) {
        settings.safety.limits = loadLimits(*path);
    }
}

} // namespace camelback

#include "app/cli/common_options.h"

#include "core/project/parameters.h"

namespace camelback {

Option rideOption() {
    return {"RIDE", "", "A saved ride (.coaster.json)", Presence::Required};
}

Option outputOption(std::string help) {
    return {"-o,--output", "FILE", std::move(help), Presence::Required};
}

Option setOption() {
    return {"--set", "KEY=VALUE", "Sets a parameter; may be repeated", Presence::Repeatable};
}

void applySetOption(const Arguments& arguments, Settings& settings) {
    for (const std::string& assignment : arguments.all("--set")) {
        try {
            applyAssignment(settings, assignment);
        } catch (const Error& error) {
            throw UsageError("--set: {}", error.what());
        }
    }
}

} // namespace camelback

#include "app/cli/common_options.h"

#include "core/io/exports/export_options.h"
#include "core/io/project_file.h"
#include "core/project/parameters.h"

namespace camelback {

Option rideOption() {
    return {"RIDE", "", "A saved ride (.coaster.json)", Presence::Required};
}

Project loadRideWithTrack(const Arguments& arguments) {
    const std::string input = *arguments.text("RIDE");
    Project project = loadProject(input);
    if (!project.track) {
        throw Error("{} holds no track", input);
    }
    return project;
}

Option outputOption(std::string help) {
    return {"-o,--output", "FILE", std::move(help), Presence::Required};
}

bool outputWouldReplace(const Arguments& arguments, const std::filesystem::path& input) {
    std::error_code absent;
    return std::filesystem::equivalent(input, *arguments.text("--output"), absent);
}

void saveToOutput(const Project& project, const Arguments& arguments) {
    const std::string output = *arguments.text("--output");
    saveProject(project, output);
    if (exportFormatOf(output)) {
        fmt::print(stderr,
                   "Note: {} is a saved ride, whatever its name; `export` makes tables and meshes "
                   "of it.\n",
                   output);
    }
}

Option setOption() {
    return {"--set", "KEY=VALUE", "Sets a parameter; may be repeated", Presence::Repeatable};
}

void applySetOption(const Arguments& arguments, Settings& settings) {
    try {
        applyAssignments(settings, arguments.all("--set"));
    } catch (const Error& error) {
        throw UsageError("--set: {}", error.what());
    }
}

} // namespace camelback

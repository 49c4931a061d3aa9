#include "app/cli/common_options.h"

#include "core/io/exports/export_options.h"
#include "core/io/project_file.h"
#include "core/io/utf8_paths.h"
#include "core/project/parameters.h"

namespace camelback {

Option rideOption() {
    return {"RIDE", "", "A saved ride (.coaster.json)", Presence::Required};
}

Project loadRideWithTrack(const Arguments& arguments) {
    const std::string input = *arguments.text("RIDE");
    Project project = loadProject(pathFromUtf8(input));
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
    return std::filesystem::equivalent(input, *arguments.path("--output"), absent);
}

void saveToOutput(const Project& project, const Arguments& arguments) {
    const std::string output = *arguments.text("--output");
    saveProject(project, pathFromUtf8(output));
    if (exportFormatOf(pathFromUtf8(output))) {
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

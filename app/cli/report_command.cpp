#include "app/cli/check_options.h"
#include "app/cli/commands.h"
#include "app/cli/common_options.h"
#include "core/io/analysis/report.h"
#include "core/io/project_file.h"
#include "core/io/utf8_paths.h"
#include "core/project/pipeline.h"

namespace camelback {
namespace {

void runReport(const Arguments& arguments) {
    const std::string path = *arguments.text("RIDE");
    Project project = loadProject(pathFromUtf8(path));
    applyCheckOptions(arguments, project.settings);
    if (!project.track) {
        throw Error("{}: it has no track to report on", path);
    }
    const Derived derived = derive(project, Stage::Scenery);
    const UnitSystem units =
        arguments.has("--imperial") ? UnitSystem::Imperial : UnitSystem::Metric;
    const ReportExtent extent =
        arguments.has("--structure") ? ReportExtent::WithStructure : ReportExtent::Ride;
    fmt::print("{}", arguments.has("--json") ? rideReportJson(derived, extent)
                                             : rideReportText(derived, units, extent));
}

} // namespace

Command reportCommand() {
    std::vector<Option> options{
        rideOption(),
        {"--imperial", "", "Prints text in feet and mph"},
        {"--structure", "", "Adds the steel, its use, the footers' loads and the cost"}};
    return {.name = "report",
            .summary = "Prints a ride's figures, character and findings",
            .options = withCheckOptions(std::move(options)),
            .examples = {"ride.coaster.json",
                         "ride.coaster.json --json --set checks.restraint=over-the-shoulder"},
            .run = runReport};
}

} // namespace camelback

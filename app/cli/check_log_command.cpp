#include "app/cli/check_options.h"
#include "app/cli/commands.h"
#include "core/io/analysis/report.h"
#include "core/project/settings.h"

namespace camelback {
namespace {

void runCheckLog(const Arguments& arguments) {
    const RecordingOptions options{.forceUnit = arguments.choice("--units", forceUnitNames),
                                   .timeUnit = arguments.choice("--time-units", timeUnitNames),
                                   .up = arguments.choice("--up", sensorAxisNames),
                                   .front = arguments.choice("--front", sensorAxisNames),
                                   .from = arguments.number("--from", logTimeRange),
                                   .to = arguments.number("--to", logTimeRange)};
    Settings settings;
    applyCheckOptions(arguments, settings);
    const Recording recording = readRecording(*arguments.path("RECORDING"), options);
    const RecordingCheck check = checkRecording(recording, settings.safety);
    fmt::print("{}", arguments.has("--json") ? recordingReportJson(recording, check)
                                             : recordingReportText(recording, check));
}

} // namespace

Command checkLogCommand() {
    std::vector<Option> options{
        {"RECORDING", "", "A table of time and three accelerations", Presence::Required},
        {"--units", "UNIT", "Of the forces: " + listNames(forceUnitNames)},
        {"--time-units", "UNIT", "Of the times: " + listNames(timeUnitNames)},
        {"--up", "AXIS", "The sensor's axis that pointed up: " + listNames(sensorAxisNames)},
        {"--front", "AXIS", "The sensor's axis that pointed to the front"},
        {"--from", "SECONDS", "Where to start (default: where the ride is found to)"},
        {"--to", "SECONDS", "Where to end"}};
    return {.name = "check-log",
            .summary = "Holds an accelerometer log to the force limits",
            .options = withCheckOptions(std::move(options)),
            .examples = {"recording.csv", "phone.csv --up y --front=-z --json",
                         "phone.csv --from 40 --to 125"},
            .run = runCheckLog};
}

} // namespace camelback

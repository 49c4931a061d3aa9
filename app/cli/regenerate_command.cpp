#include "app/cli/commands.h"
#include "app/cli/common_options.h"
#include "app/cli/generator_options.h"
#include "core/io/project_file.h"
#include "core/project/track_edits.h"

namespace camelback {
namespace {

void runRegenerate(const Arguments& arguments) {
    const Range span{*arguments.number("--from", {0.0, longestTrack}),
                     *arguments.number("--to", {0.0, longestTrack})};
    if (span.size() <= 0.0) {
        throw UsageError("--to must lie beyond --from");
    }
    const int seed = seedSetting(parseSeed("--seed", *arguments.text("--seed")));
    const std::string input = *arguments.text("RIDE");
    Project project = loadProject(input);
    if (!project.track) {
        throw Error("{} holds no track", input);
    }
    applySetOption(arguments, project.settings);

    withThreadsOption(arguments, [&] { applyEdit(project, regeneratedSpan(project, span, seed)); });
    saveToOutput(project, arguments);
    fmt::print("Wrote {}\n", *arguments.text("--output"));
}

} // namespace

Command regenerateCommand() {
    return {
        .name = "regenerate",
        .summary = "Grows one span of a ride anew, and keeps the rest",
        .options = {rideOption(),
                    outputOption("The ride to write"),
                    {"--from", "METRES", "Where the span starts, along the heartline",
                     Presence::Required},
                    {"--to", "METRES", "Where it ends", Presence::Required},
                    {"--seed", "N", "Of the new span", Presence::Required},
                    setOption(),
                    threadsOption()},
        .examples = {"ride.coaster.json --from 500 --to 900 --seed 2 -o new.coaster.json",
                     "ride.coaster.json --from 300 --to 650 --seed 5 --set weight.ejector=1 -o "
                     "new.coaster.json"},
        .run = runRegenerate,
    };
}

} // namespace camelback

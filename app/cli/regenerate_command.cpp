#include "app/cli/commands.h"
#include "app/cli/common_options.h"
#include "app/cli/generator_options.h"
#include "core/project/project.h"
#include "core/project/regrow.h"
#include "core/project/track_edits.h"

namespace camelback {
namespace {

std::optional<Range> askedSpan(const Arguments& arguments) {
    const std::optional<double> from = arguments.number("--from", {0.0, longestTrack});
    const std::optional<double> to = arguments.number("--to", {0.0, longestTrack});
    if (from.has_value() != to.has_value()) {
        throw UsageError("--from and --to go together");
    }
    if (from && *to <= *from) {
        throw UsageError("--to must lie beyond --from");
    }
    return from ? std::optional(Range{*from, *to}) : std::nullopt;
}

void runRegenerate(const Arguments& arguments) {
    const std::optional<Range> span = askedSpan(arguments);
    const int seed = seedSetting(parseSeed("--seed", *arguments.text("--seed")));
    Project project = loadRideWithTrack(arguments);
    applySetOption(arguments, project.settings);

    if (!span && project.pins.empty()) {
        throw UsageError("--from and --to are required for a ride without pins");
    }
    withThreadsOption(arguments, [&] {
        if (span) {
            applyEdit(project, regeneratedSpan(project, *span, seed));
            return;
        }
        Regrown regrown = regrowUnpinned(project, seed);
        project = std::move(regrown.project);
        fmt::print("Grew {} of {} stretches between the pins anew\n", regrown.spansGrown,
                   regrown.spansGrown + regrown.spansKept);
    });
    saveToOutput(project, arguments);
    fmt::print("Wrote {}\n", *arguments.text("--output"));
}

} // namespace

Command regenerateCommand() {
    return {
        .name = "regenerate",
        .summary = "Grows one span of a ride anew, or all that is not pinned",
        .options = {rideOption(),
                    outputOption("The ride to write"),
                    {"--from", "METRES", "Where the span starts, along the heartline"},
                    {"--to", "METRES", "Where it ends"},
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

#include "app/cli/commands.h"
#include "app/cli/common_options.h"
#include "app/cli/generator_options.h"
#include "app/cli/site_options.h"
#include "core/generate/generate.h"
#include "core/io/analysis/seed_table.h"
#include "core/io/files.h"
#include "core/io/project_file.h"
#include "core/io/utf8_paths.h"
#include "core/project/presets.h"
#include "core/track/track_path.h"

namespace camelback {
namespace {

constexpr std::uint64_t mostSeedsInATable = 100'000;
/// So many refusals before any ride mean that the request is at fault, not the seed.
constexpr std::uint64_t refusalsToGiveUpAfter = 3;

struct SeedRange {
    std::uint64_t first = 0;
    std::uint64_t count = 0;
};

Preset askedPreset(const Arguments& arguments) {
    return arguments.choice("--preset", presetNames).value_or(Preset::Hyper);
}

/// The project that the options describe, as yet without a track.
Project askedProject(const Arguments& arguments) {
    Project project = startedFrom({}, withPreset({}, askedPreset(arguments)));
    if (const auto file = arguments.path("--site")) {
        const Project sited = loadProject(*file);
        project.settings.plot = sited.settings.plot;
        project.settings.landscape = sited.settings.landscape;
        project.survey = sited.survey;
    }
    applySetOption(arguments, project.settings);
    LayoutSettings& layout = project.settings.layout;
    layout.method = arguments.choice("--method", methodNames).value_or(layout.method);
    if (const auto seed = arguments.text("--seed")) {
        layout.seed = seedSetting(parseSeed("--seed", *seed));
    }
    return withSiteFiles(arguments, std::move(project));
}

Project generatedProject(const Arguments& arguments, Project project, Brief brief, int seed) {
    brief.layout.seed = project.settings.layout.seed = seed;
    project.name = arguments.text("--name").value_or(
        fmt::format("{} {}", nameOf(presetNames, askedPreset(arguments)), seed));
    return withLayout(std::move(project), generate(brief));
}

void generateOne(const Arguments& arguments, const std::string& output) {
    if (arguments.has("--keep")) {
        throw UsageError("--keep goes with --seeds");
    }
    const Project asked = askedProject(arguments);
    const Project project =
        generatedProject(arguments, asked, briefOf(asked), asked.settings.layout.seed);
    saveToOutput(project, arguments);
    fmt::print("Wrote {}: {}, {:.0f} m\n", output, project.name,
               TrackPath(*project.track).length());
}

SeedRange askedSeeds(const Arguments& arguments) {
    const std::string text = *arguments.text("--seeds");
    const std::size_t dash = text.find('-');
    if (dash == std::string::npos || arguments.has("--seed")) {
        throw UsageError("--seeds takes a range such as 1-20, in place of --seed");
    }
    const std::uint64_t first = parseSeed("--seeds", text.substr(0, dash));
    const std::uint64_t last = parseSeed("--seeds", text.substr(dash + 1));
    if (last < first || last - first >= mostSeedsInATable) {
        throw UsageError("--seeds must rise, over {} seeds at most", mostSeedsInATable);
    }
    return {first, last - first + 1};
}

void generateRange(const Arguments& arguments, const std::string& output) {
    const auto [first, count] = askedSeeds(arguments);
    const std::optional<std::filesystem::path> folder = arguments.path("--keep");
    if (folder && !is_directory(*folder)) {
        throw Error("cannot keep the rides in {}: there is no such folder", utf8Of(*folder));
    }
    const Project asked = askedProject(arguments);
    const Brief brief = briefOf(asked);

    SeedTable table;
    std::uint64_t rides = 0;
    for (std::uint64_t i = 0; i < count; ++i) {
        const int seed = seedSetting(first + i);
        Project project;
        try {
            project = generatedProject(arguments, asked, brief, seed);
        } catch (const Error& refusal) {
            if (rides == 0 && i + 1 == std::min(count, refusalsToGiveUpAfter)) {
                throw;
            }
            table.addRefusal(seed, refusal.what());
            continue;
        }
        ++rides;
        table.addRide(project, brief.site);
        if (folder) {
            saveProject(project, *folder / fmt::format("{}-{}{}",
                                                       nameOf(presetNames, askedPreset(arguments)),
                                                       seed, projectSuffix));
        }
    }
    writeFileAtomically(pathFromUtf8(output), table.take());
    fmt::print("Wrote {}: {} of {} seeds gave a ride\n", output, rides, count);
}

void runGenerate(const Arguments& arguments) {
    const std::string output = *arguments.text("--output");
    withThreadsOption(arguments, [&] {
        arguments.has("--seeds") ? generateRange(arguments, output)
                                 : generateOne(arguments, output);
    });
}

} // namespace

Command generateCommand() {
    return {
        .name = "generate",
        .summary = "Generates a closed circuit, or compares a range of seeds",
        .options = withSiteOptions(
            {outputOption("The ride to write; with --seeds, the summary table"),
             {"--preset", "NAME", listNames(presetNames) + " (default: hyper)"},
             {"--seed", "N", "The same seed and settings give the same ride (default: 1)"},
             setOption(),
             {"--method", "NAME", "search (default) or sketch"},
             {"--site", "PROJECT", "Takes the ground, site plan and obstacles of a saved project"},
             {"--name", "TEXT", "The ride's name (default: the preset and the seed)"},
             {"--seeds", "FIRST-LAST", "Generates each seed, and writes a CSV row for it"},
             {"--keep", "FOLDER", "With --seeds: saves each ride there too"},
             threadsOption()}),
        .examples =
            {"--preset hyper --seed 7 -o ride.coaster.json",
             "--preset looper --set site.length_m=160 --set site.width_m=90 -o ride.coaster.json",
             "--preset thrill --set weight.ejector=1 --seeds 1-20 -o summary.csv"},
        .run = runGenerate,
    };
}

} // namespace camelback

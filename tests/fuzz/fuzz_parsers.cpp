// One libFuzzer program for every parser; scripts/fuzz builds it, and names the target in the
// environment. Refusing input with an `Error` is right. Anything else that ends a run is a fault.
#include "core/io/analysis/recording.h"
#include "core/io/imports/track_import.h"
#include "core/io/sites/height_grid.h"
#include "core/io/text/decode.h"
#include "core/project/limits_json.h"
#include "core/project/project_json.h"

#include <cstdlib>
#include <map>

namespace camelback {
namespace {

using FuzzTarget = void (*)(const std::string& bytes);

void require(bool holds) {
    if (!holds) {
        std::abort();
    }
}

LineFile fuzzedLines(const std::string& bytes) {
    return parseLineFile(decodeText(bytes), bytes.starts_with('v') ? ".obj" : "");
}

/// Whatever is imported must also survive being saved and opened.
void fuzzImport(const std::string& bytes) {
    const Project project =
        importTrack(fuzzedLines(bytes), {}, {.survey = {.terrain = flatTerrain()}}).project;
    try {
        require(projectFromJson(projectToJson(project)) == project);
    } catch (const Error&) {
        require(false);
    }
}

void fuzzProject(const std::string& bytes) {
    const Project project = projectFromJson(decodeText(bytes));
    require(projectFromJson(projectToJson(project)) == project);
}

FuzzTarget chosenFuzzTarget() {
    const std::map<std::string_view, FuzzTarget> targets{
        {"lines", [](const std::string& bytes) { fuzzedLines(bytes); }},
        {"import", fuzzImport},
        {"grid", [](const std::string& bytes) { parseEsriGrid(decodeText(bytes)).heightAt({}); }},
        {"height-map", [](const std::string& bytes) { parseHeightMap(bytes).heightAt({}); }},
        {"recording", [](const std::string& bytes) { parseRecording(decodeText(bytes)); }},
        {"limits", [](const std::string& bytes) { limitsFromJson(decodeText(bytes)); }},
        {"project", fuzzProject}};
    const char* name = std::getenv("CAMELBACK_FUZZ_TARGET");
    return targets.at(name != nullptr ? name : "lines");
}

} // namespace
} // namespace camelback

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    static const camelback::FuzzTarget target = camelback::chosenFuzzTarget();
    try {
        target({data, size});
    } catch (const camelback::Error&) {
        return 0;
    }
    return 0;
}

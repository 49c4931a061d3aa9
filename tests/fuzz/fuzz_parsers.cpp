// One libFuzzer program for every parser; scripts/fuzz builds it, and names the target in the
// environment. Refusing input with an `Error` is right. Anything else that ends a run is a fault.
#include "core/io/analysis/recording.h"
#include "core/io/audience/answers.h"
#include "core/io/exports/mesh/fbx_repair.h"
#include "core/io/imports/park_import.h"
#include "core/io/imports/site_import.h"
#include "core/io/imports/track_import.h"
#include "core/io/las/las_file.h"
#include "core/io/lines/dxf/binary_dxf.h"
#include "core/io/mesh/mesh_screening.h"
#include "core/io/posix/process.h"
#include "core/io/sites/height_grid.h"
#include "core/io/text/decode.h"
#include "core/io/text/strings.h"
#include "core/project/limits_json.h"
#include "core/project/parameters.h"
#include "core/project/project_json.h"

#include <cstdlib>
#include <fstream>
#include <map>

namespace camelback {
namespace {

using FuzzTarget = void (*)(const std::string& bytes);

void require(bool holds) {
    if (!holds) {
        std::abort();
    }
}

/// Only OBJ is told by its extension.
LineFile fuzzedLines(const std::string& bytes) {
    return parseLineFile(decodeText(isBinaryDxf(bytes) ? textOfBinaryDxf(bytes) : bytes),
                         bytes.starts_with('v') ? ".obj" : "");
}

/// Whatever is read must also survive being saved and opened.
void requireSaves(const Project& project) {
    try {
        require(projectFromJson(projectToJson(project)) == project);
    } catch (const Error& error) {
        fmt::print(stderr, "It cannot be opened again: {}\n", error.what());
        require(false);
    }
}

void fuzzTrackImport(const std::string& bytes) {
    requireSaves(
        importTrack(fuzzedLines(bytes), {}, {.survey = {.terrain = flatTerrain()}}).project);
}

void fuzzParkImport(const std::string& bytes) {
    requireSaves(
        importPark(parseNl2Park(bytes), {}, {.survey = {.terrain = flatTerrain()}}).project);
}

/// Site files are read from a path.
void withFileOf(const std::string& bytes,
                const std::function<void(const std::filesystem::path&)>& read) {
    const std::filesystem::path path =
        std::filesystem::temp_directory_path() / fmt::format("camelback-fuzz-{}", thisProcessId());
    std::ofstream(path, std::ios::binary) << bytes;
    const std::unique_ptr<const char, int (*)(const char*)> removal(path.c_str(), std::remove);
    read(path);
}

template <SiteFile Kind>
void fuzzSiteImport(const std::string& bytes) {
    withFileOf(bytes, [](const std::filesystem::path& path) {
        requireSaves(importSiteFile(Kind, path, {}, {}).project);
    });
}

void fuzzCloud(const std::string& bytes) {
    withFileOf(bytes, [](const std::filesystem::path& path) {
        LasFile(path).read([](std::span<const CloudPoint>) {});
    });
}

/// The first line is what `--columns` is given, and the rest is the table.
void fuzzColumns(const std::string& bytes) {
    std::string_view table = bytes;
    const std::string letters(takeLine(table));
    parseLineFile(decodeText(std::string(table)), "", letters);
}

/// Each line is what `--set` is given.
void fuzzSettings(const std::string& bytes) {
    Project project;
    for (std::string_view lines = bytes; !lines.empty();) {
        applyAssignment(project.settings, takeLine(lines));
    }
    requireSaves(project);
}

void fuzzMeshScreening(const std::string& bytes) {
    screenMeshFile(bytes,
                   bytes.starts_with("ply") ? ".ply" : (bytes.starts_with('v') ? ".obj" : ".stl"));
}

/// The first three lines are a survey kit's key, and the rest are the answers.
void fuzzAnswers(const std::string& bytes) {
    const std::string text = decodeText(bytes);
    std::string_view answers = text;
    std::string key;
    for (int line = 0; line < 3; ++line) {
        key.append(takeLine(answers)) += '\n';
    }
    requireSaves({.responses = parseKitAnswers(answers, parseKitKey(key)).byRide.begin()->second});
}

void fuzzLimits(const std::string& bytes) {
    Project project;
    project.settings.safety.limits = limitsFromJson(decodeText(bytes));
    requireSaves(project);
}

FuzzTarget chosenFuzzTarget() {
    const std::map<std::string_view, FuzzTarget> targets{
        {"lines", [](const std::string& bytes) { fuzzedLines(bytes); }},
        {"columns", fuzzColumns},
        {"import", fuzzTrackImport},
        {"park", fuzzParkImport},
        {"terrain", fuzzSiteImport<SiteFile::Terrain>},
        {"boundary", fuzzSiteImport<SiteFile::Boundary>},
        {"grid", [](const std::string& bytes) { parseEsriGrid(decodeText(bytes)).heightAt({}); }},
        {"height-map", [](const std::string& bytes) { parseRawHeights(bytes).heightAt({}); }},
        {"cloud", fuzzCloud},
        {"recording", [](const std::string& bytes) { parseRecording(decodeText(bytes)); }},
        {"limits", fuzzLimits},
        {"answers", fuzzAnswers},
        {"settings", fuzzSettings},
        {"mesh", fuzzMeshScreening},
        {"fbx", [](const std::string& bytes) { withFbxListsEnded(bytes); }},
        {"project",
         [](const std::string& bytes) { requireSaves(projectFromJson(decodeText(bytes))); }}};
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

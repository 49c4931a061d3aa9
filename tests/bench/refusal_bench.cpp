// Files that are as large as their readers allow, and absurd or damaged. Each is to be refused
// within a second and a gigabyte.
#include "core/io/analysis/limits_file.h"
#include "core/io/analysis/recording.h"
#include "core/io/files.h"
#include "core/io/imports/site_import.h"
#include "core/io/imports/track_import.h"
#include "core/io/project_file.h"
#include "core/io/text/strings.h"
#include "core/math/random.h"
#include "tests/bench/bench_support.h"
#include "tests/support/sample_tracks.h"
#include "tests/support/test_files.h"

#include <benchmark/benchmark.h>
#include <fmt/core.h>
#include <sys/resource.h>

namespace camelback {
namespace {

using namespace std::string_literals;
using FilePath = std::filesystem::path;

constexpr std::size_t megabyte = 1U << 20U;
constexpr std::size_t fullText = 63 * megabyte;
constexpr std::size_t fullMesh = 127 * megabyte;
constexpr std::size_t fullProject = 255 * megabyte;
constexpr std::size_t nearlyAMillion = 990'000;
// Just under the counts at which a text or a table is refused unread.
constexpr std::size_t manyLines = 17'000'000;
constexpr std::size_t manyCells = 15'000'000;
constexpr std::size_t fullGrid = std::size_t{4097} * 4097;

std::string times(std::size_t count, std::string_view piece) {
    std::string text;
    text.reserve(count * piece.size());
    for (std::size_t i = 0; i < count; ++i) {
        text += piece;
    }
    return text;
}

std::string filling(std::size_t bytes, std::string_view piece) {
    return times(bytes / piece.size(), piece);
}

/// Rows of three numbers, each up to `reach` from 0.
std::string randomRows(double reach) {
    Random random(1);
    std::string text;
    for (std::size_t i = 0; i < 3 * nearlyAMillion; ++i) {
        text += fmt::format("{:.6f}{}", random.uniform(-reach, reach), i % 3 == 2 ? '\n' : ',');
    }
    return text;
}

/// Short lines that meet nowhere.
std::string looseObjLines() {
    std::string text;
    for (std::size_t i = 0; i < nearlyAMillion; ++i) {
        text += fmt::format("v {} 1e7 0\n{}", i * 7919 % nearlyAMillion, i % 2 ? "l -1 -2\n" : "");
    }
    return text;
}

std::string nested(std::string_view open, std::string_view close) {
    return times(nearlyAMillion, open) + times(nearlyAMillion, close);
}

std::string inDrawing(const std::string& entities) {
    return "0\nSECTION\n2\nENTITIES\n" + entities;
}

std::string inGrid(const std::string& heights) {
    return "ncols 4097\nnrows 4097\nxllcorner 0\nyllcorner 0\ncellsize 1\n" + heights;
}

std::string inProject(const std::string& sections) {
    return R"({"format":"camelback-project","version":1,"name":"","notes":"","settings":{},)" +
           sections;
}

std::string inPly(std::string_view vertices, const std::string& body) {
    return fmt::format("ply\nformat ascii 1.0\nelement vertex {}\nproperty float x\nproperty float "
                       "y\nproperty float z\nend_header\n{}",
                       vertices, body);
}

void asTrack(const FilePath& path) {
    importTrack(path, {}, {});
}
void asTerrain(const FilePath& path) {
    importTerrain(path, {}, {});
}
void asObstacle(const FilePath& path) {
    importObstacle(path, {}, {});
}
void asRecording(const FilePath& path) {
    readRecording(path);
}
void asLimits(const FilePath& path) {
    loadLimits(path);
}
void asProject(const FilePath& path) {
    loadProject(path);
}

struct BadFile {
    std::string name; ///< Its extension may choose the format.
    void (*read)(const FilePath&);
    std::string (*bytes)();
};

// clang-format off
const std::vector<BadFile> badFiles{
    {"line-feeds.csv", asTrack, [] { return filling(fullText, "\n"); }},
    {"commas.csv", asTrack, [] { return "1,2,3\n" + times(manyCells / 200, times(200, ",") + "\n"); }},
    {"comments.csv", asTrack, [] { return "1,2,3\n" + times(2'900'000, "# a comment, 1, 2\n"); }},
    {"quotes.csv", asTrack, [] { return "1,2,3\n" + times(manyCells / 100, times(100, "\"a\",") + "\n"); }},
    {"words.csv", asTrack, [] { return "1,2,3\n" + times(manyCells / 100, times(100, "1a,") + "\n"); }},
    {"one-heading.csv", asTrack, [] { return filling(fullText, "a_") + ",b,c\n1,2,3\n"; }},
    {"code-page.csv", asTrack, [] { return filling(fullText, "\x80"); }},
    {"utf-16.csv", asTrack, [] { return filling(fullText, "1\0,\0002\0\r\0\n\0"s); }},
    {"too-many-rows.csv", asTrack, [] { return filling(fullText, "1,2,3\n"); }},
    {"whole-numbers.csv", asTrack, [] { return times(nearlyAMillion, times(16, "123,") + "\n"); }},
    {"bad-last-row.csv", asTrack, [] {
         return "x;y;z;ux;uy;uz\n" + times(nearlyAMillion, times(6, "1.234,567;") + "\n") + "1;2;x"; }},
    {"point-cloud.csv", asTrack, [] { return randomRows(1000.0); }},
    {"off-the-globe.csv", asTrack, [] { return "lat,lon,alt\n" + randomRows(1.0) + "99,0,0"; }},
    {"far-apart.csv", asTerrain, [] { return randomRows(1e9); }},
    {"nested.kml", asTrack, [] { return "<kml>" + nested("<a>", "</a>") + "</kml>"; }},
    {"empty-lists.kml", asTrack, [] { return "<kml>" + filling(fullText, "<coordinates/>") + "</kml>"; }},
    {"long-name.kml", asTrack, [] {
         return "<kml><Placemark><name>" + filling(megabyte, "n") + "</name>" +
                times(nearlyAMillion, "<coordinates>1,2 1,2</coordinates>") + "</Placemark></kml>"; }},
    {"many-owners.gpx", asTrack, [] {
         return "<gpx>" + times(nearlyAMillion / 2, R"(<wpt lat="1" lon="1"/><a><wpt lat="99" lon="1"/></a>)") + "</gpx>"; }},
    {"cut-short.gpx", asTrack, [] { return "<gpx>" + filling(fullText, R"(<trkpt lat="50.123456" lon="9.123456"><ele>100.5</ele></trkpt>)"); }},
    {"bad-last-vertex.nl2elem", asTrack, [] {
         return "<root>" + times(700'000, "<vertex><x>1</x><y>2</y><z>3</z></vertex>") + "<vertex/></root>"; }},
    {"nested.geojson", asTrack, [] { return R"({"type":)" + nested("[", "]") + "}"; }},
    {"numbers.geojson", asTrack, [] { return R"({"type":"Point","coordinates":[)" + times(11'000'000, "1.25,") + "1]}"; }},
    {"bad-last-point.geojson", asTrack, [] {
         return R"({"type":"LineString","coordinates":[)" + times(nearlyAMillion, "[9.123456,50.123456,100.5],") + "[1]]}"; }},
    {"cut-short.dxf", asTrack, [] { return inDrawing(times(manyLines / 2, "0\nA\n")); }},
    {"one-entity.dxf", asTrack, [] { return inDrawing("0\nLINE\n" + times(manyLines / 2, "1\n\n")); }},
    {"circles.dxf", asTrack, [] { return inDrawing(times(manyLines / 4, "0\nCIRCLE\n40\n1\n")); }},
    {"lines.dxf", asTrack, [] { return inDrawing(filling(fullText, "0\nLWPOLYLINE\n")); }},
    {"loose-lines.obj", asTrack, looseObjLines},
    {"comments.obj", asTrack, [] { return times(manyLines, "#\n"); }},
    {"bad-last-height.asc", asTerrain, [] { return inGrid(times(fullGrid - 1, "1,5 ").substr(0, fullText) + " x"); }},
    {"no-data.asc", asTerrain, [] { return inGrid(times(fullGrid, "nan ").substr(0, fullText)); }},
    {"comments.asc", asTerrain, [] { return times(manyLines / 250, times(250, "\n") + "#"); }},
    {"endless-header.asc", asTerrain, [] { return filling(fullText, "dx 1\n"); }},
    {"not-square.r16", asTerrain, [] { return filling(fullText, "abc"); }},
    {"too-many-faces.obj", asObstacle, [] { return "v 0 0 0\nv 1 0 0\nv 0 1 0\n" + filling(fullMesh, "f 1 2 3\n"); }},
    {"one-face.obj", asObstacle, [] { return "v 0 0 0\nv 1 0 0\nv 0 1 0\nf" + filling(fullMesh, " 1 2 3"); }},
    {"no-faces.obj", asObstacle, [] { return filling(fullMesh, "v 0 0 0\n"); }},
    {"too-many-faces.stl", asObstacle, [] { return times(80, " ") + "\xa0\x25\x26\0"s + times(2'500'000, times(50, "\1")); }},
    {"absurd-count.ply", asObstacle, [] { return inPly("2000000000", "0 0 0\n"); }},
    {"no-faces.ply", asObstacle, [] { return inPly("20000000", times(20'000'000, "0 0 0\n")); }},
    {"nested.gltf", asObstacle, [] { return R"({"asset":)" + nested("[", "]") + "}"; }},
    {"absurd-count.gltf", asObstacle, [] {
         return R"({"asset":{"version":"2.0"},"scene":0,"scenes":[{"nodes":[0]}],"nodes":[{"mesh":0}],
             "meshes":[{"primitives":[{"attributes":{"POSITION":0}}]}],"accessors":[{"componentType":5126,
             "type":"VEC3","count":300000000,"sparse":{"count":0}}]})"s; }},
    {"nested.dae", asObstacle, [] {
         return "<COLLADA><library_visual_scenes><visual_scene>" + nested("<node>", "</node>") +
                "</visual_scene></library_visual_scenes></COLLADA>"; }},
    {"nested.fbx", asObstacle, [] { return "; FBX 7.4.0\n" + nested("A: {\n", "}\n"); }},
    {"noise.3ds", asObstacle, [] { return filling(fullMesh, "MM\6\0\0\0"s); }},
    {"bad-last-log.csv", asRecording, [] { return "t,x,y,z\n" + times(nearlyAMillion, times(4, "0.1234567890123,") + "\n") + "1,2,3,x"; }},
    {"numbers.json", asLimits, [] { return R"({"lateral":[)" + filling(megabyte - 20, "1,") + "1]}"; }},
    {"nested.coaster.json", asProject, [] { return inProject(R"("a":)" + filling(fullProject, "[")); }},
    {"spaces.coaster.json", asProject, [] { return inProject(filling(fullProject, " ") + "}"); }},
    {"too-many-values.coaster.json", asProject, [] { return inProject(R"("a":[)" + filling(fullProject, "1,")); }},
    {"cut-short.coaster.json", asProject, [] { return inProject(R"("survey":{"plan_image":{"file":")" + filling(fullProject, "A")); }},
    {"bad-image.coaster.json", asProject, [] { return inProject(R"("survey":{"plan_image":{"file":")" + filling(fullProject, "A") + "!!!!\"}}}"); }},
    {"many-keys.coaster.json", asProject, [] {
         std::string object = "{";
         for (int key = 0; key < 1900; ++key) { object += fmt::format(R"("key{:04}":0,)", key); }
         return inProject(R"("a":[)" + times(2500, object + R"("":0},)") + "0]}"); }},
    {"too-many-nodes.coaster.json", asProject, [] {
         const std::string points = "[" + times(nearlyAMillion, "[123.4567890123456,23.45678901234567,3.456789012345678],") + "[0,0,0]]";
         return inProject(R"("track":{"closed":true,"entry_speed_mps":1,"zones":[],"nodes":)" + points + R"(,"ups":)" + points + "}}"); }},
};
// clang-format on

rusage usageOf(int who) {
    rusage usage{};
    getrusage(who, &usage);
    return usage;
}

/// Of this process and of its children, in which meshes are read.
double processorSeconds() {
    double seconds = 0.0;
    for (const rusage& usage : {usageOf(RUSAGE_SELF), usageOf(RUSAGE_CHILDREN)}) {
        for (const timeval& time : {usage.ru_utime, usage.ru_stime}) {
            seconds += static_cast<double>(time.tv_sec) + 1e-6 * static_cast<double>(time.tv_usec);
        }
    }
    return seconds;
}

/// The time shown is processor time.
void refuse(benchmark::State& state, const BadFile& file) {
    const ScratchFolder folder;
    const FilePath path = folder / file.name;
    std::ofstream(path, std::ios::binary) << file.bytes();
    std::string message;
    state.counters["peak_mb"] = peakMegabytesOf([&] {
        for ([[maybe_unused]] auto round : state) {
            const double start = processorSeconds();
            message = errorFrom([&] { file.read(path); });
            state.SetIterationTime(processorSeconds() - start);
        }
    });
    state.counters["largest_child_so_far_mb"] =
        static_cast<double>(usageOf(RUSAGE_CHILDREN).ru_maxrss) / 1024.0;
    if (message.empty()) {
        state.SkipWithError("it was not refused");
        return;
    }
    constexpr std::size_t shownLetters = 60;
    state.SetLabel(std::string(cutTo(shownLetters, message.substr(message.find(": ") + 2))));
}

[[maybe_unused]] const bool badFilesRegistered = [] {
    for (const BadFile& file : badFiles) {
        benchmark::RegisterBenchmark(("refuse/" + file.name).c_str(), refuse, file)
            ->Iterations(1)
            ->UseManualTime()
            ->Unit(benchmark::kMillisecond);
    }
    return true;
}();

} // namespace
} // namespace camelback

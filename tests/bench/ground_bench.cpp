#include "core/io/files.h"
#include "core/io/imports/site_import.h"
#include "core/math/random.h"
#include "tests/bench/bench_support.h"
#include "tests/support/test_files.h"

#include <sys/resource.h>

#include <algorithm>
#include <cstdlib>

namespace camelback {
namespace {

/// Runs `import`, and counts the memory of this program and of the largest reader that it started.
void measureGround(benchmark::State& state, const std::function<SiteImport()>& import) {
    SiteImport result;
    state.counters["peak_mb"] = peakMegabytesOf([&] { result = import(); });
    for ([[maybe_unused]] auto round : state) {
        result = import();
    }
    rusage children{};
    getrusage(RUSAGE_CHILDREN, &children);
    state.counters["child_mb"] = static_cast<double>(children.ru_maxrss) / 1024.0;
    state.counters["cell_m"] = result.project.survey.terrain->cell;
}

/// 10,000 by 10,000 heights a metre apart, compressed in strips or in tiles.
void cropGeoTiff(benchmark::State& state, const char* layout) {
    const ScratchFolder folder;
    std::string grid = "ncols 200\nnrows 200\nxllcorner 500000\nyllcorner 5400000\ncellsize 50\n";
    Random random(1);
    for (int i = 0; i < 200 * 200; ++i) {
        grid += fmt::format("{:.2f} ", random.uniform(100.0, 120.0));
    }
    writeFileAtomically(folder / "seed.asc", grid);
    const std::string command = fmt::format(
        "cd '{}' && gdal_translate -q --config GDAL_CACHEMAX 16 -a_srs EPSG:25832 -r bilinear "
        "-outsize 10000 10000 -co COMPRESS=DEFLATE -co ZLEVEL=1 -co {} seed.asc county.tif",
        folder.path().string(), layout);
    if (std::system(command.c_str()) != 0) {
        state.SkipWithError("gdal_translate failed");
        return;
    }
    const SiteImportOptions options{
        .crop = CropInFile{{{507'000.0, 5'402'000.0}, {507'800.0, 5'402'600.0}}}};
    measureGround(state, [&] { return importTerrain(folder / "county.tif", options, {}); });
}

/// A LAS 1.2 file of a square kilometre, with a third of its points in trees.
std::string cloudOf(std::uint32_t count) {
    constexpr std::uint16_t headerSize = 227;
    constexpr std::uint16_t recordSize = 20;
    std::string bytes = "LASF";
    bytes.resize(headerSize + std::size_t{count} * recordSize);
    const auto put = [&bytes](std::size_t at, auto value) {
        std::copy_n(reinterpret_cast<const char*>(&value), sizeof(value), &bytes[at]);
    };
    put(24, std::array<std::uint8_t, 2>{1, 2});
    put(94, headerSize);
    put(96, std::uint32_t{headerSize});
    put(105, recordSize);
    put(107, count);
    put(131, std::array{0.01, 0.01, 0.01, 500e3, 5400e3, 0.0, 501e3, 500e3, 5401e3, 5400e3});
    Random random(1);
    for (std::size_t i = 0; i < count; ++i) {
        const Vec2 place{random.uniform(0.0, 1000.0), random.uniform(0.0, 1000.0)};
        const bool isTree = i % 3 == 0;
        put(headerSize + i * recordSize,
            glm::ivec3(100.0 * Vec3(place, 100.0 + 5.0 * std::sin(place.x / 40.0) +
                                               (isTree ? 12.0 : 0.0))));
        put(headerSize + i * recordSize + 15, static_cast<std::uint8_t>(isTree ? 5 : 2));
    }
    return bytes;
}

void loadCloud(benchmark::State& state) {
    const ScratchFolder folder;
    writeFileAtomically(folder / "cloud.las", cloudOf(5'000'000));
    measureGround(state, [&] {
        return importTerrain(folder / "cloud.las", {.coordinates = {.system = "EPSG:25832"}}, {});
    });
}

BENCHMARK(loadCloud)->Apply(inMilliseconds);
BENCHMARK_CAPTURE(cropGeoTiff, tiles, "TILED=YES")->Apply(inMilliseconds);
BENCHMARK_CAPTURE(cropGeoTiff, strips, "TILED=NO")->Apply(inMilliseconds);

} // namespace

} // namespace camelback

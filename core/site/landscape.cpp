#include "core/site/landscape.h"

#include "core/math/noise.h"
#include "core/math/parallel.h"
#include "core/math/random.h"
#include "core/site/craters.h"
#include "core/site/erosion.h"

namespace camelback {
namespace {

/// The finest layer is a sixteenth of a hill across, which the usual grid still resolves.
constexpr int hillOctaves = 5;
/// Gradient noise is 0 on its lattice; this keeps the origin, where rides stand, off it.
constexpr Vec2 hillOffset{0.37, 0.61};

enum LandscapeStream : std::uint64_t { HillStream, CraterStream, RainStream };

Terrain emptyGrid(const LandscapeSettings& settings) {
    Terrain terrain;
    terrain.origin = Vec2(-0.5 * settings.size);
    terrain.cell = settings.size / settings.resolution;
    terrain.columns = settings.resolution + 1;
    terrain.rows = terrain.columns;
    terrain.heights.resize(terrain.indexOf(0, terrain.rows));
    return terrain;
}

void raiseHills(Terrain& terrain, const LandscapeSettings& settings, std::uint64_t seed) {
    parallelFor(static_cast<std::size_t>(terrain.rows), [&](std::size_t index) {
        const int row = static_cast<int>(index);
        for (int column = 0; column < terrain.columns; ++column) {
            const Vec2 point = terrain.placeOf(column, row) / settings.hillSize + hillOffset;
            terrain.heights[terrain.indexOf(column, row)] =
                static_cast<float>(layeredNoise(seed, point, hillOctaves, settings.roughness));
        }
    });
}

void scaleToRelief(Terrain& terrain, double relief) {
    const auto [lowest, highest] = std::ranges::minmax(terrain.heights);
    const Range heights{lowest, highest};
    const double scale = heights.size() > 0.0 ? relief / heights.size() : 0.0;
    for (float& height : terrain.heights) {
        height = static_cast<float>((height - heights.middle()) * scale);
    }
}

} // namespace

Terrain buildLandscape(const LandscapeSettings& settings) {
    const auto seed = static_cast<std::uint64_t>(settings.seed);
    Terrain terrain = emptyGrid(settings);
    if (settings.relief > 0.0) {
        raiseHills(terrain, settings, mixSeed(seed, HillStream));
        scaleToRelief(terrain, settings.relief);
    }
    for (const Crater& crater : drawCraters(settings, mixSeed(seed, CraterStream))) {
        dig(terrain, crater);
    }
    erode(terrain, settings.erosion, mixSeed(seed, RainStream));
    return terrain;
}

std::vector<Basin> basinsOf(const LandscapeSettings& settings) {
    const std::vector<Crater> hollows =
        drawCraters(settings, mixSeed(static_cast<std::uint64_t>(settings.seed), CraterStream));
    std::vector<Basin> basins;
    for (const Crater& hollow :
         std::span(hollows).last(static_cast<std::size_t>(settings.basins))) {
        basins.push_back({hollow.centre, hollow.knots.back().radius});
    }
    return basins;
}

} // namespace camelback

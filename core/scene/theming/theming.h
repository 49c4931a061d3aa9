#pragma once

#include "core/math/names.h"
#include "core/math/scalar.h"
#include "core/math/shared.h"
#include "core/math/triangle_mesh.h"

#include <string>

namespace camelback {

/// How rockwork and ivy are made.
struct ThemingSettings {
    int seed = 1;
    double roughness = 0.9;         ///< How far the noise moves a rock face.
    double featureSize = 7.0;       ///< Across the coarsest of that noise.
    double cell = 0.4;              ///< Between the points of the rock's mesh.
    double wallThickness = 3.5;     ///< Around a tunnel.
    double caveTemperatureC = 10.0; ///< Of bare rock and brick under a roof.
    double gradientC = 0.0;         ///< Warmer by this much at the far end of a tunnel.
    double icicleLength = 1.6;
    double hangingPlantLength = 1.8;
    double routeWidth = 1.4;
    double ivyReach = 12.0;    ///< The length of a fully grown main stem.
    double ivyBranching = 0.6; ///< From 0, one stem, to 1, a thicket.
    double leafSize = 0.24;

    bool operator==(const ThemingSettings&) const = default;
};

enum class RockSurface : std::uint8_t { Rock, Brick, Ice, Snow, Planted };

constexpr std::array<Named<RockSurface>, 5> rockSurfaceNames{{{RockSurface::Rock, "rock"},
                                                              {RockSurface::Brick, "brick"},
                                                              {RockSurface::Ice, "ice"},
                                                              {RockSurface::Snow, "snow"},
                                                              {RockSurface::Planted, "plants"}}};

/// A span of track that runs through rock.
struct Tunnel {
    Range span; ///< Along the heartline.
    RockSurface surface = RockSurface::Rock;
    bool walkway = true; ///< Whether a walking route runs beside the track.

    bool operator==(const Tunnel&) const = default;
};

struct RockBox {
    Vec3 base;                ///< The middle of its underside.
    Vec3 size{8.0, 6.0, 8.0}; ///< Along its heading, up, and to its right.
    double headingDeg = 0.0;
    RockSurface surface = RockSurface::Rock;

    bool operator==(const RockBox&) const = default;
};

struct BlockoutMesh {
    TriangleMesh mesh;
    std::vector<RockSurface> surfaces; ///< One for each triangle.

    bool operator==(const BlockoutMesh&) const = default;
};

/// An imported rough shape, scaled and turned about its own origin, which then goes to `origin`.
struct Blockout {
    std::string name;
    Shared<BlockoutMesh> shape;
    Vec3 origin;
    double scale = 1.0;
    double headingDeg = 0.0;

    bool operator==(const Blockout&) const = default;
};

/// A way that people walk, cut through whatever rock it meets.
struct WalkingRoute {
    std::vector<Vec3> points; ///< On the floor; at least two.

    bool operator==(const WalkingRoute&) const = default;
};

/// Where ivy was planted. It takes root on the nearest surface.
struct IvySeed {
    Vec3 position;
    Vec3 normal = worldUp;

    bool operator==(const IvySeed&) const = default;
};

/// What the designer placed.
struct Theming {
    std::vector<Tunnel> tunnels;
    std::vector<RockBox> boxes;
    std::vector<Blockout> blockouts;
    std::vector<WalkingRoute> routes;
    std::vector<IvySeed> ivy;

    bool operator==(const Theming&) const = default;
};

} // namespace camelback

#pragma once

#include "core/scene/scene.h"
#include "core/scene/theming/rock/rock_field.h"
#include "core/scene/theming/theming_site.h"

namespace camelback {

/// What is known of one point of the rock's mesh.
struct FacePoint {
    Vec3 normal;
    RockSurface surface = RockSurface::Rock;
    double openness = 1.0;    ///< The share of its surroundings that is not rock, from 0 to 1.
    double floor = 0.0;       ///< From 0 on a wall or ceiling to 1 where things can lie.
    double temperature = 0.0; ///< In degrees Celsius.
};

/// One body of rock.
struct RockFace {
    TriangleMesh mesh;
    std::vector<FacePoint> points; ///< One for each of the mesh's.
};

/// Temperatures come from the surfaces, the tunnels' gradients, the cave's temperature under a roof
/// and the park's in the open, blurred over a few metres.
RockFace surveyFace(TriangleMesh mesh, const RockField& field, const ThemingSettings& settings,
                    const Climate& climate);

/// Adds the face to `mesh`, with snow, ice, moss and shade baked into its colours.
void paintFace(const RockFace& face, std::uint64_t seed, Mesh& mesh);

/// How bright something is at that openness, as a factor on its colour.
double daylightAt(double openness);
/// The same in a few steps, for tints: exported files need a material for each.
double steppedDaylightAt(double openness);
/// As `FacePoint::openness`, for any place on or just off the face.
double opennessAt(const RockField& field, const Vec3& place, const Vec3& normal);

} // namespace camelback

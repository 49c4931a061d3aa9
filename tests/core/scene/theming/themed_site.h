#pragma once

#include "core/scene/theming/rockwork.h"

namespace camelback {

/// `sampleCircuit` on level ground, in a mild climate.
const ThemingSite& sampleThemingSite();

/// Open ground there, well away from the track.
constexpr Vec3 clearing{0.0, 0.0, 150.0};

/// Empty if the scene has no model of that name.
Model modelNamed(const Scene& scene, std::string_view name);

TriangleMesh rockOf(const Rockwork& rockwork);

/// Every edge is run along exactly once in each direction, and there is at least one.
bool isWatertight(const TriangleMesh& mesh);

/// Positive if the triangles face outward.
double volumeOf(const TriangleMesh& mesh);

/// How many triangles of a scene's models enter the rider envelope.
int trianglesInEnvelope(const Scene& scene);

} // namespace camelback

#pragma once

#include "core/math/triangle_mesh.h"
#include "core/site/terrain.h"

#include <functional>
#include <span>

namespace camelback {

// Ways to a `Terrain`. Until `fillHoles`, a height that is not known is NaN.

/// The most cells along a side of imported ground; finer sources are resampled.
constexpr int mostTerrainCells = 1024;
constexpr double widestTerrain = 200'000.0;

/// Unknown ground over `box`, with cells as near `cell` as `mostTerrainCells` allows. Throws
/// `Error` if the box has no area, or is wider than `widestTerrain`.
Terrain blankTerrain(const PlanBox& box, double cell);

/// Sets each height to what `heightAt` gives for its place.
void sampleHeights(Terrain& terrain, const std::function<double(const Vec2&)>& heightAt);

/// The top of the mesh, wherever it covers the ground within `box`.
Terrain terrainUnder(const TriangleMesh& mesh, const PlanBox& box);

/// Smooth ground through scattered points.
Terrain terrainThrough(std::span<const Vec3> points);

/// The mean of the places whose heights are known. Throws `Error` if there are none.
Vec2 centreOfKnown(const Terrain& terrain);

/// Carries the ground smoothly across unknown heights, and returns how many there were.
std::size_t fillHoles(Terrain& terrain);

} // namespace camelback

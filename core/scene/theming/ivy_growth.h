#pragma once

#include "core/math/triangle_tree.h"
#include "core/scene/theming/theming.h"

#include <functional>

namespace camelback {

/// A stem's middle keeps this far from the surface, and no stem is thicker.
constexpr double ivyRadius = 0.05;

struct IvyNode {
    Vec3 position;
    Vec3 normal;      ///< Away from the surface.
    double age = 0.0; ///< The length of stem between here and the root.
};

/// Each stem starts at the root, or at a node of an earlier stem.
using IvyStem = std::vector<IvyNode>;

struct IvyPlant {
    std::vector<IvyStem> stems; ///< The main ones first.
};

/// What ivy grows over, and where it must not go.
struct IvyHabitat {
    const TriangleTree& surfaces;
    std::function<bool(const Vec3&)> isForbidden;
    /// A plant stops branching at half of this many nodes, and stops growing at all of them.
    std::size_t mostNodes = 6000;
};

/// The fully grown plant that takes root nearest to `seed`. It has no stems if there is no surface
/// near the seed or below it.
IvyPlant growIvy(const IvySeed& seed, const IvyHabitat& habitat, const ThemingSettings& settings,
                 std::uint64_t stream);

/// How far from its seed a plant can reach.
double ivyRange(const ThemingSettings& settings);

} // namespace camelback

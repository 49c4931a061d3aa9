#pragma once

#include "core/math/vec.h"

#include <array>
#include <vector>

namespace camelback {

constexpr double metresPerMm = 1e-3;
constexpr double pascalsPerKpa = 1e3;
constexpr double pascalsPerMpa = 1e6;
constexpr double steelPoisson = 0.3;

/// What the analysis knows of a cross-section. Of each pair, x is for bending sideways, about the
/// beam's up, and y for bending up and down.
struct BeamSection {
    double area = 0.0;
    Vec2 inertia;
    double torsionConstant = 0.0;
    double modulus = 0.0; ///< A moment that bends it up and down, over the greatest stress.
    /// The places at which stress is found: how much of each moment counts there, over `modulus`.
    std::array<Vec2, 4> fibres;
    double torsionModulus = 0.0; ///< Torque over the greatest shear stress.
    double steelArea = 0.0;      ///< For its weight: with ties and lacing, which carry no span.
    double dragWidth = 0.0;      ///< The width that it shows the wind, times its drag coefficient.
};

/// A straight elastic beam, rigidly joined to its nodes.
struct Beam {
    std::size_t from = 0;
    std::size_t to = 0;
    std::size_t section = 0;
    Vec3 up; ///< A unit vector at right angles to it.
};

/// A space frame, in newtons and metres.
struct FrameModel {
    std::vector<Vec3> nodes;
    std::vector<Beam> beams;
    std::vector<BeamSection> sections;
    std::vector<std::size_t> anchors; ///< Nodes that can neither move nor turn.
    double youngsModulus = 0.0;

    double shearModulus() const { return youngsModulus / (2.0 * (1.0 + steelPoisson)); }
    double lengthOf(const Beam& beam) const { return distance(nodes[beam.from], nodes[beam.to]); }
};

struct Wrench {
    Vec3 force;
    Vec3 moment;
};

struct NodeLoad {
    std::size_t node = 0;
    Wrench wrench;
};

/// Loads that act together. A node may come more than once.
using LoadCase = std::vector<NodeLoad>;

struct BeamForces {
    double axial = 0.0; ///< Positive in tension.
    double torque = 0.0;
    std::array<Vec2, 2> bending; ///< At each end, paired as a section's figures are.
};

/// What one load case does.
struct FrameResponse {
    std::vector<Vec3> movements; ///< Of each node.
    std::vector<Vec3> turns;     ///< Of each node, in radians about the axes.
    std::vector<BeamForces> beams;
    std::vector<Wrench> anchorLoads; ///< What the frame puts on each anchor.
};

} // namespace camelback

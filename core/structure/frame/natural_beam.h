#pragma once

#include "core/structure/frame/frame_model.h"

#include <Eigen/Core>

namespace camelback {

/// Of a node: three movements, then three turns.
constexpr int freedoms = 6;

using BeamMatrix = Eigen::Matrix<double, 2 * freedoms, 2 * freedoms>;

/// A beam in its six natural deformations: stretch, twist, and each end's turn away from the chord,
/// about the beam's up and then about its right.
struct NaturalBeam {
    /// From the movements and turns of both nodes.
    Eigen::Matrix<double, freedoms, 2 * freedoms, Eigen::RowMajor> deformations;
    /// From those to the forces that go with them.
    Eigen::Matrix<double, freedoms, 2 * freedoms, Eigen::RowMajor> forces;
};

NaturalBeam naturalBeam(const FrameModel& model, const Beam& beam);

/// What a newton of tension adds to a beam's stiffness, for a cubic deflected shape.
BeamMatrix geometricStiffness(const FrameModel& model, const Beam& beam,
                              const NaturalBeam& natural);

} // namespace camelback

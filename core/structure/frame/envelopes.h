#pragma once

#include "core/math/progress.h"
#include "core/math/scalar.h"
#include "core/structure/frame/frame_solver.h"
#include "core/structure/structure_settings.h"

namespace camelback {

/// The winds along X and along Z. That from any other side is a mix of the two.
using WindCases = std::array<LoadCase, 2>;

/// All that loads a frame, without factors.
struct FrameLoads {
    LoadCase dead;
    WindCases windInUse;
    WindCases storm;
};

/// The sizes of a beam's forces, each at its worst and at the worse end.
struct BeamActions {
    double axial = 0.0;
    double torque = 0.0;
    double bending = 0.0; ///< The stress at the worst fibre, times the section's modulus.
};

/// What a beam has to bear, with all factors.
struct BeamDemand {
    BeamActions inUse;
    BeamActions inStorm;
    BeamActions range; ///< From least to most as a train passes.
    double compression = 0.0;
};

/// What a footer has to bear, with the train's dynamic factors but no partial factor.
struct FooterLoads {
    double dead = 0.0; ///< Downward, from the structure's own weight.
    double mostDown = 0.0;
    double mostUp = 0.0; ///< 0 if it is never lifted.
    double mostShear = 0.0;
    double mostMoment = 0.0; ///< About a level axis.
};

/// Gathers a footer's greatest loads: in use, the train with the wind, and in a storm, wind alone.
class FooterEnvelope {
public:
    using Winds = std::array<Wrench, 2>;

    FooterEnvelope(const Wrench& dead, const Winds& inUse, const Winds& storm);

    void addTrain(const Wrench& train, double factor);
    FooterLoads loads() const;

private:
    Wrench m_dead;
    Winds m_inUse;
    Winds m_storm;
    Range m_down;
    double m_shearSquared = 0.0;
    double m_momentSquared = 0.0;
};

struct FrameEnvelopes {
    std::vector<BeamDemand> beams;
    std::vector<FooterLoads> anchors;
    std::vector<double> deflections; ///< Each node's farthest move under the train alone.
};

/// The worst of the train at each of its positions with the wind in use, and of a storm.
FrameEnvelopes envelopesOf(const FrameModel& model, const FrameLoads& loads,
                           std::span<const LoadCase> train, const StructureSettings& settings,
                           const Progress& progress = {});

} // namespace camelback

#pragma once

#include "core/structure/frame/frame_model.h"

#include <functional>
#include <memory>
#include <span>

namespace camelback {

/// Linear statics of a frame of Euler-Bernoulli beams. It factorises the stiffness once, after
/// which a load case costs one substitution. It may be used from several threads at once.
class FrameSolver {
public:
    /// `model` must outlive it. Throws `Error` if some part of the frame is not held.
    explicit FrameSolver(const FrameModel& model);
    ~FrameSolver();

    FrameResponse solve(const LoadCase& loads) const;

    /// Quicker than one at a time. `visit` gets the responses in the cases' order.
    void solveEach(std::span<const LoadCase> cases,
                   const std::function<void(const FrameResponse&)>& visit) const;

    /// The factor on `loads` at which the frame as a whole buckles, or `most` if that is less.
    double bucklingFactor(const LoadCase& loads, double most) const;

private:
    class Factored;
    std::unique_ptr<const Factored> m_factored;
};

} // namespace camelback

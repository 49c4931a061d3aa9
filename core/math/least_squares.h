#pragma once

#include <algorithm>
#include <utility>

namespace camelback {

/// How `minimise` goes about its work, and when it stops.
struct Descent {
    int mostSteps = 0;
    double damping = 1.0;             ///< For the first step.
    double dampingAfterFailure = 0.0; ///< The least, once a step has failed.
    double lowEnough = 0.0;           ///< A cost below this needs no further step.
    double slowShare = 1.0; ///< A step that leaves more than this share of the cost is slow.
    int mostSlowSteps = 1;
};

/// Lowers a sum of squares by damped Gauss-Newton steps, starting from `trial`, which has a `cost`.
/// `stepsFrom(trial)` linearises the problem there, and returns a function from a damping to the
/// trial that the damped step leads to. More damping must give a shorter step.
template <typename Trial, typename StepsFrom>
Trial minimise(Trial trial, const StepsFrom& stepsFrom, const Descent& descent) {
    constexpr int mostTries = 5;
    constexpr double dampingFall = 0.3;
    constexpr double dampingRise = 5.0;

    double damping = descent.damping;
    int slowSteps = 0;
    for (int step = 0; step < descent.mostSteps && slowSteps < descent.mostSlowSteps &&
                       trial.cost >= descent.lowEnough;
         ++step) {
        const double before = trial.cost;
        const auto stepWith = stepsFrom(trial);
        for (int tries = 0; tries < mostTries; ++tries) {
            if (Trial next = stepWith(damping); next.cost < before) {
                trial = std::move(next);
                damping *= dampingFall;
                break;
            }
            damping = std::max(damping * dampingRise, descent.dampingAfterFailure);
        }
        slowSteps += static_cast<int>(trial.cost > descent.slowShare * before);
    }
    return trial;
}

} // namespace camelback

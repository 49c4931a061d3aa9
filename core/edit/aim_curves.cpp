#include "core/edit/aim_curves.h"

#include <Eigen/Cholesky>
#include <Eigen/Core>

namespace camelback {
namespace {

constexpr int mostAimings = 6;
/// A radian of direction or roll is as bad as a miss by this many metres.
constexpr double metresPerRadian = 20.0;
constexpr double nearEnough = 0.01;
/// Keeps curves of too few points from being bent far to mend what they cannot.
constexpr double aimDamping = 1e-3;

using PoseMiss = Eigen::Matrix<double, 6, 1>;

PoseMiss missBetween(const Pose& end, const Pose& goal) {
    const Vec3 offset = end.position - goal.position;
    const Vec3 front = metresPerRadian * end.frame.front;
    return {offset.x,
            offset.y,
            offset.z,
            dot(front, goal.frame.up),
            dot(front, goal.frame.right()),
            metresPerRadian * rollBetween(goal.frame, end.frame)};
}

/// The curves with each point but the first raised by its entry in `shifts`, in slight changes.
ForceCurves shiftedBy(ForceCurves curves, const Eigen::VectorXd& shifts) {
    Eigen::Index next = 0;
    const auto shift = [&](Ramp& curve, double unit) {
        for (std::size_t index = 1; index < curve.points.size(); ++index) {
            curve.points[index].y += unit * shifts[next++];
        }
    };
    shift(curves.verticalG, slightForceG);
    shift(curves.lateralG, slightForceG);
    shift(curves.rollRateDps, slightRollRateDps);
    return curves;
}

} // namespace

ForceCurves aimedAt(ForceCurves curves, const Pose& goal,
                    const std::function<Pose(const ForceCurves&)>& endOf) {
    constexpr double nudge = 0.01;
    const Eigen::Index count = std::ssize(curves.verticalG.points) +
                               std::ssize(curves.lateralG.points) +
                               std::ssize(curves.rollRateDps.points) - 3;
    PoseMiss miss = missBetween(endOf(curves), goal);
    Eigen::Matrix<double, 6, Eigen::Dynamic> slopes(6, count);
    for (int aiming = 0; aiming < mostAimings && miss.norm() > nearEnough; ++aiming) {
        for (Eigen::Index point = 0; point < count; ++point) {
            const Pose end = endOf(shiftedBy(curves, nudge * Eigen::VectorXd::Unit(count, point)));
            slopes.col(point) = (missBetween(end, goal) - miss) / nudge;
        }
        Eigen::Matrix<double, 6, 6> normal = slopes.lazyProduct(slopes.transpose());
        normal.diagonal().array() += aimDamping;
        const PoseMiss pull = normal.llt().solve(-miss);
        ForceCurves aimed = shiftedBy(curves, slopes.transpose().lazyProduct(pull));
        const PoseMiss left = missBetween(endOf(aimed), goal);
        if (!(left.norm() < miss.norm())) {
            break;
        }
        curves = std::move(aimed);
        miss = left;
    }
    return curves;
}

} // namespace camelback

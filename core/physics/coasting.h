#pragma once

#include "core/physics/rails.h"
#include "core/physics/train.h"

namespace camelback {

/// The train as one body on its rails. Each car's mass moves `stretch` times as fast as its wheels,
/// so Lagrange's equation for the distance along the rails is
///     mean(stretch²) a = -mean(stretch stretch') v² - g mean(stretch slope) - friction - drag.
class CoastingTrain {
public:
    /// `rails` must outlive it.
    CoastingTrain(const Rails& rails, const Train& train)
        : m_rails(&rails), m_train(train), m_drag(train.dragPerMass()) {}

    struct Accelerations {
        double free = 0.0;    ///< From gravity and the shape of the track.
        double losses = 0.0;  ///< From friction and drag, against the train's way.
        double inertia = 1.0; ///< mean(stretch²): its mass as a drive feels it, over its own.
    };

    Accelerations at(double rail, double speed) const {
        const double speedSquared = square(speed);
        const double front = rail + m_train.carOffset(0);
        double inertia = 0.0;
        double pull = 0.0;
        double wheelLoad = 0.0;
        for (int car = 0; car < m_train.cars; ++car) {
            const RailPoint point = m_rails->at(front - car * m_train.carLength);
            const double whirl = point.stretch * speedSquared;
            inertia += square(point.stretch);
            pull -= whirl * point.stretchRate + gravity * point.stretch * point.skyward.x;
            wheelLoad += std::sqrt(square(gravity * point.skyward.y + whirl * point.spin.z) +
                                   square(gravity * point.skyward.z - whirl * point.spin.y));
        }
        const double airspeed = std::abs(speed) + m_train.headwind;
        const double losses = m_train.rollingFriction * wheelLoad +
                              m_train.cars * m_drag * (airspeed * std::abs(airspeed));
        return {pull / inertia, losses / inertia, inertia / m_train.cars};
    }

private:
    const Rails* m_rails;
    Train m_train;
    double m_drag;
};

} // namespace camelback

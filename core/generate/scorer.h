#pragma once

#include "core/generate/ride_score.h"
#include "core/math/random.h"

namespace camelback {

/// How much of a force's difference from 1 g the pacing leaves, when `progress` is the share of the
/// free ride that has gone by.
double strengthAt(const Preferences& preferences, double progress);

constexpr double pacedG(double verticalG, double strength) {
    return 1.0 + (verticalG - 1.0) * strength;
}

/// The layout's range of vertical g there.
Range pacedRange(const LayoutSettings& layout, double progress);

/// The designer's preferences at one place in the ride, after pacing.
struct PacedPreferences {
    Weights weights;
    double ejectorG = 0.0;
    double floaterG = 0.0;
    double positiveG = 0.0;
    double lateralG = 0.0;
    /// How much of a force's difference from 1 g the pacing leaves.
    double strength = 1.0;
};

/// What is scored of one moment of a ride.
struct Moment {
    double verticalG = 1.0;
    double lateralG = 0.0;
    double speed = 0.0;
    double height = 0.0; ///< Above the lowest that the track could run there.
    Vec3 front;
    Vec3 toHome; ///< From the rider to where the free ride ends.
};

/// Turns moments into scores, for both methods and for the finished ride.
class Scorer {
public:
    explicit Scorer(const Preferences& preferences);

    /// `progress` is the share of the free ride that has gone by.
    PacedPreferences pacedAt(double progress) const;
    /// As above, with each weight strayed by the designer's jitter.
    PacedPreferences pacedAt(double progress, Random& random) const;

    /// The weighted scores that a second of this moment earns.
    Scores rates(const PacedPreferences& paced, const Moment& moment) const;
    double totalRate(const PacedPreferences& paced, const Moment& moment) const;

private:
    /// A falloff ramp as a table, since it is read some million times a layout.
    class Falloff {
    public:
        explicit Falloff(const Ramp& ramp);
        double operator()(double missG) const;

    private:
        static constexpr double widestMissG = 2.0;
        static constexpr std::size_t steps = 200;
        std::array<double, steps + 1> m_scores{};
    };

    Preferences m_preferences;
    Falloff m_ejector;
    Falloff m_floater;
    Falloff m_positive;
    Falloff m_lateral;
};

} // namespace camelback

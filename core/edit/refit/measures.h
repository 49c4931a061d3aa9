#pragma once

#include "core/math/scalar.h"

#include <array>
#include <string_view>

namespace camelback {

/// What a refit keeps under a ceiling all along the track. Each grows as the ride gets worse, so
/// those that need a floor are negated. "Hot" is the full train on a hot day, and "cold" the empty
/// one on a cold day; forces and rates are those of the worst row. Rates are in radians.
enum class Measure {
    HighestG,
    LowestG, ///< Negated.
    RollRate,
    Slowness,  ///< The middle row's kinetic head, negated.
    Steepness, ///< The sine of the dive.
    HotHighestG,
    HotLowestG, ///< Negated.
    HotLateralG,
    HotEllipse, ///< Of vertical and lateral force; 1 is on it.
    HotRollRate,
    HotVerticalOnset,
    HotLateralOnset,
    HotRollAcceleration,
    ColdSlowness,
    Curvature,
    Overturning, ///< The height of the rider's up, negated.
    Righting,    ///< That height.
    Ground,      ///< The heartline's height above the ground, negated.
    Ceiling,     ///< That height.
    Plot,        ///< Its distance inside the boundary and outside keep-outs, negated.
    Obstacle,    ///< Its distance from the nearest one, negated.
    Move,        ///< Its distance from where it was.
    Track,       ///< Its distance from other track, negated.
};

/// Those whose range is the designer's to choose, rather than a matter of safety.
inline constexpr std::array designersMeasures{
    Measure::HighestG, Measure::LowestG, Measure::RollRate, Measure::Slowness, Measure::Steepness};

struct MeasureInfo {
    Measure measure = Measure::HighestG;
    /// An excess that is too small to matter; it sets how stiff the ceiling is.
    double grain = 0.0;
    /// How near to the ceiling it must come for one step to be able to carry it over.
    double watch = 0.0;
    /// What stands in the way when the ceiling is met, as the subject of a sentence.
    std::string_view hindrance;
};

constexpr auto measureInfos = std::to_array<MeasureInfo>({
    {Measure::HighestG, 0.02, 0.5, "the setting max_g"},
    {Measure::LowestG, 0.02, 0.4, "the setting min_g"},
    {Measure::RollRate, radians(1.0), radians(25.0), "the setting roll_rate_dps"},
    {Measure::Slowness, 0.05, 3.0, "the setting lowest_speed_mps"},
    {Measure::Steepness, 0.004, 0.1, "the setting steepest_drop_deg"},
    {Measure::HotHighestG, 0.02, 0.5, "the limit on force into the seat"},
    {Measure::HotLowestG, 0.015, 0.4, "the limit on force out of the seat"},
    {Measure::HotLateralG, 0.02, 0.5, "the limit on lateral force"},
    {Measure::HotEllipse, 0.005, 0.1, "the limit on combined forces"},
    {Measure::HotRollRate, radians(0.7), radians(25.0), "the limit on roll rate"},
    {Measure::HotVerticalOnset, 0.15, 2.0, "the limit on onset"},
    {Measure::HotLateralOnset, 0.15, 2.0, "the limit on lateral onset"},
    {Measure::HotRollAcceleration, 0.15, 3.0, "the jolt of a sudden roll"},
    {Measure::ColdSlowness, 0.02, 3.0, "the speed that a cold train needs over a crest"},
    {Measure::Curvature, 0.002, 0.05, "the tightest radius"},
    {Measure::Overturning, 0.01, 0.3, "the bank that would make another inversion"},
    {Measure::Righting, 0.01, 0.3, "an inversion that must stay one"},
    {Measure::Ground, 0.03, 3.0, "the ground"},
    {Measure::Ceiling, 0.03, 3.0, "the height ceiling"},
    {Measure::Plot, 0.03, 3.0, "the boundary or a keep-out area"},
    {Measure::Obstacle, 0.03, 3.0, "an obstacle"},
    {Measure::Move, 0.05, 3.0, "the limit on how far track may move"},
    {Measure::Track, 0.03, 3.0, "other track"},
});
static_assert(measureInfos.back().measure == static_cast<Measure>(measureInfos.size() - 1));

constexpr const MeasureInfo& infoOf(Measure measure) {
    return measureInfos[static_cast<std::size_t>(measure)];
}

/// A figure for each measure.
class Measures {
public:
    Measures() = default;
    explicit Measures(double each) { m_values.fill(each); }

    double& operator[](Measure measure) { return m_values[static_cast<std::size_t>(measure)]; }
    double operator[](Measure measure) const { return m_values[static_cast<std::size_t>(measure)]; }

private:
    std::array<double, measureInfos.size()> m_values{};
};

/// Beyond any value that a measure takes.
constexpr double noCeiling = 1e9;

} // namespace camelback

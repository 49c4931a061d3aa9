#include "core/physics/figures.h"

#include <functional>

namespace camelback {
namespace {

template <auto Member>
double figureOf(const RideStatistics& statistics) {
    return std::invoke(Member, statistics);
}

} // namespace

std::span<const Figure> figures() {
    using S = RideStatistics;
    using enum FigureGroup;
    static constexpr auto table = std::to_array<Figure>({
        {"length_m", "Length", Shape, Unit::Metres, 0, figureOf<&S::length>},
        {"height_m", "Height", Shape, Unit::Metres, 1, figureOf<&S::height>},
        {"drop_m", "Biggest drop", Shape, Unit::Metres, 1, figureOf<&S::drop>},
        {"drop_angle_deg", "Drop angle", Shape, Unit::Degrees, 0, figureOf<&S::dropAngleDeg>},
        {"drops", "Drops", Shape, Unit::None, 0, figureOf<&S::drops>},
        {"inversions", "Inversions", Shape, Unit::None, 0, figureOf<&S::inversions>},
        {"footprint_m2", "Footprint", Shape, Unit::SquareMetres, 0,
         [](const S& all) { return all.footprint.x * all.footprint.y; }},
        {"top_speed_mps", "Top speed", Motion, Unit::MetresPerSecond, 0, figureOf<&S::topSpeed>},
        {"mean_coasting_speed_mps", "Mean coasting speed", Motion, Unit::MetresPerSecond, 0,
         figureOf<&S::meanCoastingSpeed>},
        {"ride_time_s", "Ride time", Motion, Unit::Seconds, 1, figureOf<&S::rideTime>},
        {"coasting_s", "Coasting time", Motion, Unit::Seconds, 1, figureOf<&S::coastingTime>},
        {"roll_rate_dps", "Fastest roll", Motion, Unit::DegreesPerSecond, 0,
         figureOf<&S::maxRollRateDps>},
        {"max_g", "Highest g", Forces, Unit::G, 2, figureOf<&S::maxG>},
        {"min_g", "Lowest g", Forces, Unit::G, 2, figureOf<&S::minG>},
        {"max_lateral_g", "Lateral g", Forces, Unit::G, 2, figureOf<&S::maxLateralG>},
        {"max_longitudinal_g", "Hardest push", Forces, Unit::G, 2, figureOf<&S::maxLongitudinalG>},
        {"min_longitudinal_g", "Hardest braking", Forces, Unit::G, 2,
         figureOf<&S::minLongitudinalG>},
        {"airtime_s", "Airtime", Time, Unit::Seconds, 1, figureOf<&S::airtime>},
        {"ejector_s", "Ejector airtime", Time, Unit::Seconds, 1, figureOf<&S::ejectorTime>},
        {"floater_s", "Floater airtime", Time, Unit::Seconds, 1, figureOf<&S::floaterTime>},
        {"positive_s", "Above 3 g", Time, Unit::Seconds, 1, figureOf<&S::positiveTime>},
        {"lateral_s", "Over 0.5 g sideways", Time, Unit::Seconds, 1, figureOf<&S::lateralTime>},
    });
    return table;
}

} // namespace camelback

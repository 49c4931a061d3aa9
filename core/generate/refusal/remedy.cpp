#include "core/generate/refusal/remedy.h"

#include "core/generate/space/site_field.h"
#include "core/math/head.h"

#include <fmt/ranges.h>

#include <utility>

namespace camelback {
namespace {

constexpr Range advisedHeights{8.0, 150.0};
constexpr Range advisedLaunchSpeeds{10.0, 70.0};
constexpr Range advisedLengths{100.0, 6000.0};
constexpr double leastAdvisedSpeed = 2.0;
constexpr int mostAdvisedTrains = 12;

constexpr Range ordinaryG{-1.0, 4.8};
constexpr double ordinaryRollRateDps = 150.0;
constexpr Range ordinaryDropDeg{55.0, 90.0};
constexpr double ordinaryLowestSpeed = 7.0;

constexpr double mostUsualWind = 3.0;
constexpr double mostUsualFriction = 0.015;
constexpr double mostNoseDrag = 2.5;
constexpr double mostDragACar = 0.4;

double roundedWithin(Range range, double value, double step) {
    return std::clamp(step * std::round(value / step), range.from, range.to);
}

} // namespace

Remedy& Remedy::head(double metres) {
    LayoutSettings& layout = m_brief.layout;
    if (layout.propulsion == Propulsion::Launch) {
        return move("launch.speed_mps", layout.launchSpeed,
                    roundedWithin(advisedLaunchSpeeds, speedFrom(metres), 1.0), " m/s");
    }
    return move("height_m", layout.height,
                roundedWithin(advisedHeights, metres + reachFromHeart(m_brief), 1.0), " m");
}

Remedy& Remedy::length(double metres) {
    return move("length_m", m_brief.layout.length, roundedWithin(advisedLengths, metres, 10.0),
                " m");
}

Remedy& Remedy::inversions(int count) {
    return this->count("inversions", m_brief.layout.inversions, std::max(count, 0));
}

Remedy& Remedy::lowestSpeed(double speed) {
    double& lowest = m_brief.layout.lowestSpeed;
    return move("lowest_speed_mps", lowest,
                std::min(lowest, std::max(std::floor(speed), leastAdvisedSpeed)), " m/s");
}

Remedy& Remedy::steepestDrop(double angleDeg) {
    return move("steepest_drop_deg", m_brief.layout.steepestDropDeg, angleDeg, "°");
}

Remedy& Remedy::ordinaryLimits() {
    LayoutSettings& layout = m_brief.layout;
    return move("min_g", layout.minG, std::min(layout.minG, ordinaryG.from))
        .move("max_g", layout.maxG, std::max(layout.maxG, ordinaryG.to))
        .move("roll_rate_dps", layout.rollRateLimitDps,
              std::max(layout.rollRateLimitDps, ordinaryRollRateDps), " °/s")
        .steepestDrop(std::clamp(layout.steepestDropDeg, ordinaryDropDeg.from, ordinaryDropDeg.to))
        .lowestSpeed(ordinaryLowestSpeed);
}

Remedy& Remedy::usualChecks() {
    const SafetySettings usual;
    SafetySettings& safety = m_brief.safety;
    return move("checks.onset_advised_gps", safety.onsetAdvisedGps,
                std::max(safety.onsetAdvisedGps, usual.onsetAdvisedGps), " g/s")
        .move("checks.onset_limit_gps", safety.onsetLimitGps,
              std::max(safety.onsetLimitGps, usual.onsetLimitGps), " g/s")
        .move("checks.roll_limit_dps", safety.rollRateLimitDps,
              std::max(safety.rollRateLimitDps, ordinaryRollRateDps), " °/s")
        .move("checks.radius_m", safety.tightestRadius,
              std::min(safety.tightestRadius, usual.tightestRadius), " m")
        .move("checks.crest_speed_mps", safety.crestSpeedAdvised,
              std::min(safety.crestSpeedAdvised, usual.crestSpeedAdvised), " m/s");
}

Remedy& Remedy::usualLosses() {
    Train& train = m_brief.train;
    const double mostDrag = std::ceil(mostDragACar * train.cars + mostNoseDrag);
    return move("train.wind_mps", train.wind, std::min(train.wind, mostUsualWind), " m/s")
        .move("train.drag_area_m2", train.dragArea, std::min(train.dragArea, mostDrag), " m²")
        .move("train.rolling_friction", train.rollingFriction,
              std::min(train.rollingFriction, mostUsualFriction));
}

Remedy& Remedy::siteOfAtLeast(const Vec2& size) {
    Plot& plot = m_brief.site.plot;
    const Vec2 old{plot.length, plot.width};
    const Vec2 wanted = 10.0 * glm::ceil((old.x < old.y ? Vec2(size.y, size.x) : size) / 10.0);
    const auto grown = [](double side, double least) {
        return side > 0.0 ? std::max(side, least) : 0.0;
    };
    if (plot.outline.empty()) {
        move("site.length_m", plot.length, grown(old.x, wanted.x), " m");
        move("site.width_m", plot.width, grown(old.y, wanted.y), " m");
    }
    if (plot.length != old.x && plot.width != old.y) {
        stepFor("site.width_m").phrase.clear();
        stepFor("site.length_m").phrase = fmt::format(
            "raise site.length_m and site.width_m towards {} m and {} m", plot.length, plot.width);
    }
    return *this;
}

Remedy& Remedy::ceiling(double metres) {
    double& ceiling = m_brief.site.plot.ceiling;
    return ceiling > 0.0
               ? move("site.ceiling_m", ceiling, std::max(ceiling, std::ceil(metres)), " m")
               : *this;
}

Remedy& Remedy::freeStation() {
    StationPlacement& station = m_brief.layout.station;
    if (std::exchange(station.fixedPosition, false)) {
        set("station.fixed_position", "false");
    }
    return std::exchange(station.fixedHeading, false) ? set("station.fixed_heading", "false")
                                                      : *this;
}

Remedy& Remedy::anyPlan() {
    return std::exchange(m_brief.layout.plan, PlanShape::Any) == PlanShape::Any
               ? *this
               : set("plan", nameOf(planShapeNames, PlanShape::Any));
}

Remedy& Remedy::anyKinds() {
    for (const ElementKindInfo& kind : namedElementKinds) {
        if (Liking& liking = m_brief.layout.elements.likingFor(kind.value); liking != Liking::May) {
            liking = Liking::May;
            set(fmt::format("element.{}", kind.name), nameOf(likingNames, liking));
        }
    }
    return *this;
}

Remedy& Remedy::order(const std::vector<ElementKind>& kinds) {
    std::vector<ElementKind>& listed = m_brief.layout.elements.order;
    if (kinds == listed) {
        return *this;
    }
    std::vector<std::string_view> names;
    std::ranges::transform(kinds, std::back_inserter(names),
                           [](ElementKind kind) { return infoOf(kind).name; });
    Step& step = stepFor("elements");
    const std::string_view taken = infoOf(*std::ranges::mismatch(listed, kinds).in1).name;
    step.phrase =
        fmt::format("{}take {} off elements", step.phrase.empty() ? "" : step.phrase + ", ", taken);
    step.advice.value = fmt::format("{}", fmt::join(names, ","));
    listed = kinds;
    return *this;
}

Remedy& Remedy::trains(int count) {
    return this->count("operations.trains", m_brief.operations.trains,
                       std::clamp(count, 1, mostAdvisedTrains));
}

Remedy& Remedy::ridersPerHour(double riders) {
    return move("operations.riders_per_hour", m_brief.operations.ridersPerHour,
                10.0 * std::floor(riders / 10.0));
}

std::vector<SettingAdvice> Remedy::advice() const {
    std::vector<SettingAdvice> all;
    std::ranges::transform(m_steps, std::back_inserter(all), &Step::advice);
    return all;
}

std::string Remedy::inWords() const {
    std::vector<std::string> phrases;
    std::ranges::transform(m_steps, std::back_inserter(phrases), &Step::phrase);
    std::erase(phrases, "");
    const std::span others = std::span(phrases).first(phrases.size() - 1);
    return others.empty() ? phrases.back()
                          : fmt::format("{} and {}", fmt::join(others, ", "), phrases.back());
}

Remedy::Step& Remedy::stepFor(std::string_view key, double before) {
    const auto found =
        std::ranges::find_if(m_steps, [&](const Step& step) { return step.advice.key == key; });
    return found != m_steps.end()
               ? *found
               : m_steps.emplace_back(Step{.advice = {std::string(key), {}}, .before = before});
}

Remedy& Remedy::move(std::string_view key, double& setting, double value, std::string_view unit) {
    if (value != setting) {
        Step& step = stepFor(key, std::exchange(setting, value));
        step.advice.value = fmt::format("{}", value);
        step.phrase = fmt::format("{} {} towards {}{}", value > step.before ? "raise" : "lower",
                                  key, value, unit);
    }
    return *this;
}

Remedy& Remedy::count(std::string_view key, int& setting, int value) {
    return std::exchange(setting, value) == value ? *this : set(key, std::to_string(value));
}

Remedy& Remedy::set(std::string_view key, std::string_view value) {
    Step& step = stepFor(key);
    step.advice.value = value;
    step.phrase = fmt::format("set {} to {}", key, value);
    return *this;
}

} // namespace camelback

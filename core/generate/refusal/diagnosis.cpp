#include "core/generate/refusal/diagnosis.h"

#include "core/generate/base/base_shapes.h"
#include "core/generate/base/outbound.h"
#include "core/generate/element_plan.h"
#include "core/generate/estimates.h"
#include "core/math/head.h"

#include <numeric>

namespace camelback {
namespace {

/// A ride gentler than the ordinary one goes farther, and a tighter one is shorter, so only what is
/// this far beyond the estimates is refused untried.
constexpr double surelyTooLong = 1.25;
constexpr double surelyTooShort = 0.6;
/// Within these shares of the estimates, a failed search is put down to the length.
constexpr double likelyTooLong = 0.8;
constexpr double likelyTooShort = 1.4;
/// The shares of all candidates that the site's edge, or the ground, must have stopped to be
/// blamed.
constexpr double blamedBoundaryShare = 0.2;
constexpr double blamedGroundShare = 0.6;
/// A lap is between these many times as long as its guide line.
constexpr Range lapPerLine{1.0, 2.2};
constexpr double easyLapPerLine = 1.25;

constexpr double topHatDropDeg = 75.0;

/// The factors by which remedies try a little more, and much more.
constexpr double smallStep = 1.2;
constexpr double largeStep = 1.5;

/// What is known of a brief, and the remedies that more than one diagnosis shares.
class Case {
public:
    explicit Case(const Remedy& asked)
        : m_asked(asked), m_brief(briefForSeed(asked.brief())), m_layout(m_brief.layout),
          m_head(startingHead(m_brief)) {}

    std::optional<Diagnosis> impossibility() const {
        const double top = m_layout.height + reachFromHeart(m_brief);
        const double ceiling = m_brief.site.plot.ceiling;
        if (m_layout.propulsion == Propulsion::Lift && ceiling > 0.0 && top > ceiling) {
            const double under =
                ceiling - 2.0 * reachFromHeart(m_brief) - m_layout.heightSpread - 1.0;
            return {{"the lift and its riders would pass the ceiling",
                     {remedy().ceiling(top + 0.1 * m_head + 1.0), remedy().head(under)}}};
        }
        if (comfortableEndHead(m_brief) > m_head + 1.0) {
            return {{"the train would never be faster than its lowest speed",
                     {remedy().lowestSpeed(0.35 * speedFrom(std::max(m_head, 0.0))),
                      remedy().head(2.5 * comfortableEndHead(m_brief))}}};
        }
        if (std::optional<Diagnosis> conflict = conflictingWishes()) {
            return conflict;
        }
        if (m_layout.length > surelyTooLong * longestBoostedLap(m_brief, 0.0)) {
            return lackOfEnergy();
        }
        if (const double lowest = lowestLiftHead();
            m_layout.propulsion == Propulsion::Lift && m_head < lowest) {
            return {
                {fmt::format("a lift {:.1f} m high is too low for its curves", m_layout.height),
                 {remedy().head(smallStep * lowest + 1.0), remedy().head(largeStep * lowest + 1.0)},
                 "lower lift.angle_deg"}};
        }
        if (m_layout.inversions > 0 && m_head < headForAnInversion) {
            return {{"the train is too slow to go upside down",
                     {remedy().head(2.0 * headForAnInversion),
                      remedy().head(3.0 * headForAnInversion), remedy().inversions(0)}}};
        }
        return m_layout.length < surelyTooShort * shortestLap(m_brief)
                   ? std::optional(lackOfLength())
                   : std::nullopt;
    }

    Diagnosis after(const CircuitSearch& search) const {
        const SearchRecord& record = search.record;
        if (!search.placed) {
            return lackOfPlace();
        }
        if (const Remedy usual = remedy().usualChecks(); usual.advice() != m_asked.advice()) {
            return {"no layout was found within the limits of the Checks panel",
                    {usual},
                    "loosen those limits"};
        }
        if (search.shortfall) {
            return lackOfCapacity(*search.shortfall);
        }
        if (isBounded() && shareOf(record.rejections, Rejection::Boundary) > blamedBoundaryShare) {
            return lackOfRoom("no layout was found that fits the site");
        }
        if (record.missing) {
            return lackOfElement(record);
        }
        if (record.mostInversions < m_layout.inversions) {
            return lackOfInversions(record.mostInversions);
        }
        if (m_layout.length < likelyTooShort * shortestLap(m_brief)) {
            return lackOfLength();
        }
        if (m_layout.length >
            likelyTooLong * longestBoostedLap(m_brief, comfortableEndHead(m_brief))) {
            return lackOfEnergy();
        }
        return lackOfEnding(record);
    }

private:
    Remedy remedy() const { return m_asked; }
    Remedy bigger(double factor) const {
        return remedy().head(factor * m_head).length(factor * m_layout.length);
    }
    double lowestLiftHead() const { return drawOutbound(m_brief, {}, {}, 0.0, 0.0).top(); }
    bool isBounded() const {
        const Plot& plot = m_brief.site.plot;
        return !boundaryOf(plot).empty() || !plot.keepOuts.empty() || plot.ceiling > 0.0;
    }
    static double shareOf(const ByRejection<long>& counts, Rejection reason) {
        return static_cast<double>(counts[reason]) /
               static_cast<double>(
                   std::max(std::reduce(counts.values.begin(), counts.values.end()), 1L));
    }

    Remedy without(std::vector<ElementKind>::const_iterator listed) const {
        std::vector<ElementKind> order(m_layout.elements.order.begin(), listed);
        order.insert(order.end(), listed + 1, m_layout.elements.order.end());
        return remedy().order(order).inversions(std::min(
            m_asked.brief().layout.inversions, m_layout.inversions - infoOf(*listed).inversions));
    }

    std::optional<Diagnosis> conflictingWishes() const {
        const std::vector<ElementKind>& order = m_layout.elements.order;
        const bool mayOpen = !order.empty() && m_layout.propulsion == Propulsion::Lift;
        if (const auto drop =
                std::find(order.begin() + (mayOpen ? 1 : 0), order.end(), ElementKind::FirstDrop);
            drop != order.end()) {
            return {{"a first drop can only come first, on a ride with a lift", {without(drop)}}};
        }
        if (m_layout.steepestDropDeg < topHatDropDeg &&
            std::ranges::count(order, ElementKind::TopHat) > 0) {
            return {{"a top hat falls more steeply than the steepest drop allows",
                     {remedy().steepestDrop(topHatDropDeg + 10.0)}}};
        }
        if (m_layout.plan != PlanShape::Line) {
            return std::nullopt;
        }
        if (m_brief.site.plot.guideLine.size() < 2) {
            return {{"the plan is to follow a line, but the site plan has no guide line",
                     {remedy().anyPlan()}}};
        }
        const double line = guideRound(m_brief.site.plot.guideLine).length();
        if (!lapPerLine.contains(m_layout.length / line)) {
            return {{fmt::format("a lap of {:.0f} m cannot follow a guide line of {:.0f} m",
                                 m_layout.length, line),
                     {remedy().length(easyLapPerLine * line),
                      remedy().length(smallStep * easyLapPerLine * line), remedy().anyPlan()}}};
        }
        return std::nullopt;
    }

    Diagnosis lackOfEnergy() const {
        const double lasts =
            std::min(longestBoostedLap(m_brief, comfortableEndHead(m_brief)), m_layout.length);
        const double unaided =
            std::min(longestLap(m_brief, m_head, comfortableEndHead(m_brief)), lasts);
        return {fmt::format("the train runs out of energy before {:.0f} m", m_layout.length),
                {remedy().length(lasts / smallStep), remedy().length(lasts / largeStep),
                 remedy().usualLosses(), remedy().length(unaided / smallStep),
                 remedy().head(largeStep * m_head)},
                "lower train.rolling_friction and train.drag_area_m2"};
    }

    Diagnosis lackOfLength() const {
        const double least = std::max(shortestLap(m_brief), m_layout.length);
        return {fmt::format("a lap of {:.0f} m is too short for a ride this fast{}",
                            m_layout.length, m_layout.inversions > 0 ? " and its inversions" : ""),
                {remedy().length(smallStep * least), remedy().length(largeStep * least),
                 remedy().length(2.0 * least), remedy().inversions(0).length(largeStep * least)}};
    }

    Diagnosis lackOfRoom(std::string cause) const {
        // Enough to turn round at both ends of the base, and more than there is.
        const Plot& plot = m_brief.site.plot;
        const Vec2 size = glm::max(
            smallestBaseSize(m_brief) + Vec2{2.0, 1.5} * m_head + 20.0,
            smallStep * Vec2{std::max(plot.length, plot.width), std::min(plot.length, plot.width)});
        return {std::move(cause),
                {remedy().freeStation(), remedy().anyPlan(),
                 remedy().siteOfAtLeast(size).ceiling(smallStep * m_head + 10.0),
                 remedy().siteOfAtLeast(largeStep * size), bigger(1.0 / smallStep),
                 bigger(1.0 / largeStep), bigger(0.5).inversions(0)},
                "draw the site larger, or shrink its keep-out areas"};
    }

    Diagnosis lackOfPlace() const {
        const std::string_view drive = nameOf(propulsionNames, m_layout.propulsion);
        if (isBounded()) {
            return lackOfRoom(
                fmt::format("the station, {} and brakes do not fit on the site", drive));
        }
        return {fmt::format(
                    "the ground has no place level and clear enough for the station, {} and brakes",
                    drive),
                {remedy().freeStation(), remedy().head(largeStep * m_head)},
                "lower terrain.relief_m, or clear obstacles"};
    }

    Diagnosis lackOfCapacity(const Shortfall& best) const {
        const OperationsSettings& operations = m_brief.operations;
        return {fmt::format("{} train{} of {} seats carried at most {:.0f} riders an hour",
                            operations.trains, operations.trains == 1 ? "" : "s",
                            m_brief.train.seats(), best.ridersPerHour),
                {remedy().trains(operations.trains + 1), remedy().trains(operations.trains + 2),
                 remedy().ridersPerHour(best.ridersPerHour),
                 remedy().ridersPerHour(best.ridersPerHour / smallStep)},
                "raise train.cars, or lower operations.loading_s"};
    }

    Diagnosis lackOfElement(const SearchRecord& record) const {
        const ElementKind kind = *record.missing;
        const std::vector<ElementKind>& order = m_layout.elements.order;
        const auto listed = std::ranges::find(order, kind);
        if (listed == order.end()) {
            return kind == ElementKind::BlockBrake
                       ? Diagnosis{"no place was found for the block brake that so many trains "
                                   "need",
                                   {remedy().trains(m_brief.operations.trains - 1),
                                    bigger(smallStep), remedy().trains(2).ridersPerHour(0.0),
                                    remedy().anyKinds()}}
                       : lackOfEnergy();
        }
        if (isDrive(kind)) {
            return {fmt::format("no place was found for the {}", infoOf(kind).name),
                    {without(listed), remedy().length(largeStep * m_layout.length)},
                    "take elements off the list"};
        }
        const auto share = [&](Rejection reason) {
            return shareOf(record.missingRejections, reason);
        };
        const bool isSlow = share(Rejection::Speed) + share(Rejection::Ground) >
                            share(Rejection::Force) + share(Rejection::Shape);
        std::vector remedies{remedy().ordinaryLimits(), remedy().head(smallStep * m_head),
                             bigger(smallStep).ordinaryLimits(), without(listed),
                             bigger(largeStep).ordinaryLimits()};
        if (isSlow) {
            std::swap(remedies[0], remedies[1]);
        }
        return {fmt::format(
                    fmt::runtime(
                        isSlow ? "the train is too slow for the {} by the time it comes to it"
                               : "the {} cannot be ridden within the limits of g and roll rate"),
                    infoOf(kind).name),
                std::move(remedies), "take elements off the list"};
    }

    Diagnosis lackOfInversions(int most) const {
        const bool isShort = m_layout.length < likelyTooShort * shortestLap(m_brief);
        const std::string cause =
            most == 0
                ? "no inversion can be ridden at this speed within the limits of g and roll rate"
                : fmt::format("after {} of the {} inversions {}", most, m_layout.inversions,
                              isShort ? "the lap has no length left"
                                      : "the train is too slow for another");
        return {cause,
                {most == 0 ? remedy().ordinaryLimits().anyKinds() : remedy().inversions(most),
                 isShort ? remedy().length(smallStep * m_layout.length)
                         : remedy().head(smallStep * m_head),
                 remedy().inversions(most - 1), bigger(largeStep).ordinaryLimits(),
                 remedy().inversions(0)}};
    }

    Diagnosis lackOfEnding(const SearchRecord& record) const {
        Diagnosis diagnosis{"no layout was found that gets back to the brakes within the limits",
                            {remedy().anyPlan(), remedy().anyKinds(), remedy().usualLosses(),
                             remedy().inversions(m_layout.inversions - 1),
                             remedy().ordinaryLimits(), remedy().head(smallStep * m_head),
                             remedy().length(m_layout.length / smallStep),
                             remedy().length(m_layout.length * smallStep)},
                            "shorten the train, or raise effort"};
        if (record.routesRefused > 0) {
            diagnosis.cause = "every layout that was found failed a check";
            diagnosis.hint = "loosen the limits in the Checks panel";
        } else if (m_layout.plan != PlanShape::Any) {
            diagnosis.cause = fmt::format("no layout was found in the plan {}",
                                          nameOf(planShapeNames, m_layout.plan));
        } else if (shareOf(record.rejections, Rejection::Ground) > blamedGroundShare) {
            diagnosis.cause = "no layout was found that clears the ground";
            diagnosis.hint = "lower terrain.relief_m";
        }
        return diagnosis;
    }

    const Remedy& m_asked;
    const Brief m_brief;
    const LayoutSettings& m_layout;
    const double m_head;
};

} // namespace

std::optional<Diagnosis> impossibilityOf(const Remedy& asked) {
    return Case(asked).impossibility();
}

Diagnosis diagnosisOf(const Remedy& asked, const CircuitSearch& search) {
    return Case(asked).after(search);
}

} // namespace camelback

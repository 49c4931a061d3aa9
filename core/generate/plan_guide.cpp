#include "core/generate/plan_guide.h"

#include "core/generate/estimates.h"
#include "core/generate/search/head_budget.h"
#include "core/generate/space/plot_routes.h"
#include "core/generate/space/turning.h"

#include <functional>

namespace camelback {

namespace {

/// Hills and weaving take the rest of the length, and each inversion some more.
constexpr double plainGuidedShare = 0.84;
constexpr double metresAnInversion = 28.0;
constexpr double leastGuidedShare = 0.5;
/// The lead's reach, in turning radii and at least.
constexpr double reachInRadii = 1.15;
constexpr double leastReach = 20.0;
/// In reaches: the room that a turn needs at the end of a leg, the straight before the brakes, and
/// the width of each half of a figure of eight.
constexpr double turningRoom = 0.4;
constexpr double runUp = 0.9;
constexpr double lobeWidth = 2.1;
/// A figure of eight crosses its base this share of the way back from the drop to the brakes.
constexpr double crossingShare = 0.22;

using Corners = std::vector<Vec2>;

/// What the guides of all shapes are drawn between.
struct GuideEnds {
    Vec2 start;
    Vec2 heading;
    Vec2 brakes; ///< Where they begin.
    Vec2 brakeHeading;
    double length = 0.0; ///< For the line between.
    double reach = 0.0;

    Vec2 beforeBrakes() const { return brakes - brakeHeading * (runUp * reach); }
};

GuideEnds endsOf(const Brief& brief, const Gap& gap) {
    const double head = startingHead(brief);
    const double length = gap.goal.distance.middle() - gap.start.distance;
    const double endHead =
        std::max(headAfter(Resistance::of(brief.train), head, length), 0.2 * head);
    const double brakeRun = brakeRunLength(speedFrom(endHead), brief.layout.brakeG);
    const Vec2 brakeHeading = planHeading(gap.goal.point.frame);
    const double radius = turningRadius(speedFrom(ordinaryKineticShare * head), brief.layout.maxG);
    return {inPlan(gap.start.pose.position),
            planHeading(gap.start.pose.frame),
            inPlan(gap.goal.point.position) - brakeHeading * brakeRun,
            brakeHeading,
            guidedShare(brief.layout) * (length - brakeRun),
            std::max(reachInRadii * radius, leastReach)};
}

/// The largest of a family of lines, which grow with a size in metres, that is short enough and
/// stays on the site.
Corners largestOf(const std::function<Corners(double)>& family, const GuideEnds& ends,
                  const SiteField& field) {
    constexpr int halvings = 12;
    Range sizes{0.0, ends.length};
    for (int step = 0; step < halvings; ++step) {
        const Corners corners = family(sizes.middle());
        const bool fits =
            Guide(corners, ends.reach).length() < ends.length &&
            std::all_of(corners.begin() + 1, corners.end() - 2, [&](const Vec2& corner) {
                return field.at(corner).depth > turningRoom * ends.reach;
            });
        (fits ? sizes.from : sizes.to) = sizes.middle();
    }
    return family(sizes.from);
}

Corners outAndBack(const GuideEnds& ends, double size) {
    const Vec2 far = ends.start + ends.heading * (ends.reach + size);
    return {ends.start, far, ends.beforeBrakes(), ends.brakes};
}

/// The base is part of the first arm.
Corners lShape(const GuideEnds& ends, double baseLength, double side, double size) {
    const Vec2 corner = ends.start + ends.heading * std::max(size - baseLength, 1.5 * ends.reach);
    const Vec2 far = corner + rightOf(ends.heading) * (side * size);
    return {ends.start, corner, far, corner, ends.beforeBrakes(), ends.brakes};
}

Corners figureEight(const GuideEnds& ends, double side, double size) {
    const Vec2 across = rightOf(ends.heading) * (side * (lobeWidth * ends.reach + 0.15 * size));
    const Vec2 slant = ends.heading * (0.6 * length(across));
    const Vec2 far = ends.start + ends.heading * (1.5 * ends.reach + size);
    const Vec2 crossing = glm::mix(ends.start, ends.brakes, crossingShare);
    const Vec2 back = ends.beforeBrakes() - ends.brakeHeading * (0.3 * size);
    return {ends.start,    far,  far + across, crossing + across + slant, crossing - across - slant,
            back - across, back, ends.brakes};
}

/// To the farthest place that the length allows, and back.
Corners acrossPlot(const GuideEnds& ends, const SiteField& field) {
    const PlotRoutes out(field, ends.start + ends.heading * ends.reach, ends.reach);
    const PlotRoutes home(field, ends.beforeBrakes(), ends.reach);
    std::optional<std::size_t> farthest;
    double best = 0.0;
    for (std::size_t index = 0; index < out.placeCount(); ++index) {
        const double length = out.lengthTo(index) + home.lengthTo(index);
        const double lack = excessOver(ends.reach, field.at(out.placeOf(index)).depth);
        if (length + 2.0 * ends.reach < ends.length && length - 6.0 * lack > best) {
            best = length - 6.0 * lack;
            farthest = index;
        }
    }
    if (!farthest) {
        return {};
    }
    Corners corners{ends.start};
    std::ranges::copy(out.wayTo(*farthest), std::back_inserter(corners));
    std::ranges::reverse_copy(home.wayTo(*farthest), std::back_inserter(corners));
    corners.push_back(ends.brakes);
    return corners;
}

/// The part of the designer's line that the base leaves to the free ride.
Corners alongLine(const GuideEnds& ends, const Polygon& loop) {
    constexpr double spacing = 4.0;
    const Guide line = guideRound(loop);
    const auto at = [&](double along) { return line.at(wrap(along, line.length())); };
    const auto nearest = [&](const Vec2& place, const Vec2& heading, Range shares) {
        std::pair<double, double> best{std::numeric_limits<double>::max(), 0.0};
        for (int step = 0; step * spacing < shares.size() * line.length(); ++step) {
            const double along = shares.from * line.length() + step * spacing;
            const double against = 1.0 - dot(at(along + spacing) - at(along), heading) / spacing;
            best = std::min(best, {distance(at(along), place) + ends.reach * against, along});
        }
        return best.second;
    };
    const double from = nearest(ends.start, ends.heading, {-0.1, 0.5}) + ends.reach;
    const double to = nearest(ends.beforeBrakes(), ends.brakeHeading, {0.55, 1.1});
    Corners corners{ends.start};
    for (int step = 0; from + step * spacing < to; ++step) {
        corners.push_back(at(from + step * spacing));
    }
    corners.insert(corners.end(), {ends.beforeBrakes(), ends.brakes});
    return corners;
}

Corners cornersFor(const Brief& brief, const SiteField& field, const Gap& gap,
                   const GuideEnds& ends, double side) {
    const bool armed = hasArms(brief.site.plot.outline);
    const auto roomierSide = [&](const auto& family) {
        const Corners first = largestOf(std::bind_front(family, side), ends, field);
        const Corners second = largestOf(std::bind_front(family, -side), ends, field);
        return Guide(second, 1.0).length() > Guide(first, 1.0).length() + ends.reach ? second
                                                                                     : first;
    };
    switch (brief.layout.plan) {
    case PlanShape::OutAndBack:
        return armed ? acrossPlot(ends, field)
                     : largestOf(std::bind_front(outAndBack, ends), ends, field);
    case PlanShape::L:
        return armed ? acrossPlot(ends, field)
                     : roomierSide(std::bind_front(
                           lShape, ends, distance(ends.start, inPlan(gap.goal.point.position))));
    case PlanShape::FigureEight:
        return roomierSide(std::bind_front(figureEight, ends));
    case PlanShape::Line:
        return alongLine(ends, brief.site.plot.guideLine);
    case PlanShape::Any:
        return armed ? acrossPlot(ends, field) : Corners{};
    case PlanShape::Twister:
        break;
    }
    return {};
}

} // namespace

double guidedShare(const LayoutSettings& layout) {
    return std::max(plainGuidedShare - metresAnInversion * layout.inversions / layout.length,
                    leastGuidedShare);
}

Guide guideFor(const Brief& brief, const SiteField& field, const Gap& gap, Random& random) {
    const GuideEnds ends = endsOf(brief, gap);
    Corners corners = cornersFor(brief, field, gap, ends, random.sign());
    return corners.empty() ? Guide{} : Guide(std::move(corners), ends.reach);
}

} // namespace camelback

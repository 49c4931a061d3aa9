#include "core/edit/draw/height_profile.h"

#include <utility>

namespace camelback {

namespace {

/// A drop over this many times its height, and a little more, pulls out at about 3 g.
constexpr double runPerDrop = 1.8;
constexpr double leastRun = 22.0;
/// Track on the ground does not follow bumps shorter than this.
constexpr double groundKnotSpacing = 40.0;
constexpr double shallowestDip = 1.0;

} // namespace

HeightProfile::HeightProfile(const FairCurve& plan, double planEnd, const Terrain& terrain,
                             double clearance, const FairKnot& start)
    : m_plan(plan), m_planEnd(planEnd), m_terrain(terrain), m_clearance(clearance), m_knots{start} {
}

void HeightProfile::add(const FairKnot& knot) {
    if (std::exchange(m_touchesGround, false)) {
        comeDownBefore(knot);
    }
    m_knots.push_back(knot);
}

FairCurve HeightProfile::finish() {
    if (std::exchange(m_touchesGround, false)) {
        const double landing = m_knots.back().x + runFrom(m_knots.back());
        followGround({landing, std::max(landing, m_planEnd)});
        if (m_knots.back().x < m_planEnd) {
            m_knots.back().x = m_planEnd;
        }
    }
    for (std::size_t index = 1; index < m_knots.size(); ++index) {
        const double height = m_knots[index].value.y;
        const double next = m_knots[std::min(index + 1, m_knots.size() - 1)].value.y;
        const bool turns = (height - m_knots[index - 1].value.y) * (next - height) <= 0.0;
        if (turns && !m_knots[index].slope) {
            m_knots[index].slope = Vec3(0.0);
        }
    }
    return FairCurve(m_knots);
}

double HeightProfile::lowestAt(double x) const {
    const CurveState here = m_plan.at(std::min(x, m_planEnd));
    double ground = m_terrain.heightAt(inPlan(here.value));
    for (const double share : {-0.5, -0.25, 0.25, 0.5}) {
        const Vec3 along = here.value + share * groundKnotSpacing * here.slope;
        ground = std::max(ground, m_terrain.heightAt(inPlan(along)));
    }
    return ground + m_clearance;
}

double HeightProfile::runFrom(const FairKnot& knot) const {
    return leastRun + runPerDrop * std::abs(knot.value.y - lowestAt(knot.x));
}

void HeightProfile::followGround(Range stretch) {
    const int parts = static_cast<int>(std::round(stretch.size() / groundKnotSpacing));
    if (parts == 0) {
        m_knots.push_back({stretch.middle(), lowestAt(stretch.middle()) * worldUp, {}, {}});
        return;
    }
    for (int part = 0; part <= parts; ++part) {
        const double x = stretch.from + stretch.size() * part / parts;
        FairKnot knot{x, lowestAt(x) * worldUp, {}, {}};
        if (part == 0 || part == parts) {
            // Level and straight where it lands and leaves, so that a pull-out does not dig in.
            knot.slope = knot.bend = Vec3(0.0);
        }
        m_knots.push_back(knot);
    }
}

void HeightProfile::comeDownBefore(const FairKnot& next) {
    const FairKnot last = m_knots.back();
    const double leaving = runFrom(last);
    const double arriving = runFrom(next);
    const double room = (next.x - last.x) / (leaving + arriving);
    if (room > 1.0) {
        followGround({last.x + leaving, next.x - arriving});
        return;
    }
    // Forces grow with depth over the square of the run.
    const double x = last.x + room * leaving;
    const double lower = std::min(last.value.y, next.value.y);
    const double height = std::lerp(lower, lowestAt(x), square(room));
    if (lower - height > shallowestDip) {
        m_knots.push_back({x, height * worldUp, {}, {}});
    }
}

} // namespace camelback

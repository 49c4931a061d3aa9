#include "core/scene/supports/support_site.h"

namespace camelback {
namespace {

/// Kept between a member and whatever it passes.
constexpr double memberMargin = 0.05;
/// A footer stands this far above the ground at its highest edge, and is sunk this far at its
/// lowest.
constexpr double footerUpstand = 0.3;
constexpr double footerDepth = 0.6;
/// Its radius is this many times its column's, and this much more.
constexpr double footerWidening = 1.7;
constexpr double footerRim = 0.15;

Footer footerAt(const Ground& ground, const Vec2& centre, double columnRadius) {
    const double radius = footerWidening * columnRadius + footerRim;
    const Range heights = groundAround(ground, centre, radius);
    return {centre, radius, {heights.from - footerDepth, heights.to + footerUpstand}};
}

/// Where a leg meets the top of its footer. On sloping ground each guess improves on the last.
Vec2 footOf(const Ground& ground, const Vec3& head, const Vec2& lean) {
    constexpr int guesses = 3;
    Vec2 foot = inPlan(head);
    for (int guess = 0; guess < guesses; ++guess) {
        foot = inPlan(head) + lean * std::max(head.y - ground.heightAt(foot) - footerUpstand, 0.0);
    }
    return foot;
}

template <typename Shape>
bool isFreeOfAll(const std::vector<const Claims*>& avoided, const Shape& shape) {
    return std::ranges::all_of(avoided,
                               [&](const Claims* claims) { return claims->isFree(shape); });
}

} // namespace

Attitude attitudeOf(const Pose& rails) {
    constexpr double steepPitch = radians(52.0);
    constexpr double sidewaysBank = radians(40.0);
    constexpr double overheadBank = radians(125.0);
    if (std::abs(pitchOf(rails.frame.front)) > steepPitch) {
        return Attitude::Steep;
    }
    const double bank = std::abs(bankOf(rails.frame));
    if (bank > overheadBank) {
        return Attitude::Overhead;
    }
    return bank > sidewaysBank ? Attitude::Sideways : Attitude::Upright;
}

bool SupportSite::admits(const Capsule& member) const {
    return space.clears(
               Capsule{member.from, member.to, flangeWidening * member.radius + memberMargin},
               distance) &&
           isFreeOfAll(avoided, member);
}

std::optional<Leg> SupportSite::legFrom(const Vec3& head, const Vec2& lean, double radius) const {
    constexpr double shortestLeg = 0.05;
    // A leaning tube must be sunk a little for the whole of its end to be in the concrete.
    const double sunk = 0.5 * radius;
    Footer footer = footerAt(ground, footOf(ground, head, lean), radius);
    footer.heights.to = std::min(footer.heights.to, head.y - shortestLeg);
    const Leg leg{{footer.top() - sunk * worldUp, head, radius}, footer};
    const Claim claim{footer.centre, footer.radius, footer.heights};
    const bool fits = footer.heights.to > ground.heightAt(footer.centre) &&
                      (boundary.empty() || depthInside(boundary, footer.centre) > footer.radius) &&
                      admits(leg.column) && space.clears(footer.box(), distance) &&
                      isFreeOfAll(avoided, claim);
    return fits ? std::optional(leg) : std::nullopt;
}

void addLeg(Support& support, const Leg& leg) {
    support.members.push_back({leg.column, MemberRole::Column});
    support.footers.push_back(leg.footer);
}

Vec3 pointAtHeight(const Capsule& column, double height) {
    return mix(column.from, column.to, (height - column.from.y) / (column.to.y - column.from.y));
}

} // namespace camelback

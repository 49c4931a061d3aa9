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
constexpr double footerWidening = 1.4;
constexpr double footerRim = 0.15;
/// A leg goes this far out of its way to share a footer, but no more than this share of its fall.
constexpr double footerSharingReach = 3.0;
constexpr double footerSharingLean = 0.2;
/// A member that is joined to another support may touch it for this far from the joint.
constexpr double jointLength = 3.0;

Footer footerAt(const Ground& ground, const Vec2& centre, double columnRadius) {
    const double radius = footerRadiusFor(columnRadius);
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

bool clearsAllButSupports(const SupportSite& site, const Capsule& member) {
    const Capsule padded{member.from, member.to, flangeWidening * member.radius + memberMargin};
    return site.space.clears(padded, site.distance) && isFreeOfAll(site.avoided, member) &&
           (site.rock == nullptr || !crossesRock(*site.rock, member));
}

std::optional<Vec3> rockBetween(const TriangleTree* rock, const Vec3& from, const Vec3& to) {
    const auto hit = rock == nullptr
                         ? std::nullopt
                         : rock->cast({from, unitOr(to - from, -worldUp)}, distance(from, to));
    return hit ? std::optional(hit->position) : std::nullopt;
}

std::optional<Leg> legToSharedFooter(const SupportSite& site, const Vec3& head, const Vec3& foot,
                                     double radius) {
    const double reach = std::min(footerSharingReach, footerSharingLean * (head.y - foot.y) +
                                                          2.0 * footerRadiusFor(radius));
    for (const Support* neighbour : site.neighbours) {
        for (const Footer& footer : neighbour->footers) {
            const Capsule column{footer.top(), head, radius};
            if (distance(footer.top(), foot) < reach && head.y - footer.heights.to > jointLength &&
                site.admitsJoined(column)) {
                return Leg{column, footer};
            }
        }
    }
    return std::nullopt;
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

Vec3 spineAt(const RideSpace& space, double distance) {
    const Pose rails = space.line().at(distance);
    return rails.position - space.design().spineDrop * rails.frame.up;
}

double footerRadiusFor(double columnRadius) {
    return footerWidening * columnRadius + footerRim;
}

bool crossesRock(const TriangleTree& faces, const Capsule& member) {
    const Frame frame = frameFacing(unitOr(member.to - member.from, worldUp));
    const auto crossesAt = [&](const Vec3& side) {
        const Vec3 offset = member.radius * side;
        return rockBetween(&faces, member.from + offset, member.to + offset).has_value();
    };
    return std::ranges::any_of(
        std::array{Vec3(), frame.up, -frame.up, frame.right(), -frame.right()}, crossesAt);
}

bool SupportSite::admits(const Capsule& member) const {
    return clearsAllButSupports(*this, member) && (standing == nullptr || standing->isFree(member));
}

bool SupportSite::admitsJoined(const Capsule& member) const {
    const double jointShare = jointLength / length(member.to - member.from);
    return clearsAllButSupports(*this, member) &&
           (standing == nullptr || jointShare >= 1.0 ||
            standing->isFree(
                Capsule{mix(member.from, member.to, jointShare), member.to, member.radius}));
}

bool SupportSite::admits(const Footer& footer) const {
    const Claim claim{footer.centre, footer.radius, footer.heights};
    return (boundary.empty() || depthInside(boundary, footer.centre) > footer.radius) &&
           space.clears(footer.box(), distance) && isFreeOfAll(avoided, claim) &&
           (standing == nullptr || standing->isFree(claim));
}

std::optional<Leg> SupportSite::legFrom(const Vec3& head, const Vec2& lean, double radius) const {
    constexpr double shortestLeg = 0.05;
    const Vec3 onGround = ground.pointAt(footOf(ground, head, lean));
    const Vec3 foot = rockBetween(rock, head, onGround).value_or(onGround);
    if (const std::optional<Leg> shared = legToSharedFooter(*this, head, foot, radius)) {
        return shared;
    }
    Footer footer = footerAt(ground, inPlan(foot), radius);
    if (foot != onGround) {
        footer.heights.to = std::max(footer.heights.to, foot.y + footerUpstand + radius);
    }
    footer.heights.to = std::min(footer.heights.to, head.y - shortestLeg);
    const Leg leg{{footer.top(), head, radius}, footer};
    const bool fits =
        footer.heights.to > ground.heightAt(footer.centre) && admits(leg.column) && admits(footer);
    return fits ? std::optional(leg) : std::nullopt;
}

double SupportSite::heightOf(const Vec3& point) const {
    const Vec3 below = ground.pointAt(inPlan(point));
    return point.y - rockBetween(rock, point, below).value_or(below).y;
}

void addLeg(Support& support, const Leg& leg) {
    support.members.push_back({leg.column, MemberRole::Column});
    support.footers.push_back(leg.footer);
}

Vec3 pointAtHeight(const Capsule& column, double height) {
    return mix(column.from, column.to, (height - column.from.y) / (column.to.y - column.from.y));
}

} // namespace camelback

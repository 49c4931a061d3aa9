#include "core/scene/supports/timber_bent.h"

namespace camelback {
namespace {

constexpr double postRadius = 0.15;
constexpr double boardRadius = 0.095;
/// Storeys are at whole multiples of this height, so that boards run level from bent to bent.
constexpr double storeyHeight = 3.2;
constexpr double tallestUnraked = 9.0;
constexpr double batter = 0.17;
constexpr std::array postSplays{0.0, 0.08, 0.16, 0.24, 0.34};
/// The least rise of the track's up that a ledger on posts can carry.
constexpr double leastLedgerUprightness = 0.2;
constexpr double ledgerOverhang = 0.55;
constexpr double narrowestStance = 1.9;
constexpr double longestBoard = 7.0;

void addBoard(Support& bent, const SupportSite& site, const Vec3& from, const Vec3& to) {
    if (const Capsule board{from, to, boardRadius}; site.admits(board)) {
        bent.members.push_back({board, MemberRole::Brace});
    }
}

/// The storeys' heights that both posts reach.
std::vector<double> storeysOf(const Capsule& first, const Capsule& second) {
    const double bottom = std::max(first.from.y, second.from.y) + 0.2;
    const double top = std::min(first.to.y, second.to.y) - 0.3;
    std::vector<double> levels;
    for (auto storey = std::lround(std::ceil(bottom / storeyHeight));
         static_cast<double>(storey) * storeyHeight < top; ++storey) {
        levels.push_back(static_cast<double>(storey) * storeyHeight);
    }
    return levels;
}

/// A zigzag between two posts, from their feet to their heads.
void addDiagonals(Support& bent, const SupportSite& site, const Capsule& first,
                  const Capsule& second) {
    std::vector<double> levels = storeysOf(first, second);
    levels.insert(levels.begin(), std::max(first.from.y, second.from.y) + 0.1);
    levels.push_back(std::min(first.to.y, second.to.y));
    for (std::size_t storey = 1; storey < levels.size(); ++storey) {
        if (levels[storey] - levels[storey - 1] > 0.35 * storeyHeight) {
            const bool odd =
                std::lround(std::floor(levels[storey - 1] / storeyHeight + 0.01)) % 2 != 0;
            addBoard(bent, site, pointAtHeight(odd ? first : second, levels[storey - 1]),
                     pointAtHeight(odd ? second : first, levels[storey]));
        }
    }
}

/// Plumb but for `lean`, or else splayed as little as lets it straddle what runs below.
std::optional<Leg> postFrom(const SupportSite& site, const Vec3& head, const Vec2& outward,
                            double lean) {
    for (const double splay : postSplays) {
        if (const std::optional<Leg> post =
                site.legFrom(head, (lean + splay) * outward, postRadius)) {
            return post;
        }
    }
    return std::nullopt;
}

/// The raking post beside `post`, if it needs one and there is room; else `post` itself.
Capsule addRakingPost(Support& bent, const SupportSite& site, const Capsule& post,
                      const Vec2& outward) {
    const double height = post.to.y - post.from.y;
    const bool isSplayed = distance(inPlan(post.from), inPlan(post.to)) > 0.5 * batter * height;
    if (height < tallestUnraked || isSplayed) {
        return post;
    }
    const auto rake =
        site.legFrom(pointAtHeight(post, post.to.y - storeyHeight), batter * outward, postRadius);
    if (!rake) {
        return post;
    }
    addLeg(bent, *rake);
    return rake->column;
}

} // namespace

std::optional<Support> timberBent(const SupportSite& site) {
    const Pose rails = site.space.line().at(site.distance);
    if (rails.frame.up.y < leastLedgerUprightness) {
        return std::nullopt;
    }
    const double reach = 0.5 * site.space.gauge() + ledgerOverhang;
    const double drop = site.space.design().depth() + 0.6 * postRadius;
    const Capsule ledger{placed(rails, {0.0, -drop, -reach}), placed(rails, {0.0, -drop, reach}),
                         postRadius};
    if (!site.admits(ledger)) {
        return std::nullopt;
    }

    Support bent{.attitude = attitudeOf(rails), .members = {{ledger, MemberRole::Connector}}};
    const Vec2 right = inPlan(headingVector(headingOf(rails.frame.right())));
    // Under a steep bank the ledger's ends are nearly in line, so the higher post leans outward.
    const double shortfall =
        std::max(narrowestStance - distance(inPlan(ledger.from), inPlan(ledger.to)), 0.0);
    for (const auto& [head, outward] :
         {std::pair(ledger.from, -right), std::pair(ledger.to, right)}) {
        const double height = std::max(head.y - site.ground.heightAt(inPlan(head)), storeyHeight);
        const bool isHigher = head.y > 0.5 * (ledger.from.y + ledger.to.y);
        const auto post = postFrom(site, head, outward, isHigher ? 2.0 * shortfall / height : 0.0);
        if (!post) {
            return std::nullopt;
        }
        addLeg(bent, *post);
        bent.posts.push_back(post->column);
    }

    const std::array outer{addRakingPost(bent, site, bent.posts[0], -right),
                           addRakingPost(bent, site, bent.posts[1], right)};
    for (const double level : storeysOf(bent.posts[0], bent.posts[1])) {
        const auto endOn = [&](std::size_t side) {
            const bool raked = level > outer[side].from.y && level < outer[side].to.y;
            return pointAtHeight(raked ? outer[side] : bent.posts[side], level);
        };
        addBoard(bent, site, endOn(0), endOn(1));
    }
    addDiagonals(bent, site, bent.posts[0], bent.posts[1]);
    return bent;
}

void tieBents(Support& bent, const Support& before, Bracing bracing, const SupportSite& site) {
    for (std::size_t side = 0; side < std::min(bent.posts.size(), before.posts.size()); ++side) {
        const Capsule& post = bent.posts[side];
        const Capsule& neighbour = before.posts[side];
        const double apart = distance(inPlan(post.to), inPlan(neighbour.to));
        if (apart > longestBoard || apart < 2.0 * postRadius) {
            continue;
        }
        for (const double level : storeysOf(post, neighbour)) {
            addBoard(bent, site, pointAtHeight(neighbour, level), pointAtHeight(post, level));
        }
        if (bracing == Bracing::Diagonal) {
            addDiagonals(bent, site, post, neighbour);
        }
    }
}

} // namespace camelback

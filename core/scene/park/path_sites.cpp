#include "core/scene/park/path_sites.h"

#include "core/scene/geometry.h"

#include <map>

namespace camelback {
namespace {

struct SiteCandidate {
    PathSite site;
    Vec2 aim; ///< The site is the point of paving that is nearest to this.
    double miss = std::numeric_limits<double>::max();
};

SiteCandidate candidateIn(const glm::ivec2& square, double spacing, std::uint64_t seed) {
    Random random(mixSeed(mixSeed(seed, static_cast<std::uint64_t>(square.y)),
                          static_cast<std::uint64_t>(square.x)));
    Vec2 aim(square);
    aim.x += random.uniform();
    aim.y += random.uniform();
    const double rank = random.uniform();
    return {{.rank = rank, .random = random}, spacing * aim};
}

} // namespace

std::vector<PathSite> sitesAlong(const Paths& paths, double spacing, std::uint64_t seed) {
    constexpr double stepsPerSquare = 4.0;
    std::map<std::pair<int, int>, SiteCandidate> candidates;
    const auto offer = [&](const glm::ivec2& square, const Vec2& from, const Vec2& to,
                           double width) {
        SiteCandidate& best =
            candidates.try_emplace({square.x, square.y}, candidateIn(square, spacing, seed))
                .first->second;
        const Vec2 nearest = mix(from, to, shareAlong(best.aim, from, to));
        if (const double miss = distance(nearest, best.aim); miss < best.miss) {
            // Whichever way the path was laid, it heads east.
            best.site.spot = {nearest, normalize(to - from) * (to.x < from.x ? -1.0 : 1.0), width};
            best.miss = miss;
        }
    };
    for (const Path& path : paths) {
        for (std::size_t index = 1; index < path.points.size(); ++index) {
            const Vec2& from = path.points[index - 1];
            const Vec2& to = path.points[index];
            const int steps =
                static_cast<int>(std::ceil(stepsPerSquare * distance(from, to) / spacing));
            for (int step = 0; step < steps; ++step) {
                offer(floor(mix(from, to, (step + 0.5) / steps) / spacing), from, to, path.width);
            }
        }
    }
    std::vector<PathSite> sites;
    sites.reserve(candidates.size());
    for (const auto& [square, candidate] : candidates) {
        sites.push_back(candidate.site);
    }
    std::ranges::stable_sort(sites, {}, &PathSite::rank);
    return sites;
}

} // namespace camelback

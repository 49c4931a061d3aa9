#include "core/scene/theming/ivy_growth.h"

#include "core/math/frame.h"
#include "core/math/random.h"

namespace camelback {
namespace {

constexpr double ivyStep = 0.22;
constexpr double rootingReach = 3.0;
constexpr int mainStems = 3;
constexpr double mainStemSpread = radians(58.0);
/// At full branching, a main stem branches this often a metre, and each order less often.
constexpr double branchesPerMetre = 1.5;
constexpr double branchingDecay = 0.55;
constexpr int deepestBranchOrder = 2;

constexpr double groundSlope = 0.75;   // the upward part of a normal, above which it is ground
constexpr double overheadSlope = -0.6; // and below which it is a ceiling
constexpr double climbSearchReach = 7.0;
constexpr double climbSearchHeight = 0.3;
constexpr int climbSearchRays = 8;
/// How strongly each urge turns a tip in one step.
constexpr double wanderTurn = 0.24;
constexpr double climbPull = 0.11;
constexpr double seekPull = 0.45;
constexpr double turnBackPull = 1.5;

struct Tip {
    std::size_t stem = 0;
    Vec3 heading;
    double lastAge = 0.0;     ///< It stops growing there.
    int order = 0;            ///< 0 on a main stem.
    std::optional<Vec3> wall; ///< Something to climb that it has found.
    Vec3 foothold;            ///< The last place that was not overhead.
};

class IvyGrower {
public:
    IvyGrower(const IvyHabitat& habitat, const ThemingSettings& settings, std::uint64_t stream)
        : m_habitat(habitat), m_settings(settings), m_random(stream) {}

    void takeRoot(const IvySeed& seed) {
        const Vec3 start = seed.position + unitOr(seed.normal, worldUp) * ivyRadius;
        std::optional<IvyNode> root = settledNear(start, rootingReach);
        if (!root) {
            const auto below = m_habitat.surfaces.cast({start, -worldUp}, m_settings.ivyReach);
            root = below ? settledNear(below->position + below->normal * ivyRadius, ivyStep) : root;
        }
        if (!root || m_habitat.isForbidden(root->position)) {
            return;
        }
        const Frame fan = frameFacing(root->normal);
        for (int index = 0; index < mainStems; ++index) {
            const double angle = (index - 0.5 * (mainStems - 1)) * mainStemSpread;
            addTip(*root, {.heading = rolled(fan, angle).up,
                           .lastAge = m_settings.ivyReach,
                           .foothold = root->position});
        }
    }

    /// All tips grow in step, so that the limit on nodes thins a plant evenly.
    void growOneStep() {
        for (Tip& tip : std::exchange(m_tips, {})) {
            if (m_nodes < m_habitat.mostNodes && advance(tip)) {
                m_tips.push_back(tip);
                maybeBranch(tip);
            }
        }
    }

    std::vector<IvyStem> takeStems() {
        std::erase_if(m_stems, [](const IvyStem& stem) { return stem.size() < 2; });
        return std::move(m_stems);
    }

private:
    void addTip(const IvyNode& from, Tip tip) {
        tip.stem = m_stems.size();
        m_stems.push_back({from});
        m_tips.push_back(tip);
    }

    /// The place at the ivy's radius from the surface that is nearest to `point`.
    std::optional<IvyNode> settledNear(const Vec3& point, double reach) const {
        const auto nearest = m_habitat.surfaces.nearest(point, reach);
        if (!nearest) {
            return std::nullopt;
        }
        const Vec3 normal = unitOr(point - nearest->position, nearest->normal);
        return IvyNode{nearest->position + normal * ivyRadius, normal};
    }

    std::optional<Vec3> somethingToClimb(const IvyNode& node) {
        const double turn = m_random.uniform(0.0, 2.0 * pi);
        std::optional<Vec3> found;
        double reach = climbSearchReach;
        for (int ray = 0; ray < climbSearchRays; ++ray) {
            const Vec3 direction = headingVector(turn + 2.0 * pi * ray / climbSearchRays);
            const auto hit = m_habitat.surfaces.cast(
                {node.position + climbSearchHeight * worldUp, direction}, reach);
            if (hit && hit->normal.y < groundSlope) {
                found = hit->position;
                reach = hit->distance;
            }
        }
        return found;
    }

    void steer(Tip& tip, const IvyNode& node, std::size_t nodesSoFar) {
        Vec3 heading = unitOr(across(tip.heading, node.normal), frameFacing(node.normal).up);
        heading += cross(node.normal, heading) * m_random.normal(0.0, wanderTurn);
        const bool overhead = node.normal.y < overheadSlope;
        if (node.normal.y > groundSlope) {
            constexpr std::size_t stepsBetweenSearches = 5;
            if (!tip.wall && nodesSoFar % stepsBetweenSearches == 1) {
                tip.wall = somethingToClimb(node);
            }
            if (tip.wall) {
                heading += seekPull * unitOr(across(*tip.wall - node.position, worldUp), heading);
            }
        } else if (!overhead) {
            tip.wall.reset();
            heading += worldUp * (climbPull / (1.0 + tip.order));
        } else {
            heading += turnBackPull * unitOr(tip.foothold - node.position, -heading);
        }
        tip.foothold = overhead ? tip.foothold : node.position;
        tip.heading = unitOr(across(heading, node.normal), heading);
    }

    /// Feels ahead for an inner corner, then down for the surface; where that has fallen away, the
    /// nearest point is the edge of an outer corner, and the stem bends round it.
    std::optional<IvyNode> feelAhead(const IvyNode& node, const Vec3& heading, double step) const {
        const TriangleTree& surfaces = m_habitat.surfaces;
        Vec3 ahead = node.position + heading * step;
        if (const auto wall = surfaces.cast({node.position, heading}, step + ivyRadius)) {
            ahead = wall->position + wall->normal * (0.6 * ivyRadius);
        } else if (const auto floor = surfaces.cast({ahead, -node.normal}, 2.0 * ivyRadius)) {
            ahead = floor->position + floor->normal * ivyRadius;
        }
        const std::optional<IvyNode> next = settledNear(ahead, step + 2.0 * ivyRadius);
        if (!next) {
            return std::nullopt;
        }
        const Vec3 run = next->position - node.position;
        if (length(run) < 1e-3 ||
            surfaces.cast({node.position, normalize(run)}, length(run) + 1e-3)) {
            return std::nullopt;
        }
        return next;
    }

    bool advance(Tip& tip) {
        IvyStem& stem = m_stems[tip.stem];
        const IvyNode node = stem.back();
        steer(tip, node, stem.size());
        std::optional<IvyNode> next = feelAhead(node, tip.heading, ivyStep);
        if (!next) {
            next = feelAhead(node, tip.heading, ivyRadius);
        }
        if (!next || m_habitat.isForbidden(next->position)) {
            return false;
        }
        // The heading bends with the surface, so it carries on up a wall or down beyond an edge.
        tip.heading = carried(frameFacing(node.normal, tip.heading), next->normal).up;
        next->age = node.age + ivyStep;
        stem.push_back(*next);
        ++m_nodes;
        return next->age < tip.lastAge;
    }

    void maybeBranch(const Tip& tip) {
        const double rate =
            branchesPerMetre * m_settings.ivyBranching * std::pow(branchingDecay, tip.order);
        if (tip.order >= deepestBranchOrder || 2 * m_nodes >= m_habitat.mostNodes ||
            !m_random.chance(rate * ivyStep)) {
            return;
        }
        const IvyNode node = m_stems[tip.stem].back();
        const double side = m_random.sign();
        const double share = m_random.uniform(0.3, 0.7);
        addTip(node, {.heading = 0.45 * tip.heading + side * cross(node.normal, tip.heading),
                      .lastAge = glm::mix(node.age, tip.lastAge, share),
                      .order = tip.order + 1,
                      .foothold = tip.foothold});
    }

    const IvyHabitat& m_habitat;
    const ThemingSettings& m_settings;
    Random m_random;
    std::vector<IvyStem> m_stems;
    std::vector<Tip> m_tips;
    std::size_t m_nodes = 0;
};

} // namespace

IvyPlant growIvy(const IvySeed& seed, const IvyHabitat& habitat, const ThemingSettings& settings,
                 std::uint64_t stream) {
    IvyGrower plant(habitat, settings, stream);
    plant.takeRoot(seed);
    const auto steps = static_cast<int>(settings.ivyReach / ivyStep);
    for (int step = 0; step < steps; ++step) {
        plant.growOneStep();
    }
    return {plant.takeStems()};
}

double ivyRange(const ThemingSettings& settings) {
    return settings.ivyReach + rootingReach;
}

} // namespace camelback

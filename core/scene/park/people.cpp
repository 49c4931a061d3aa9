#include "core/scene/park/people.h"

#include "core/scene/mesh_builder.h"
#include "core/scene/models.h"
#include "core/scene/park/path_sites.h"
#include "core/scene/people_colours.h"

namespace camelback {
namespace {

constexpr Needs personNeeds{0.3, 1.9};
constexpr double childShare = 0.2;
/// Of the waiting spots that are taken, and of all people who may be on them.
constexpr double waitingShare = 0.65;
constexpr double mostWaitingShare = 0.3;
constexpr int largestGroup = 4;
/// Along a path, groups may come this close together.
constexpr double groupPitch = 1.0;
constexpr double groupSpacing = 0.7;

/// A figure 1.72 m tall, in three meshes so that each can be tinted.
Mesh personTop() {
    MeshBuilder mesh;
    mesh.addPrism(
        0.86 * worldUp, 1.46 * worldUp,
        {{{-0.19, 0.0}, {-0.11, -0.11}, {0.11, -0.11}, {0.19, 0.0}, {0.11, 0.11}, {-0.11, 0.11}},
         Shading::Smooth},
        Ends::Capped, {1.0, 0.0, 0.0});
    for (const double side : {-1.0, 1.0}) {
        mesh.addTube({0.0, 1.44, 0.2 * side}, {0.08 * side, 0.86, 0.25 * side}, 0.055, 3);
    }
    return mesh.take();
}

Mesh personLegs() {
    MeshBuilder mesh;
    for (const double side : {-1.0, 1.0}) {
        mesh.addTube({-0.12 * side, -0.1, 0.1 * side}, {0.0, 0.9, 0.085 * side}, 0.085, 4);
    }
    return mesh.take();
}

Mesh personHead() {
    MeshBuilder mesh;
    mesh.addLathe({}, {{0.045, 1.45}, {0.105, 1.56}, {0.1, 1.64}}, 5, Shading::Smooth);
    mesh.setColour(rgb(0x50443c));
    mesh.addLathe({}, {{0.1, 1.64}, {0.07, 1.71}, {0.0, 1.72}}, 5, Shading::Smooth);
    return mesh.take();
}

class Crowd {
public:
    void add(const Pose& feet, Random& random) {
        const Vec3 size(random.chance(childShare) ? random.uniform(0.65, 0.8)
                                                  : random.uniform(0.92, 1.08));
        m_tops.push_back(instanceAt(feet, size, anyColourOf(topColours, random)));
        m_legs.push_back(instanceAt(feet, size, anyColourOf(trouserColours, random)));
        m_heads.push_back(instanceAt(feet, size, anyColourOf(skinColours, random)));
    }

    int size() const { return static_cast<int>(m_tops.size()); }

    Scene models() const {
        Scene scene;
        addParkModel(scene, "people-tops", m_tops, personTop());
        addParkModel(scene, "people-legs", m_legs, personLegs());
        addParkModel(scene, "people-heads", m_heads, personHead());
        return scene;
    }

private:
    std::vector<Instance> m_tops;
    std::vector<Instance> m_legs;
    std::vector<Instance> m_heads;
};

void addGroup(Crowd& crowd, Placer& placer, const PathSpot& spot, int members, Random& random) {
    const double room = 0.5 * spot.width - personNeeds.radius;
    const double heading = headingOf(atHeight(random.sign() * spot.direction, 0.0));
    const double first = random.uniform(-room, 0.5 * room);
    for (int member = 0; member < members && first + member * groupSpacing < room; ++member) {
        const Vec2 place =
            spot.beside(first + member * groupSpacing) + random.uniform(-0.4, 0.4) * spot.direction;
        if (const std::optional<Vec3> feet = placer.take(place, personNeeds)) {
            crowd.add(standingAt(*feet + pavingHeight * worldUp, heading + random.normal(0.0, 0.2)),
                      random);
        }
    }
}

} // namespace

Scene placePeople(Placer placer, const Paths& paths, std::span<const Pose> waitingSpots, int count,
                  std::uint64_t seed) {
    Random random(seed);
    Crowd crowd;
    for (const Pose& spot : waitingSpots) {
        const Capsule body{spot.position + 0.4 * worldUp, spot.position + 1.6 * worldUp,
                           personNeeds.radius};
        if (crowd.size() < mostWaitingShare * count && random.chance(waitingShare) &&
            (placer.envelope == nullptr || !placer.envelope->entered(body))) {
            crowd.add({spot.position, frameFacing(spot.frame.front +
                                                  random.normal(0.0, 0.3) * spot.frame.right())},
                      random);
        }
    }
    for (PathSite& site : sitesAlong(paths, groupPitch, seed)) {
        const int members = std::min(1 + site.random.below(largestGroup), count - crowd.size());
        addGroup(crowd, placer, site.spot, members, site.random);
    }
    return crowd.models();
}

} // namespace camelback

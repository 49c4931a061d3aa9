#include "core/generate/generate.h"
#include "core/project/pipeline_memory.h"
#include "core/project/presets.h"
#include "core/safety/slices.h"
#include "core/scene/coaster/station.h"
#include "core/scene/models.h"
#include "core/structure/structure.h"

#include <gtest/gtest.h>

#include <set>
#include <utility>

namespace camelback {
namespace {

Project generatedFor(Preset preset, int seed) {
    Project project;
    project.settings = withPreset(project.settings, preset);
    project.settings.layout.seed = seed;
    project.settings.landscape.seed = seed;
    project.settings.park.seed = seed;
    return withLayout(project, generate(briefOf(project)));
}

/// Looks at the triangles that are drawn, not at the shapes that they were planned from.
bool entersEnvelope(const Model& model, const RiderEnvelope& envelope) {
    const Mesh& mesh = *model.mesh;
    glm::vec3 low = mesh.vertices.front().position;
    glm::vec3 high = low;
    for (const Vertex& vertex : mesh.vertices) {
        low = min(low, vertex.position);
        high = max(high, vertex.position);
    }
    std::vector<Vec3> points(mesh.vertices.size());
    for (const Instance& copy : model.instances) {
        const Box bounds{placed(copy, 0.5F * (low + high)),
                         0.5F * (high - low) *
                             glm::vec3(length(copy.xAxis), length(copy.yAxis), length(copy.zAxis)),
                         {normalize(copy.xAxis), normalize(copy.yAxis), normalize(copy.zAxis)}};
        if (!envelope.entered(bounds)) {
            continue;
        }
        std::ranges::transform(mesh.vertices, points.begin(),
                               [&](const Vertex& vertex) { return placed(copy, vertex.position); });
        for (std::size_t first = 0; first < mesh.indices.size(); first += 3) {
            if (envelope.entered(Triangle{points[mesh.indices[first]],
                                          points[mesh.indices[first + 1]],
                                          points[mesh.indices[first + 2]]})) {
                return true;
            }
        }
    }
    return false;
}

void expectFootersOnTheGround(const Derived& derived) {
    for (const Support& support : derived.structure->supports.all) {
        ASSERT_TRUE(!support.footers.empty() || support.host);
        for (const Footer& footer : support.footers) {
            const double drawn = derived.memory->ground.value()->heightAt(footer.centre);
            EXPECT_TRUE(footer.heights.contains(drawn));
            EXPECT_LT(footer.heights.from, derived.site.terrain->heightAt(footer.centre));
            EXPECT_TRUE(std::ranges::any_of(support.members, [&](const Member& member) {
                return distance(member.shape.from, footer.top()) < member.shape.radius;
            }));
        }
    }
}

double longestFreeSpan(const Derived& derived) {
    std::set<double> held;
    const double lap = derived.ride->path().length();
    for (const double bearing : derived.memory->station.value()->bearings) {
        held.insert(wrap(bearing, lap));
    }
    for (const Support& support : derived.structure->supports.all) {
        held.insert(support.distance);
    }
    double longest = 0.0;
    double before = *held.rbegin() - lap;
    for (const double distance : held) {
        longest = std::max(longest, distance - std::exchange(before, distance));
    }
    return longest;
}

/// No member may pass through the spine anywhere but at its own connector.
void expectSupportsClearOfOtherTrack(const Derived& derived, const TrackDesign& design) {
    const RailLine line(derived.ride->path(), derived.ride->train);
    const RailRun run = line.evenRun(line.whole(), 0.4);
    std::vector<Box> spine;
    std::vector<Bounds> bounds;
    for (const Pose& pose : run.poses) {
        spine.push_back(boxIn(pose, {-0.2, -design.depth(), -0.3}, {0.2, 0.0, 0.3}));
        bounds.push_back(worldBoundsOf(spine.back()));
    }
    const BoundsTree tree(bounds);
    for (const Support& support : derived.structure->supports.all) {
        for (const Member& member : support.members) {
            tree.search(worldBoundsOf(member.shape), [&](std::size_t index) {
                const double apart =
                    std::remainder(run.distances[index] - support.distance, line.whole().to);
                EXPECT_FALSE(std::abs(apart) > 3.0 && depthIn(spine[index], member.shape))
                    << support.distance;
                return true;
            });
        }
    }
}

/// Twenty seeds meet every pair of preset and style once; some have hung trains or a queue house.
class BuiltRide : public testing::TestWithParam<int> {};

TEST_P(BuiltRide, LeavesTheEnvelopeClearStandsOnTheGroundAndIsHeldAllAlong) {
    const int seed = GetParam();
    Project project = generatedFor(presetNames[seed % presetNames.size()].value, seed);
    Settings& settings = project.settings;
    settings.style.track = trackStyleNames[seed % trackStyleNames.size()].value;
    settings.train.hung = seed % 7 == 0;
    settings.park.queueHouse.rooms = seed % 3 == 0 ? 6 : 0;
    const Derived derived = derive(project, Stage::Scenery);

    const RiderEnvelope envelope(derived.ride->path(), settings.train, settings.safety.envelope);
    for (const auto& model : derived.scenery) {
        EXPECT_FALSE(entersEnvelope(*model, envelope)) << model->name;
    }
    expectFootersOnTheGround(derived);
    expectSupportsClearOfOtherTrack(derived, designOf(settings.style));
    EXPECT_LE(longestFreeSpan(derived), designOf(settings.style).longestSpan);
}

INSTANTIATE_TEST_SUITE_P(Seeds, BuiltRide, testing::Range(1, 21));

TEST(BuiltHyper, KeepsToTheViewportsBudgetsInEveryStyle) {
    Project project = generatedFor(Preset::Hyper, 1);
    project.settings.park.climate.gradient =
        10.0; // Snowy and mossy plants are models of their own.
    for (const auto& style : trackStyleNames) {
        project.settings.style.track = style.value;
        std::set<std::string> names;
        std::size_t essential = 0;
        for (const auto& model : derive(project, Stage::Scenery).wholeScene()) {
            EXPECT_TRUE(names.insert(model->name).second) << model->name;
            essential += model->detail == Detail::Essential ? triangleCount(*model) : 0;
        }
        EXPECT_LT(names.size(), 110U) << style.name;
        EXPECT_LE(essential, 150'000U) << style.name;
    }
}

} // namespace
} // namespace camelback

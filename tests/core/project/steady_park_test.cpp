#include "core/edit/tune/landmarks.h"
#include "core/project/project_json.h"
#include "tests/core/project/tuning_support.h"

#include <fmt/core.h>
#include <gtest/gtest.h>

#include <map>

namespace camelback {
namespace {

/// Where each of the park's objects stands in plan, by the name of its model.
using ParkObjects = std::map<std::string, std::vector<Vec2>>;

ParkObjects objectsOf(const Project& project) {
    ParkObjects objects;
    for (const auto& model : derive(project, Stage::Scenery).scenery) {
        // The woods beyond the park would flatter the count. Fences must follow the track.
        if (model->part == Part::Park && !model->name.starts_with("distant") &&
            model->name != "fences") {
            for (const Instance& instance : model->instances) {
                objects[model->name].push_back(inPlan(instance.position));
            }
        }
    }
    for (auto& [name, places] : objects) {
        std::ranges::sort(places, {}, [](const Vec2& place) { return place.x; });
    }
    return objects;
}

/// Of the objects whose model's name ends in `suffix`.
double shareInPlace(const ParkObjects& before, ParkObjects& after, std::string_view suffix) {
    constexpr double slack = 0.05;
    double all = 0.0;
    double kept = 0.0;
    for (const auto& [name, places] : before) {
        const std::vector<Vec2>& now = after[name];
        for (const Vec2& place : name.ends_with(suffix) ? places : std::vector<Vec2>()) {
            const auto xOf = [](const Vec2& other) { return other.x; };
            all += 1.0;
            kept += std::any_of(std::ranges::lower_bound(now, place.x - slack, {}, xOf),
                                std::ranges::upper_bound(now, place.x + slack, {}, xOf),
                                [&](const Vec2& other) { return distance(other, place) < slack; })
                        ? 1.0
                        : 0.0;
        }
    }
    return kept / all;
}

class RaisingACrest : public testing::TestWithParam<Preset> {};

TEST_P(RaisingACrest, LeavesTheParkWhereItWas) {
    const Project ride = presetRide(GetParam());
    std::vector<Landmark> crests = landmarksOf(pathOf(ride));
    std::erase_if(crests, [](const Landmark& mark) { return mark.kind != LandmarkKind::Crest; });
    const Project raised =
        Tuner(ride).finish(HandleChange{crests.at(crests.size() / 2).distance, 2.0}).project;
    ASSERT_NE(raised.track, ride.track);

    const ParkObjects before = objectsOf(ride);
    ParkObjects after = objectsOf(raised);
    const double all = shareInPlace(before, after, "");
    const double houses = shareInPlace(before, after, "-walls");
    const double people = shareInPlace(before, after, "people-legs");
    RecordProperty("inPlace", fmt::format("{:.3f} of all, {:.3f} of houses, {:.3f} of people", all,
                                          houses, people));
    EXPECT_GE(all, 0.95);
    EXPECT_GE(houses, 0.9);
    EXPECT_GE(people, 0.8);
}

INSTANTIATE_TEST_SUITE_P(Presets, RaisingACrest,
                         testing::Values(Preset::Hyper, Preset::Wooden, Preset::Thrill));

TEST(ProjectJson, KeepsPondsTheLightAndAnAudiencesResponses) {
    Project project = sampleRide();
    EXPECT_EQ(projectToJson(project).find("responses"), std::string::npos);
    project.settings.plot.lowKeepOuts = {{cornersOf({{0.0, 0.0}, {9.0, 9.0}}), 2.0, true}};
    project.settings.light = {18.5, 270.0};
    project.responses = {
        {.experience = 4, .grades = {1, 2, {}, 5}, .seemsHandMade = false, .comment = "Too\nshort"},
        {}};
    EXPECT_EQ(projectFromJson(projectToJson(project)), project);
}

} // namespace
} // namespace camelback

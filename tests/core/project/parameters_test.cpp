#include "core/generate/generate.h"
#include "core/math/error.h"
#include "core/math/random.h"
#include "core/physics/seat_forces.h"
#include "core/project/parameter_reference.h"
#include "core/project/parameters.h"
#include "core/project/pipeline.h"
#include "core/project/presets.h"
#include "core/project/project_json.h"
#include "core/safety/check_ride.h"
#include "tests/support/sample_tracks.h"
#include "tests/support/test_files.h"

#include <gmock/gmock.h>

#include <set>

namespace camelback {
namespace {

/// The parameter's value at one end of what it allows.
ParameterValue extremeOf(const Parameter& parameter, bool high) {
    const ParameterInfo& info = parameter.info;
    const double limit = high ? info.hard.to : info.hard.from;
    const std::array<ParameterValue, std::variant_size_v<ParameterValue>> ofEachKind{
        limit,
        static_cast<int>(limit),
        high,
        Choice{high ? info.choices.size() - 1 : 0},
        rgb(high ? 0xffffff : 0),
        Ramp{{{info.slider.from, limit}}}};
    return ofEachKind[parameter.defaultValue().index()];
}

/// The family preset in a small park, with `parameter` at a limit.
Project projectAtLimit(const Parameter& parameter, bool high) {
    Project project{.settings = withPreset({}, Preset::Family), .track = sampleCircuit()};
    project.settings.layout.effort = 0.5;
    setParameter(project.settings, parameter, extremeOf(parameter, high));
    return project;
}

bool feelsFinite(const Ride& ride) {
    return std::ranges::all_of(traceSeat(ride, {.side = 0.5}), [](const SeatSample& sample) {
        return std::isfinite(sample.speed + sample.force.vertical + sample.force.lateral +
                             sample.force.longitudinal);
    });
}

bool isFiniteScene(const Scene& scene) {
    return std::ranges::all_of(scene, [](const auto& model) {
        glm::vec3 sum{0.0F};
        for (const Vertex& vertex : model->mesh->vertices) {
            sum += vertex.position + vertex.normal;
        }
        for (const Instance& instance : model->instances) {
            sum += instance.position + instance.xAxis + instance.yAxis + instance.zAxis;
        }
        return std::isfinite(sum.x + sum.y + sum.z);
    });
}

/// The generator gives a valid ride, or names a setting to change.
void expectRideOrAdvice(const Project& project) {
    const Brief brief = briefOf(project);
    try {
        const Ride ride = simulate(generate(brief).track, brief.train);
        EXPECT_TRUE(feelsFinite(ride));
        EXPECT_TRUE(brief.layout.method == Method::Sketch ||
                    !hasErrors(checkRide(ride, brief.site, brief.safety)));
    } catch (const Error& refusal) {
        EXPECT_THAT(refusal.what(), testing::ContainsRegex("(raise|lower) [a-z_.]+_"));
    }
}

TEST(Parameters, HaveUniqueKeysHelpAndDefaultsWithinTheirRanges) {
    std::set<std::string_view> keys;
    for (const Parameter& parameter : parameters()) {
        const ParameterInfo& info = parameter.info;
        EXPECT_TRUE(keys.insert(info.key).second) << info.key;
        EXPECT_FALSE(info.help.empty()) << info.key;
        for (const Named<Preset>& preset : presetNames) {
            EXPECT_EQ(
                errorFrom([&] { validate(info, parameter.get(withPreset({}, preset.value))); }),
                "");
        }
    }
}

TEST(Parameters, AreSetByKeyAndRefusedByName) {
    Settings settings;
    applyAssignment(settings, "weight.ejector=0.9");
    EXPECT_EQ(settings.layout.preferences.weights.ejector, 0.9);
    const auto refusal = [&](std::string_view text) {
        return errorFrom([&] { applyAssignment(settings, text); });
    };
    EXPECT_THAT(refusal("hieght_m=30"), testing::HasSubstr("the nearest is height_m"));
    EXPECT_THAT(refusal("height_m=900"), testing::HasSubstr("height_m must be from 5 to 150 m"));
    EXPECT_EQ(settings.layout.height, Settings{}.layout.height);
}

TEST(Parameters, ReferencePageIsCurrent) {
    EXPECT_TRUE(sourceText("docs/parameters.md") == parameterReference())
        << "run: camelback-cli parameters > docs/parameters.md";
}

TEST(HardLimits, EveryParameterSavesAndDerivesFiniteResultsAtBothEnds) {
    Derived derived;
    for (const Parameter& parameter : parameters()) {
        for (const bool high : {false, true}) {
            SCOPED_TRACE(testing::Message() << parameter.info.key << (high ? " high" : " low"));
            const Project project = projectAtLimit(parameter, high);
            EXPECT_TRUE(projectFromJson(projectToJson({.settings = project.settings})).settings ==
                        project.settings);
            derived = derive(project, Stage::Scenery, derived);
            EXPECT_TRUE(feelsFinite(*derived.ride));
            EXPECT_TRUE(isFiniteScene(derived.wholeScene()));
        }
    }
}

TEST(HardLimits, TheGeneratorGivesARideOrAdviceWithItsParametersAtTheirEnds) {
    Random random(1);
    for (const Parameter& parameter : parameters()) {
        if (parameter.panel > Panel::Checks) {
            continue;
        }
        for (const bool high : {false, true}) {
            SCOPED_TRACE(testing::Message() << parameter.info.key << (high ? " high" : " low"));
            Project project = projectAtLimit(parameter, high);
            project.settings.layout.method = random.chance(0.25) ? Method::Sketch : Method::Search;
            expectRideOrAdvice(project);
        }
    }
}

} // namespace

} // namespace camelback

#include "core/generate/generate.h"
#include "core/math/error.h"
#include "core/math/random.h"
#include "core/physics/seat_forces.h"
#include "core/project/parameters.h"
#include "core/project/pipeline.h"
#include "core/project/presets.h"
#include "core/project/project_json.h"
#include "core/safety/check_ride.h"
#include "tests/support/sample_tracks.h"

#include <gmock/gmock.h>
#include <rapidcheck.h>

#include <cstdlib>
#include <map>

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
        Ramp{{{info.slider.from, limit}}},
        ChoiceList{std::vector<Choice>(high && !info.choices.empty() ? std::lround(limit) : 0,
                                       {info.choices.size() - 1})}};
    return ofEachKind[parameter.defaultValue().index()];
}

/// The family preset, which is quick to generate, and a track to derive from.
Project smallProject() {
    Project project{.settings = withPreset({}, Preset::Family), .track = sampleCircuit()};
    project.settings.layout.effort = 0.5;
    return project;
}

Project projectAtLimit(const Parameter& parameter, bool high) {
    Project project = smallProject();
    setParameter(project.settings, parameter, extremeOf(parameter, high));
    return project;
}

bool survivesSaving(const Project& project) {
    return projectFromJson(projectToJson({.settings = project.settings})).settings ==
           project.settings;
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

bool isFinite(const Derived& derived) {
    return feelsFinite(*derived.ride) && isFiniteScene(derived.wholeScene());
}

/// Whether the generator gives a valid ride, or names a setting to change.
testing::AssertionResult givesRideOrAdvice(const Project& project) {
    const Brief brief = briefOf(project);
    try {
        const Ride ride = simulate(generate(brief).track, brief.train);
        const bool valid = brief.layout.method == Method::Sketch ||
                           !hasErrors(checkRide(ride, brief.site, brief.safety));
        return testing::AssertionResult(valid && feelsFinite(ride)) << "the ride is not valid";
    } catch (const Error& refusal) {
        const auto advice = testing::ContainsRegex("(raise|lower|set) [a-z_.]+[_ ]|take .* off");
        return testing::AssertionResult(testing::Value(refusal.what(), advice)) << refusal.what();
    }
}

TEST(HardLimits, EveryParameterSavesAndDerivesFiniteResultsAtBothEnds) {
    Derived derived;
    for (const Parameter& parameter : parameters()) {
        for (const bool high : {false, true}) {
            SCOPED_TRACE(testing::Message() << parameter.info.key << (high ? " high" : " low"));
            const Project project = projectAtLimit(parameter, high);
            EXPECT_TRUE(survivesSaving(project));
            derived = derive(project, Stage::Scenery, derived);
            EXPECT_TRUE(isFinite(derived));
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
            EXPECT_TRUE(givesRideOrAdvice(project));
        }
    }
}

/// Has RapidCheck try the same few cases in every run, unless `RC_PARAMS` asks for a wider hunt.
void seedProperties() {
    ::setenv("RC_PARAMS", "seed=1 max_success=12", 0);
}

/// A shrinking choice of parameters, by index, each with whether it is at its upper limit.
rc::Gen<std::map<std::size_t, bool>> choiceOfLimits() {
    const auto index =
        rc::gen::resize(rc::kNominalSize, rc::gen::inRange<std::size_t>(0, parameters().size()));
    return rc::gen::scale(
        0.5, rc::gen::container<std::map<std::size_t, bool>>(index, rc::gen::arbitrary<bool>()));
}

TEST(HardLimits, HoldWithManyParametersAtTheirEndsAtOnce) {
    seedProperties();
    EXPECT_TRUE(rc::check([] {
        Project project = smallProject();
        for (const auto& [index, high] : *choiceOfLimits()) {
            const Parameter& parameter = parameters()[index];
            RC_LOG() << parameter.info.key << (high ? " high\n" : " low\n");
            setParameter(project.settings, parameter, extremeOf(parameter, high));
        }
        RC_ASSERT(survivesSaving(project));
        RC_ASSERT(isFinite(derive(project, Stage::Scenery)));
        const testing::AssertionResult generated = givesRideOrAdvice(project);
        RC_LOG() << generated.message();
        RC_ASSERT(static_cast<bool>(generated));
    }));
}

} // namespace

} // namespace camelback

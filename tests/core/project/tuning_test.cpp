#include "core/edit/passing.h"
#include "core/edit/tune/landmarks.h"
#include "core/math/parallel.h"
#include "core/math/random.h"
#include "core/project/project_json.h"
#include "tests/core/project/tuning_support.h"
#include "tests/support/track_measures.h"

#include <gmock/gmock.h>

namespace camelback {
namespace {

using testing::HasSubstr;

class Tuning : public testing::Test {
protected:
    static const Project& hyper() {
        static const Project project = presetRide(Preset::Hyper);
        return project;
    }

    /// All of the wish must be met, with no error finding and no great move.
    static Project tuned(const Project& project, const Wish& wish) {
        const Tuned result = Tuner(project).finish(wish);
        EXPECT_EQ(result.obstacle, "");
        EXPECT_FALSE(hasErrors(findingsIn(result.project)));
        EXPECT_LT(farthestBend(*project.track, *result.project.track), 15.0);
        EXPECT_TRUE(outdatedSettings(result.project).empty());
        return result.project;
    }

    static Project tuned(std::string_view assignment) {
        return tuned(hyper(), withSetting(hyper(), assignment));
    }

    static Range rangeOf(const Project& project) {
        return verticalRangeOf(simulate(*project.track, project.settings.train));
    }

    static double feltAt(const Project& project, double place) {
        const Ride ride = simulate(*project.track, project.settings.train);
        const Seat seat = seatIn(ride.train, RowChoice::Middle);
        return sampleSeat(ride, seat, ride.stateAt(passingTime(ride, seat, place))).force.vertical;
    }
};

TEST_F(Tuning, TheLiftGrowsAtItsOwnAngleAndTheForcesStay) {
    const Project higher = tuned("height_m=68");

    EXPECT_NEAR(figuresOf(higher).height, 68.0, 0.1);
    EXPECT_NEAR(figuresOf(higher).maxG, figuresOf(hyper()).maxG, 0.06);
    EXPECT_NEAR(figuresOf(higher).minG, figuresOf(hyper()).minG, 0.06);
    const TrackPath path = pathOf(higher);
    EXPECT_NEAR(degrees(pitchOf(
                    path.at(findZone(path.track(), ZoneKind::Lift)->span.middle()).frame.front)),
                35.0, 0.1);
    EXPECT_EQ(higher.segmentBounds.size(), hyper().segmentBounds.size());
}

TEST_F(Tuning, TheRangeOfGHoldsInEveryRowAndDrawsThePeaksAlongWhenWidened) {
    EXPECT_NEAR(rangeOf(tuned("max_g=3.6")).to, 3.6, 0.06);
    EXPECT_NEAR(rangeOf(tuned("min_g=-0.5")).from, -0.5, 0.06);
    EXPECT_NEAR(rangeOf(tuned("max_g=4.8")).to, rangeOf(hyper()).to + 0.3, 0.08);
}

TEST_F(Tuning, ATargetMovesItsMomentsAndTheRangeGivesWay) {
    Project tight = tuned("min_g=-0.8");
    const Project stronger = tuned(tight, withSetting(tight, "ejector.target_g=-1.1"));

    EXPECT_NEAR(figuresOf(stronger).minG, figuresOf(tight).minG - 0.3, 0.08);
    EXPECT_LE(stronger.settings.layout.minG, rangeOf(stronger).from);
}

TEST_F(Tuning, AWeightAddsOrTakesAwayTimeOfItsKind) {
    const RideStatistics before = figuresOf(hyper());
    EXPECT_GT(figuresOf(tuned("weight.floater=0.9")).floaterTime, before.floaterTime + 1.5);
    EXPECT_GT(figuresOf(tuned("weight.ejector=0.9")).ejectorTime, before.ejectorTime + 0.5);
    EXPECT_LT(figuresOf(tuned("weight.positive=0")).positiveTime, before.positiveTime - 1.0);
    EXPECT_GT(figuresOf(tuned("weight.speed=0.7")).meanCoastingSpeed,
              before.meanCoastingSpeed + 0.3);
}

TEST_F(Tuning, PacingCalmsTheStretchThatItIsLowOver) {
    const Project calm = tuned("pacing=0:1,0.5:1,0.7:0.4,1:0.4");
    const auto mostAfter = [](const Project& project, double share) {
        const Ride ride = simulate(*project.track, project.settings.train);
        double most = 0.0;
        for (const SeatSample& sample : traceSeat(ride, seatIn(ride.train, RowChoice::Middle))) {
            most = sample.distance > share * ride.path().length()
                       ? std::max(most, sample.force.vertical)
                       : most;
        }
        return most;
    };
    EXPECT_LT(mostAfter(calm, 0.8), mostAfter(hyper(), 0.8) - 0.25);
    EXPECT_GT(mostAfter(calm, 0.0), 3.5);
}

TEST_F(Tuning, RollRateLengthAndLaunchSpeedAreFollowed) {
    EXPECT_NEAR(figuresOf(tuned("roll_rate_dps=75")).maxRollRateDps, 75.0, 3.0);
    EXPECT_NEAR(figuresOf(tuned("length_m=1440")).length, 1440.0, 3.0);

    const Project launch = presetRide(Preset::Launch);
    const Project faster = tuned(launch, withSetting(launch, "launch.speed_mps=29.5"));
    const Zone& zone = *findZone(*faster.track, ZoneKind::Launch);
    EXPECT_NEAR(passingSpeed(simulate(*faster.track, faster.settings.train), zone.span.to), 29.5,
                0.5);
}

TEST_F(Tuning, AHandleSetsHeightAndGApart) {
    const TrackPath path = pathOf(hyper());
    const Landmark crest = landmarksOf(path).at(4);
    const double height = path.at(crest.distance).position.y;
    const double felt = feltAt(hyper(), crest.distance);
    const auto expectCrest = [&](const Project& project, double wantedHeight, double wantedG) {
        const double place = landmarkNearest(pathOf(project), crest.distance).distance;
        EXPECT_NEAR(pathOf(project).at(place).position.y, wantedHeight, 0.1);
        EXPECT_NEAR(feltAt(project, place), wantedG, 0.06);
    };

    expectCrest(tuned(hyper(), HandleChange{crest.distance, 2.0}), height + 2.0, felt);
    expectCrest(tuned(hyper(), HandleChange{crest.distance, 0.0, felt + 0.3}), height, felt + 0.3);
    const Project higherLift =
        tuned(hyper(), HandleChange{landmarksOf(path).front().distance, 1.5});
    EXPECT_EQ(higherLift.settings.layout.height, 66.5);
}

TEST_F(Tuning, GoingBackGivesTheFirstRideAndTheEndDoesNotDependOnTheWay) {
    Tuner tuner(hyper());
    const Project straight = tuner.finish(withSetting(hyper(), "height_m=67")).project;

    EXPECT_NEAR(figuresOf(tuner.preview(withSetting(hyper(), "height_m=68"))).height, 68.0, 0.2);
    EXPECT_EQ(tuner.finish(withSetting(hyper(), "height_m=67")).project, straight);
    EXPECT_EQ(tuner.preview(withSetting(hyper(), "height_m=65")), hyper());
    withThreads(1, [&] { EXPECT_EQ(tuned("height_m=67"), straight); });
}

TEST_F(Tuning, WhatIsOutOfReachGoesPartOfTheWayAndIsOutOfDate) {
    Project fenced = hyper();
    fenced.settings.plot.ceiling = 74.0;
    const Tuned result = Tuner(fenced).finish(withSetting(fenced, "height_m=85"));

    EXPECT_THAT(result.obstacle, HasSubstr("ceiling"));
    EXPECT_FALSE(hasErrors(findingsIn(result.project)));
    EXPECT_EQ(result.project.settings.layout.height, 85.0);
    EXPECT_NEAR(result.project.shapedBy->height, figuresOf(result.project).height, 0.15);
    EXPECT_GT(result.project.shapedBy->height, 67.0);
    EXPECT_THAT(outdatedSettings(result.project),
                testing::ElementsAre(&parameterByKey("height_m")));
    EXPECT_EQ(projectFromJson(projectToJson(result.project)), result.project);
}

TEST_F(Tuning, AnotherInversionMovesNothing) {
    const Project asked = Tuner(hyper()).finish(withSetting(hyper(), "inversions=1")).project;

    EXPECT_EQ(asked.track, hyper().track);
    EXPECT_THAT(outdatedSettings(asked), testing::ElementsAre(&parameterByKey("inversions")));
    EXPECT_FALSE(isTunable(parameterByKey("inversions")));
    EXPECT_TRUE(isTunable(parameterByKey("pacing")));
}

TEST_F(Tuning, ATrackThatWasNotGeneratedWaitsToBeSwitchedOn) {
    Project project = sampleRide();
    EXPECT_EQ(Tuner(project).finish(withSetting(project, "height_m=26")).project.track,
              project.track);

    switchTuningOn(project);
    EXPECT_NEAR(project.settings.layout.height, 24.0, 0.1);
    EXPECT_NEAR(figuresOf(tuned(project, withSetting(project, "height_m=26"))).height, 26.0, 0.1);
}

TEST_F(Tuning, APinnedCrestIsNamedAndStays) {
    Project pinned = hyper();
    const double crest = landmarksOf(pathOf(pinned)).at(4).distance;
    addPin(pinned, {crest, crest});

    EXPECT_THAT(errorFrom([&] {
                    Tuner(pinned).finish(HandleChange{crest, 8.0});
                }),
                HasSubstr("the pin at"));
    const Project higher = tuned(pinned, withSetting(pinned, "height_m=66"));
    EXPECT_LT(distance(pathOf(higher).at(higher.pins.at(0).from).position,
                       pathOf(pinned).at(crest).position),
              1e-4);
}

TEST_F(Tuning, PinsThatMeetBecomeOneAndAreSaved) {
    Project project = sampleRide();
    for (const Range& span : {Range{300.0, 340.0}, Range{100.0, 100.0}, Range{330.0, 380.0}}) {
        addPin(project, span);
    }
    EXPECT_THAT(project.pins, testing::ElementsAre(Range{100.0, 100.0}, Range{300.0, 380.0}));
    EXPECT_EQ(projectFromJson(projectToJson(project)).pins, project.pins);
    EXPECT_THAT(errorFrom([&] { addPin(project, {900.0, 950.0}); }), HasSubstr("not on the track"));
    removePins(project, {350.0, 350.0});
    EXPECT_EQ(project.pins.size(), 1U);
}

TEST_F(Tuning, GenerateGrowsOnlyWhatIsNotPinned) {
    Project pinned = hyper();
    addPin(pinned, {600.0, 800.0});
    pinned.settings.layout.preferences.jitter = 0.7;
    const Regrown regrown = generatedFrom(pinned, 7);
    const TrackPath before = pathOf(pinned);
    const TrackPath after = pathOf(regrown.project);

    EXPECT_EQ(regrown.spansGrown, 2);
    EXPECT_FALSE(hasErrors(findingsIn(regrown.project)));
    EXPECT_TRUE(outdatedSettings(regrown.project).empty());
    EXPECT_LT(farthestMove(before, after, {600.0, 800.0}), 1e-4);
    EXPECT_GT(farthestMove(before, after, {250.0, 550.0}), 3.0);
    EXPECT_GT(farthestMove(before, after, {850.0, 1300.0}), 3.0);
    EXPECT_THAT(errorFrom([&] {
                    regeneratedSpan(pinned, {500.0, 700.0}, 1);
                }),
                HasSubstr("the pin at 600 m"));
}

class RandomTuning : public testing::TestWithParam<Preset> {};

/// Any tunable setting anywhere on its slider, or any handle by a lot.
Wish randomWish(const Project& project, Random& random) {
    if (random.chance(0.3)) {
        HandleChange change{random.uniform(0.0, pathOf(project).length())};
        random.chance(0.5) ? change.raise = random.uniform(-8.0, 8.0)
                           : change.verticalG.emplace(random.uniform(-1.5, 5.0));
        return change;
    }
    std::vector<const Parameter*> tunable;
    for (const Parameter& parameter : parameters()) {
        if (isTunable(parameter) && std::holds_alternative<double>(parameter.defaultValue())) {
            tunable.push_back(&parameter);
        }
    }
    const Parameter& parameter = *tunable[random.bits() % tunable.size()];
    Settings settings = project.settings;
    const double anywhere = random.uniform(parameter.info.slider.from, parameter.info.slider.to);
    parameter.store(
        settings, std::lerp(std::get<double>(parameter.get(settings)), anywhere, random.uniform()));
    return SettingsChange{settings.layout};
}

TEST_P(RandomTuning, GivesAValidRideOrARefusalThatNamesTheObstacle) {
    Random random(static_cast<std::uint64_t>(GetParam()));
    Project project = presetRide(GetParam(), 3);
    const double pin = random.uniform(0.4, 0.8) * pathOf(project).length();
    addPin(project, {pin, pin + 20.0});
    const Vec3 pinned = pathOf(project).at(pin).position;
    const int inversions = figuresOf(project).inversions;

    int bent = 0;
    for (int step = 0; step < 10; ++step) {
        SCOPED_TRACE(step);
        const Project before = project;
        const std::string refusal = errorFrom([&] {
            const Tuned tuned = Tuner(project).finish(randomWish(project, random));
            EXPECT_EQ(tuned.share < 1.0, !tuned.obstacle.empty());
            project = tuned.project;
        });
        if (!refusal.empty()) {
            EXPECT_THAT(refusal, testing::ContainsRegex("in the way|the pin at|a finding at|would "
                                                        "lose|would fold|has no (lift|launch)"));
            EXPECT_EQ(project, before);
        }
        bent += project.track != before.track ? 1 : 0;
        const Derived derived = derive(project, Stage::Checks);
        ASSERT_FALSE(hasErrors(*derived.findings)) << describe(derived.findings->front());
        EXPECT_EQ(derived.ride->outcome, Outcome::Completes);
        EXPECT_EQ(derived.statistics.inversions, inversions);
        EXPECT_LT(distance(derived.ride->path().at(project.pins.at(0).from).position, pinned),
                  1e-3);
    }
    EXPECT_GE(bent, 5);
}

INSTANTIATE_TEST_SUITE_P(Presets, RandomTuning,
                         testing::Values(Preset::Family, Preset::Looper, Preset::Hyper,
                                         Preset::Launch));

} // namespace
} // namespace camelback

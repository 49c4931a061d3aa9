#include "core/edit/zone_edits.h"
#include "core/math/random.h"
#include "core/operations/operations.h"
#include "core/project/project_json.h"
#include "tests/core/project/tuning_support.h"

#include <gmock/gmock.h>

namespace camelback {
namespace {

using testing::HasSubstr;

constexpr double hour = 3600.0;

Project runWith(Preset preset, int trains, int seed = 1) {
    Project project{.settings = withPreset({}, preset)};
    project.settings.operations.trains = trains;
    return generatedFrom(project, seed).project;
}

Ride lapOf(const Project& project) {
    return simulate(*project.track, project.settings.train);
}

/// Judged from where the trains are, not from what the controller thinks.
bool shareABlock(const Service& service, const Ride& lap, std::span<const BlockSection> blocks) {
    const double half = 0.5 * lap.train.length();
    return std::ranges::any_of(blocks, [&](const BlockSection& block) {
        int inside = 0;
        for (std::size_t train = 0; train < service.trainCount(); ++train) {
            const double rail = service.stateOf(train).rail;
            const Range cars{lap.rails->distanceAt(rail - half),
                             lap.rails->distanceAt(rail + half)};
            const double apart =
                std::remainder(cars.middle() - block.span.middle(), lap.path().length());
            inside += std::abs(apart) < 0.5 * (cars.size() + block.span.size()) ? 1 : 0;
        }
        return inside > 1;
    });
}

struct Running {
    Preset preset;
    int trains;
};

class AnHourOfService : public testing::TestWithParam<Running> {};

TEST_P(AnHourOfService, KeepsTrainsApartAndMovingWhateverTheLoadingAndTheStops) {
    const auto [preset, trains] = GetParam();
    const Ride lap = lapOf(runWith(preset, trains, trains));
    const std::vector<BlockSection> blocks = blocksOf(lap);
    Random random(static_cast<std::uint64_t>(trains));
    Service service(lap, blocks, trains, [&] { return random.uniform(0.0, 70.0); });

    std::vector<double> opensAt(blocks.size());
    while (service.time() < hour && !service.breakdown()) {
        for (std::size_t block = 0; block < blocks.size(); ++block) {
            if (random.chance(0.0005)) {
                opensAt[block] = service.time() + random.uniform(0.0, 60.0);
            }
            service.setClosed(block, service.time() < opensAt[block]);
        }
        for (int step = 0; step < 4; ++step) {
            service.advance();
        }
        ASSERT_FALSE(shareABlock(service, lap, blocks)) << "at " << service.time() << " s";
        ASSERT_LT(service.time() -
                      (service.dispatches().empty() ? 0.0 : service.dispatches().back()),
                  400.0);
    }
    EXPECT_FALSE(service.breakdown());
    EXPECT_GT(service.dispatches().size(), 20U);
}

TEST_P(AnHourOfService, CarriesTheRidersThatAreReported) {
    const Project project = runWith(GetParam().preset, GetParam().trains);
    const Derived derived = derive(project, Stage::Checks);
    ASSERT_EQ(*derived.findings, Findings{});
    const Operations& reported = *derived.operations;
    ASSERT_EQ(reported.trains, GetParam().trains);

    Service service(*derived.ride, reported.blocks, reported.trains,
                    [&] { return project.settings.operations.loadingTime; });
    while (service.time() < hour && !service.breakdown()) {
        service.advance();
    }
    const std::vector<double>& left = service.dispatches();
    const std::size_t laps = (left.size() - 2) / service.trainCount() * service.trainCount();
    const double riders = static_cast<double>(laps) * reported.seats * hour /
                          (left.back() - left[left.size() - 1 - laps]);
    EXPECT_NEAR(riders, reported.ridersPerHour(), 0.02 * riders);
    EXPECT_GE(reported.dispatchInterval, std::ranges::max(reported.blockTimes) - 0.5);
}

INSTANTIATE_TEST_SUITE_P(Presets, AnHourOfService,
                         testing::Values(Running{Preset::Family, 1}, Running{Preset::Launch, 2},
                                         Running{Preset::Hyper, 3}, Running{Preset::Wooden, 4}));

class Blocks : public testing::Test {
protected:
    /// The sample's last brake holds trains.
    Blocks() {
        change(2, [](Zone& brake) { brake.holds = true; });
    }

    void change(std::size_t index, const std::function<void(Zone&)>& how) {
        Track track = *project.track;
        how(track.zones.at(index));
        project.track = track;
    }

    std::vector<Rule> rules() const {
        std::vector<Rule> found;
        std::ranges::transform(findingsIn(project), std::back_inserter(found), &Finding::rule);
        return found;
    }

    Project project = sampleRide();
};

TEST_F(Blocks, FollowFromTheZonesAndCoverTheLap) {
    const Derived derived = derive(project, Stage::Checks);
    const std::vector<BlockSection>& blocks = derived.operations->blocks;
    ASSERT_EQ(blocks.size(), 3U);
    EXPECT_NEAR(blocks[0].span.from, 20.0, 0.01);
    EXPECT_NEAR(blocks[0].span.to, 93.0, 0.01);
    EXPECT_NEAR(blocks[1].span.to, derived.ride->path().length(), 0.01);
    EXPECT_NEAR(blocks[2].span.size(), 20.0, 0.01);
    EXPECT_NEAR(derived.operations->dispatchInterval, derived.ride->duration() + 40.0, 0.2);
    EXPECT_EQ(derived.operations->bottleneck, std::nullopt);
    EXPECT_FALSE(hasErrors(*derived.findings));
}

TEST_F(Blocks, TakeOneTrainFewerThanTheyAre) {
    project.settings.operations.trains = 2;
    EXPECT_THAT(rules(), testing::Not(testing::Contains(Rule::Trains)));
    project.settings.operations.trains = 3;
    EXPECT_THAT(rules(), testing::Contains(Rule::Trains));
    EXPECT_EQ(derive(project, Stage::Checks).operations->trains, 2);
}

TEST_F(Blocks, ABrakeMustStopTheHotTrainAndFixLengthensOneThatDoesNot) {
    change(2, [](Zone& brake) { brake.accelerationG = 0.3; });
    ASSERT_THAT(rules(), testing::Contains(Rule::BlockStop));
    project = withFindingsFixed(project, findingsIn(project));
    EXPECT_THAT(rules(), testing::Not(testing::Contains(Rule::BlockStop)));
}

TEST_F(Blocks, TheColdTrainMustGetHomeFromRestOnABrake) {
    const Zone inAValley{ZoneKind::Brake, {150.0, 200.0}, 60.0, 1.2, true};
    project.track = addZone(pathOf(project), inAValley);
    EXPECT_THAT(rules(), testing::Contains(Rule::BlockRestart));
}

TEST_F(Blocks, ATrainMayNotWaitOnALaunchOrOnBankedTrack) {
    const Project level = project;
    project.settings.operations.trains = 2;
    project.track = addZone(pathOf(project), {ZoneKind::Launch, {20.0, 24.0}, 3.0, 0.5});
    EXPECT_THAT(rules(), testing::Not(testing::Contains(Rule::WaitOnLaunch)));
    project.settings.train.cars = 12;
    EXPECT_THAT(rules(), testing::Contains(Rule::WaitOnLaunch));

    project = level;
    Track track = *project.track;
    for (std::size_t node = track.nodes.size() - 40; node < track.nodes.size() - 1; ++node) {
        track.ups[node] = cross(track.nodes[node + 1] - track.nodes[node], worldUp);
    }
    project.track = track;
    EXPECT_THAT(rules(), testing::Contains(Rule::Standing));
}

TEST_F(Blocks, AreSavedWithEveryOtherPartOfADrive) {
    change(2, [](Zone& brake) {
        brake.mechanism = Mechanism::Magnetic;
        brake.peakSpeed = 21.0;
        brake.passes = parsePasses("36, free -18", UnitSystem::Metric);
    });
    project = startedFrom(project, withPreset({}, Preset::Wing));
    EXPECT_EQ(projectFromJson(projectToJson(project)), project);
    EXPECT_EQ(project.track->zones[2].passes, (std::vector<Pass>{10.0, {}, -5.0}));
    EXPECT_EQ(passesText(project.track->zones[2].passes, UnitSystem::Metric), "36, free, -18");
    EXPECT_THAT(errorFrom([] { parsePasses("20, fast", UnitSystem::Metric); }), HasSubstr("fast"));
}

class HoldingBrake : public Blocks {
protected:
    HoldingBrake() {
        project.settings.train.cars = 3;
        project.settings.train.dragArea = 1.5;
        unheld = project;
        project.track = addZone(pathOf(project), {.kind = ZoneKind::Brake,
                                                  .span = {96.0, 104.0},
                                                  .speed = 2.0,
                                                  .accelerationG = 0.5,
                                                  .pause = 4.0});
    }

    static double standingTime(const Ride& ride) {
        return static_cast<double>(std::ranges::count(ride.states, 0.0, &TrainState::speed)) *
               rideStep;
    }

    Project unheld;
};

TEST_F(HoldingBrake, PausesEveryTrainInServiceWithNoFinding) {
    const double alone = derive(project, Stage::Checks).operations->dispatchInterval;
    EXPECT_NEAR(alone, lapOf(project).duration() + 40.0, 0.3);
    EXPECT_GT(alone, derive(unheld, Stage::Checks).operations->dispatchInterval + 4.0);

    project.settings.operations.trains = 2;
    EXPECT_FALSE(hasErrors(findingsIn(project)));
    EXPECT_THAT(rules(), testing::Not(testing::Contains(Rule::CrestSpeed)));
    EXPECT_EQ(projectFromJson(projectToJson(project)), project);
}

TEST_F(HoldingBrake, MustStopTheHotTrain) {
    change(2, [](Zone& brake) { brake.accelerationG = 0.05; });
    EXPECT_THAT(rules(), testing::Contains(Rule::BlockStop));
}

TEST_F(HoldingBrake, RisesWithTheLiftAndStillPauses) {
    project.settings.layout.height = figuresOf(project).height;
    project.settings.layout.heightSpread = 0.0;
    project.shapedBy = project.settings.layout;
    LayoutSettings higher = project.settings.layout;
    higher.height += 1.5;
    const Tuned tuned = Tuner(project).finish(SettingsChange{higher});
    EXPECT_EQ(tuned.obstacle, "");
    EXPECT_NEAR(figuresOf(tuned.project).height, higher.height, 0.1);
    EXPECT_NEAR(standingTime(lapOf(tuned.project)), 4.0, 0.05);
}

TEST_F(Blocks, AShortfallOfCapacityNamesItsCause) {
    const auto warning = [this] {
        const Findings findings = findingsIn(project);
        const auto found = std::ranges::find(findings, Rule::Capacity, &Finding::rule);
        return found == findings.end() ? "" : describe(*found);
    };
    OperationsSettings& operations = project.settings.operations;
    operations.ridersPerHour =
        std::floor(derive(project, Stage::Checks).operations->ridersPerHour());
    EXPECT_EQ(warning(), "");
    operations.ridersPerHour = 3000.0;
    EXPECT_THAT(warning(), testing::AllOf(HasSubstr("too few trains"), HasSubstr("of 3000")));
    operations.trains = 2;
    operations.loadingTime = 120.0;
    EXPECT_THAT(warning(), HasSubstr("ends at the station"));
    EXPECT_FALSE(hasErrors(findingsIn(project)));
}

TEST(CapacityTarget, RaisesTheTrainsAfterAllElseUnlessTheyAreGiven) {
    const auto trainsFor = [](std::vector<std::string> assignments, int trains = 1) {
        Settings settings;
        settings.layout.length = 1500.0;
        settings.operations.trains = trains;
        assignments.insert(assignments.begin(), "operations.riders_per_hour=1000");
        applyAssignments(settings, assignments);
        return settings.operations.trains;
    };
    EXPECT_EQ(trainsFor({}), 3);
    EXPECT_EQ(trainsFor({"train.seats_per_row=6"}), 1);
    EXPECT_EQ(trainsFor({"train.type=hyper"}), 2);
    EXPECT_EQ(trainsFor({"length_m=750"}), 2);
    EXPECT_EQ(trainsFor({"operations.trains=2"}), 2);
    EXPECT_EQ(trainsFor({}, 5), 5);
    EXPECT_EQ(trainsFor({"operations.riders_per_hour=9000"}), 3) << "more would only queue";
}

TEST(TrainTypes, AreBelievableAndWithinEverySettingsRange) {
    for (const auto& [type, name] : std::span(trainTypeNames).subspan(1)) {
        const Settings settings = withTrainType({}, type);
        EXPECT_GE(settings.train.rollingFriction, 0.007) << name;
        EXPECT_GE(settings.train.seats(), 16) << name;
        EXPECT_GT(settings.safety.envelope.halfWidth, outerSeatOffset(settings.train) + 0.5)
            << name;
        EXPECT_EQ(projectFromJson(projectToJson({.settings = settings})).settings, settings)
            << name;
    }
}

TEST(TrainTypes, DragFollowsTheCarsUnlessItIsGivenToo) {
    Settings settings;
    applyAssignments(settings, {"train.cars=3", "train.type=hyper"});
    EXPECT_EQ(settings.train.cars, 3);
    EXPECT_EQ(settings.train.dragArea, 2.0);
    applyAssignments(settings, {"train.drag_area_m2=5", "train.cars=9"});
    EXPECT_EQ(settings.train.dragArea, 5.0);
}

TEST(RollChecks, WarnOfASuddenRollOnlyAboveWhatIsAdvised) {
    Project project = sampleRide();
    const auto warns = [&](double advised) {
        project.settings.safety.rollAccelerationAdvisedDps2 = advised;
        return std::ranges::count(findingsIn(project), Rule::RollAcceleration, &Finding::rule) > 0;
    };
    EXPECT_TRUE(warns(10.0));
    EXPECT_FALSE(warns(600.0));
    EXPECT_FALSE(warns(0.0));
}

} // namespace
} // namespace camelback

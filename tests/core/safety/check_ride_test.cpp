#include "core/math/parallel.h"
#include "core/physics/seat_forces.h"
#include "core/safety/check_ride.h"
#include "core/safety/check_rows.h"
#include "core/safety/merge_findings.h"
#include "tests/support/sample_tracks.h"

#include <gmock/gmock.h>

namespace camelback {
namespace {

using testing::HasSubstr;
using testing::IsEmpty;
using testing::SizeIs;

Findings rideBreaches(Rule rule, const Track& track, const Train& train = {},
                      const Site& site = {}) {
    Findings findings = checkRide(simulate(track, train), site, {});
    std::erase_if(findings, [&](const Finding& finding) { return finding.rule != rule; });
    return findings;
}

/// One row, and nothing to slow it.
constexpr Train loneCar{.cars = 1, .rowsPerCar = 1, .rollingFriction = 0.0, .dragArea = 0.0};

Track withEntrySpeed(Track track, double speed) {
    track.entrySpeed = speed;
    return track;
}

Track levelArc(double radius, double length, double speed) {
    const auto position = [=](double s) {
        return Vec3{radius * std::sin(s / radius), 10.0, radius * (1.0 - std::cos(s / radius))};
    };
    return uprightTrack(position, {0.0, length}, speed);
}

/// Level track but for a hill whose crest is 100 m along X.
Track oneHill(double height, double speed) {
    const auto position = [=](double x) {
        return Vec3{x, 5.0 + height * std::exp(-square((x - 100.0) / 35.0)), 0.0};
    };
    return uprightTrack(position, {0.0, 200.0}, speed);
}

TEST(CheckRide, FindsNoErrorOnAGentleCircuit) {
    for (const Finding& finding : checkRide(simulate(sampleCircuit(), {}), {}, {})) {
        EXPECT_NE(finding.severity, Severity::Error) << describe(finding);
    }
}

TEST(CheckRide, WarnsAboveTheAdvisedRollRateAndFailsAboveTheLimit) {
    const auto rolling = [](double rateDps) {
        constexpr double speed = 20.0;
        const auto position = [](double s) { return Vec3{s, 10.0, 0.0}; };
        const auto up = [=](double s) {
            const double bank = radians(rateDps) * s / speed;
            return Vec3{0.0, std::cos(bank), std::sin(bank)};
        };
        // The entry speed is along the rails, which wind round the heartline.
        const double railSpeed = std::hypot(speed, loneCar.heartHeight * radians(rateDps));
        const Track track = withEntrySpeed(trackAlong(position, up, {0.0, 60.0}), railSpeed);
        return rideBreaches(Rule::RollRate, track, loneCar);
    };
    EXPECT_THAT(rolling(149.0), IsEmpty());
    EXPECT_EQ(rolling(151.0).at(0).severity, Severity::Warning);
    EXPECT_EQ(rolling(219.0).at(0).severity, Severity::Warning);
    EXPECT_EQ(rolling(221.0).at(0).severity, Severity::Error);
    EXPECT_NEAR(rolling(221.0).at(0).value, 221.0, 0.5);
}

TEST(CheckRide, FailsJustInsideTheTightestRadius) {
    const Ride ride = simulate(levelArc(10.0, 40.0, 5.0), loneCar);
    EXPECT_THAT(checkRide(ride, {}, {.tightestRadius = 9.95}), IsEmpty());
    const Findings findings = checkRide(ride, {}, {.tightestRadius = 10.05});
    ASSERT_THAT(findings, SizeIs(1));
    EXPECT_EQ(findings[0].rule, Rule::Radius);
    EXPECT_NEAR(findings[0].value, 10.0, 0.02);
}

TEST(CheckRide, CatchesAForceThatOnlyTheOuterSeatFeels) {
    // 1.98 g on the centre line of a flat right turn, and 3 % more a seat further out.
    Train wide = loneCar;
    wide.seatsPerRow = 4;
    const Track turn = levelArc(30.0, 120.0, std::sqrt(1.98 * gravity * 30.0));
    const Findings findings = rideBreaches(Rule::Lateral, turn, wide);
    ASSERT_THAT(findings, SizeIs(1));
    EXPECT_NEAR(findings[0].seat.value().side, -0.9, 1e-9);
    EXPECT_NEAR(findings[0].value, 1.98 * 1.03, 0.005);
    wide.seatsPerRow = 1;
    EXPECT_THAT(rideBreaches(Rule::Lateral, turn, wide), IsEmpty());
}

TEST(CheckRide, FindsNoJoltWhereRowsRunOffTheEndsOfAnOpenTrack) {
    const Track turn = levelArc(30.0, 120.0, std::sqrt(1.9 * gravity * 30.0));
    EXPECT_THAT(rideBreaches(Rule::Onset, turn), IsEmpty());
    EXPECT_THAT(rideBreaches(Rule::Onset, levelArc(30.0, 4.0, 20.0)), IsEmpty());
}

TEST(CheckRide, FindsAStallWhereTheEnergyRunsOut) {
    const Findings findings =
        rideBreaches(Rule::Stall, oneHill(12.0, std::sqrt(2.0 * gravity * 10.0)), loneCar);
    ASSERT_THAT(findings, SizeIs(1));
    EXPECT_EQ(findings[0].running, Running::AsSet);
    EXPECT_NEAR(TrackPath(oneHill(12.0, 1.0)).at(findings[0].place).position.y, 15.0, 0.05);
    EXPECT_NEAR(findings[0].value, 2.0, 0.05);
}

/// The least entry speed at which the train clears a 10 m hill.
double speedToClear(const Train& train) {
    Range speeds{10.0, 20.0};
    while (speeds.size() > 0.001) {
        const Ride ride = simulate(oneHill(10.0, speeds.middle()), train);
        (ride.outcome == Outcome::Completes ? speeds.to : speeds.from) = speeds.middle();
    }
    return speeds.to;
}

TEST(CheckRide, NeedsTheEmptyTrainToClearEveryHillOnAColdDay) {
    const double needed = speedToClear(emptyOnAColdDay({}));
    ASSERT_GT(needed - 0.02, speedToClear({}));
    EXPECT_THAT(rideBreaches(Rule::Stall, oneHill(10.0, needed + 0.02)), IsEmpty());
    const Findings findings = rideBreaches(Rule::Stall, oneHill(10.0, needed - 0.02));
    ASSERT_THAT(findings, SizeIs(1));
    EXPECT_EQ(findings[0].running, Running::EmptyAndCold);
    EXPECT_THAT(findings[0].message, HasSubstr("cold day"));
    EXPECT_NEAR(findings[0].place, 100.0, 5.0);
}

TEST(CheckRide, WarnsOfACrawlOverACrest) {
    const auto cresting = [](double speed) {
        const Track hill = oneHill(10.0, std::sqrt(square(speed) + 2.0 * gravity * 10.0));
        return rideBreaches(Rule::CrestSpeed, hill, loneCar);
    };
    EXPECT_THAT(cresting(2.1), IsEmpty());
    EXPECT_EQ(cresting(1.9).at(0).severity, Severity::Warning);
}

TEST(CheckRide, HoldsTheFullTrainOnAHotDayToTheLimits) {
    const Ride ride = simulate(sampleCircuit(), {});
    const auto fastestRoll = [](const Ride& run) {
        double fastest = 0.0;
        for (int row = 0; row < run.train.rows(); ++row) {
            for (const SeatSample& sample : traceSeat(run, {row})) {
                fastest = std::max(fastest, degrees(std::abs(sample.rollRate)));
            }
        }
        return fastest;
    };
    const double hot = fastestRoll(simulate(ride.rails, fullOnAHotDay({})));
    ASSERT_GT(hot - 0.01, fastestRoll(ride));
    EXPECT_FALSE(hasErrors(checkRide(ride, {}, {.rollRateLimitDps = hot + 0.01})));
    const Findings findings = checkRide(ride, {}, {.rollRateLimitDps = hot - 0.01});
    ASSERT_THAT(findings, SizeIs(1));
    EXPECT_EQ(findings[0].running, Running::FullAndHot);
}

Track circuitBrakingAt(double g) {
    Track track = sampleCircuit();
    for (Zone& zone : track.zones) {
        zone.accelerationG = zone.kind == ZoneKind::Brake ? g : zone.accelerationG;
    }
    return track;
}

TEST(CheckRide, NeedsTheFinalBrakeToSlowTheHotTrain) {
    Range strengths{0.01, 1.0};
    while (strengths.size() > 0.001) {
        const bool stops =
            rideBreaches(Rule::Overrun, circuitBrakingAt(strengths.middle())).empty();
        (stops ? strengths.to : strengths.from) = strengths.middle();
    }
    const Track track = circuitBrakingAt(strengths.from);
    const Zone& brake = *findZone(track, ZoneKind::Brake);
    const Findings findings = rideBreaches(Rule::Overrun, track);
    ASSERT_THAT(findings, SizeIs(1));
    EXPECT_EQ(findings[0].running, Running::FullAndHot);
    EXPECT_EQ(findings[0].span, brake.span);
    EXPECT_NEAR(findings[0].value, brake.speed + 1.0, 0.2);
}

TEST(CheckRide, ReportsATrainThatRunsThroughTheStation) {
    Track track = sampleCircuit();
    std::erase_if(track.zones, [](const Zone& zone) { return zone.kind == ZoneKind::Brake; });
    const Findings findings = rideBreaches(Rule::Overrun, track);
    ASSERT_THAT(findings, SizeIs(1));
    EXPECT_THAT(findings[0].message, HasSubstr("through the station"));
}

SafetySettings strictSettings() {
    SafetySettings settings;
    settings.limits.intoSeat = {{{0.2, 1.6}}};
    return settings;
}

TEST(CheckRide, GivesTheSameFindingsOnAnyNumberOfThreads) {
    const Ride ride = simulate(sampleCircuit(), {});
    Findings alone;
    withThreads(1, [&] { alone = checkRide(ride, {}, strictSettings()); });
    EXPECT_TRUE(hasErrors(alone));
    EXPECT_EQ(checkRide(ride, {}, strictSettings()), alone);
}

TEST(CheckRide, MarksTheSamePlacesAsLimitUse) {
    const Ride ride = simulate(sampleCircuit(), {});
    const auto metres = static_cast<std::size_t>(std::lround(ride.path().length()));
    const std::vector<double> use = limitUseAlong(ride, strictSettings(), metres + 1);
    const Findings findings = checkRide(ride, {}, strictSettings());
    for (const Finding& finding : findings) {
        const double useThere = use.at(static_cast<std::size_t>(std::lround(finding.place)));
        EXPECT_EQ(useThere > 1.0, finding.running == Running::AsSet) << describe(finding);
    }
    for (std::size_t metre = 0; metre < use.size(); ++metre) {
        const bool found = std::ranges::any_of(findings, [&](const Finding& finding) {
            return Range{finding.span.from - 1.5, finding.span.to + 1.5}.contains(
                static_cast<double>(metre));
        });
        EXPECT_TRUE(found || use[metre] <= 1.0) << metre;
    }
}

TEST(Findings, MergeOverSeatsAndAdjoiningSpansKeepingTheWorst) {
    const auto roll = [](Range span, int row, double rate) {
        return Finding{.rule = Rule::RollRate,
                       .severity = rate > 150.0 ? Severity::Error : Severity::Warning,
                       .span = span,
                       .place = span.middle(),
                       .seat = Seat{row},
                       .value = rate,
                       .limit = rate > 150.0 ? 150.0 : 120.0,
                       .unit = Unit::DegreesPerSecond,
                       .message = "The train rolls quickly"};
    };
    const Findings findings = merged({roll({200, 210}, 0, 130), roll({10, 20}, 0, 155),
                                      roll({22, 30}, 3, 170), roll({8, 12}, 5, 140)});
    ASSERT_THAT(findings, SizeIs(2));
    EXPECT_EQ(findings[0].span, (Range{10, 30}));
    EXPECT_EQ(describe(findings[0]),
              "The train rolls quickly: 170.0 °/s, limit 150.0 °/s (Row 4).");
    EXPECT_EQ(findings[1].severity, Severity::Warning);
}

} // namespace
} // namespace camelback

#include "core/physics/rating.h"
#include "core/physics/real_rides.h"
#include "tests/support/sample_tracks.h"

#include <gtest/gtest.h>

namespace camelback {
namespace {

Ride rideAlong(
    const Curve& position, Range span, double entrySpeed,
    const Curve& up = [](double) { return worldUp; }) {
    Track track = trackAlong(position, up, span);
    track.entrySpeed = entrySpeed;
    return simulate(track, losslessPoint);
}

/// Two waves of 30 m from crest to valley, starting on a crest 40 m up.
Ride twoDrops(double entrySpeed = 5.0) {
    return rideAlong(
        [](double x) {
            return Vec3{x, 25.0 + 15.0 * std::cos(x / 20.0), 0.0};
        },
        {0.0, 80.0 * pi}, entrySpeed);
}

TEST(Statistics, MatchTheClosedFormsOfAWave) {
    const RideStatistics figures = measure(twoDrops(), flatTerrain(2.0));
    const double topSpeed = std::sqrt(25.0 + 2.0 * gravity * 30.0);
    EXPECT_NEAR(figures.height, 38.0, 0.01);
    EXPECT_NEAR(figures.drop, 30.0, 0.01);
    EXPECT_NEAR(figures.dropAngleDeg, degrees(std::atan(0.75)), 0.05);
    EXPECT_EQ(figures.drops, 2);
    EXPECT_NEAR(figures.topSpeed, topSpeed, 0.01);
    EXPECT_NEAR(figures.maxG, 1.0 + square(topSpeed) * 15.0 / 400.0 / gravity, 0.01);
    EXPECT_NEAR(figures.footprint.x, 80.0 * pi, 0.01);
    EXPECT_EQ(figures.inversions, 0);
}

TEST(Statistics, CountAllOfAParabolaAsFloaterAirtime) {
    const Ride ride = rideAlong(
        [](double x) {
            return Vec3{x, 60.0 - 0.5 * gravity * square(x / 20.0), 0.0};
        },
        {0.0, 50.0}, 20.0);
    const RideStatistics figures = measure(ride, flatTerrain());
    EXPECT_NEAR(figures.floaterTime, 2.5, 0.03);
    EXPECT_EQ(figures.ejectorTime, 0.0);
}

TEST(Statistics, CountAnInversionOnlyWithinFortyFiveDegreesOfUpsideDown) {
    const auto inversionsRollingTo = [](double bankDeg) {
        const Curve up = [=](double s) {
            const double bank = radians(bankDeg) * square(std::sin(pi * s / 60.0));
            return Vec3{0.0, std::cos(bank), std::sin(bank)};
        };
        const Ride ride = rideAlong([](double s) { return Vec3{s, 9, 0}; }, {0, 120}, 15.0, up);
        return measure(ride, flatTerrain()).inversions;
    };
    EXPECT_EQ(inversionsRollingTo(134.0), 0);
    EXPECT_EQ(inversionsRollingTo(136.0), 2);
    EXPECT_EQ(inversionsRollingTo(180.0), 2);
}

TEST(Statistics, OfARangeCoverOnlyThatRange) {
    const Ride ride = twoDrops();
    const RideStatistics whole = measure(ride, flatTerrain());
    const RideStatistics half = measureBetween(ride, flatTerrain(), {}, {0, 0.5 * ride.duration()});
    EXPECT_NEAR(half.length, 0.5 * whole.length, 0.1);
    EXPECT_NEAR(half.positiveTime, 0.5 * whole.positiveTime, 0.02);
    EXPECT_EQ(half.drops, 1);
    EXPECT_EQ(measureBetween(ride, flatTerrain(), {}, {900.0, 999.0}).rideTime, 0.0);
}

Character characterOfRide(const Ride& ride) {
    return characterOf(ride, measure(ride, flatTerrain()));
}

TEST(Character, PointsOutALongLevelRunAsDull) {
    const Ride ride = rideAlong(
        [](double x) {
            return Vec3{x, 5.0 + 20.0 * (1.0 - easeGently(x / 50.0)), 0.0};
        },
        {0.0, 200.0}, 10.0);
    const Character character = characterOfRide(ride);
    ASSERT_EQ(character.dullStretches.size(), 1U);
    EXPECT_NEAR(character.dullStretches[0].span.size(), 150.0, 2.0);
    EXPECT_EQ(describePacing(character), "strong start");
    EXPECT_TRUE(characterOfRide(twoDrops(15.0)).dullStretches.empty());
}

TEST(Character, ClassRisesWithTheSizeOfTheRide) {
    const auto classOfDrop = [](double drop) {
        const auto wave = [=](double x) {
            return Vec3{x, 2.0 + 0.5 * drop * (1.0 + std::cos(x / (1.2 * drop))), 0.0};
        };
        return characterOfRide(rideAlong(wave, {0.0, 7.0 * drop}, 2.0)).rideClass;
    };
    EXPECT_EQ(classOfDrop(4.0), RideClass::Kiddie);
    EXPECT_EQ(classOfDrop(15.0), RideClass::Family);
    EXPECT_EQ(classOfDrop(35.0), RideClass::Thrill);
    EXPECT_EQ(classOfDrop(65.0), RideClass::Extreme);
}

TEST(Rating, RunsFromNothingToTen) {
    EXPECT_EQ(rateExcitement({}, {}).total(), 0.0);
    EXPECT_EQ(rateIntensity({}, {}).total(), 0.0);
    const RideStatistics huge{.drop = 1e4,
                              .topSpeed = 1e4,
                              .maxRollRateDps = 1e4,
                              .ejectorTime = 1e4,
                              .floaterTime = 1e4,
                              .positiveTime = 1e4,
                              .coastingTime = 1e4,
                              .inversions = 1000,
                              .drops = 1000};
    const Character wild{.heldMaxG = 1e3, .heldMinG = -1e3, .heldLateralG = 1e3};
    EXPECT_NEAR(rateExcitement(huge, wild).total(), 10.0, 1e-9);
    EXPECT_NEAR(rateIntensity(huge, wild).total(), 10.0, 1e-9);
}

TEST(Rating, GivesHalfATermAtItsHalfValueAndTakesOffForDullness) {
    const RideStatistics airy{.ejectorTime = 3.0, .floaterTime = 10.0};
    EXPECT_DOUBLE_EQ(rateExcitement(airy, {}).total(), 0.5 * 1.5 + 0.75 * 1.5);
    EXPECT_DOUBLE_EQ(rateExcitement(airy, {.dullStretches = {{.times = {0, 10}}}}).total(), 0.875);
}

TEST(RealRides, AreThoseOfTheSameHeight) {
    const HeightClassComparison like = compareWithHeightClass({.length = 700.0, .height = 32.0});
    EXPECT_EQ(describeHeights(like.heights, UnitSystem::Metric), "30 m to 45 m");
    EXPECT_EQ(like.figures.front().value, 700.0);
    EXPECT_EQ(like.figures.front().median, 823.0);
    EXPECT_EQ(
        describeHeights(compareWithHeightClass({.height = 200}).heights, UnitSystem::Imperial),
        "over 197 ft");
}

} // namespace
} // namespace camelback

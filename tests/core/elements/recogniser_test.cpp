#include "core/elements/element.h"
#include "core/physics/ride.h"
#include "core/track/pose_fit.h"
#include "tests/support/sample_tracks.h"

#include <gmock/gmock.h>

namespace camelback {
namespace {

using testing::ElementsAre;
using Names = std::vector<std::string_view>;

/// A stretch that bends at steady rates. Angles are its totals.
struct Leg {
    double length = 0.0;
    double pitchDeg = 0.0; ///< Towards the rider's up.
    double rollDeg = 0.0;  ///< To the right.
    double turnDeg = 0.0;  ///< In plan, to the right.
};

Vec3 spunAbout(const Vec3& vector, const Vec3& axis, double angle) {
    return std::cos(angle) * vector + std::sin(angle) * cross(axis, vector) +
           (1.0 - std::cos(angle)) * dot(axis, vector) * axis;
}

/// The legs one after another, from a level start.
Track trackOfLegs(const std::vector<Leg>& legs, double entrySpeed) {
    constexpr double step = 0.05;
    constexpr std::size_t stepsPerPose = 10;
    Vec3 place(0.0, 50.0, 0.0);
    Vec3 front(1.0, 0.0, 0.0);
    Vec3 up = worldUp;
    std::vector<Pose> poses;
    std::size_t steps = 0;
    for (const Leg& leg : legs) {
        for (long left = std::lround(leg.length / step); left > 0; --left) {
            if (steps++ % stepsPerPose == 0) {
                poses.push_back({place, {front, up}});
            }
            const Vec3 spin =
                radians(step / leg.length) *
                (leg.pitchDeg * cross(front, up) + leg.rollDeg * front - leg.turnDeg * worldUp);
            if (const double angle = length(spin); angle > 0.0) {
                front = spunAbout(front, spin / angle, angle);
                up = spunAbout(up, spin / angle, angle);
            }
            place += step * front;
        }
    }
    Track track = trackThrough(poses, false);
    track.entrySpeed = entrySpeed;
    return track;
}

/// Hills without end, with a valley at 0.
Curve cosineHills(double height, double length) {
    return [=](double x) {
        return Vec3(x, 0.5 * height * (1.0 - std::cos(2.0 * pi * x / length)), 0.0);
    };
}

std::vector<RideElement> elementsOn(const Track& track) {
    return elementsOf(simulate(track, losslessPoint));
}

Names namesOn(const Track& track) {
    Names names;
    for (const RideElement& element : elementsOn(track)) {
        names.push_back(infoOf(element.kind).name);
    }
    return names;
}

TEST(Recogniser, NamesNothingOnALevelStraight) {
    EXPECT_THAT(namesOn(straightTrack({0, 5, 0}, {200, 5, 0}, 20.0)), ElementsAre());
}

TEST(Recogniser, TellsHillsApartByTheirAirtime) {
    EXPECT_THAT(namesOn(uprightTrack(cosineHills(20, 120), {0, 120}, 28.5)),
                ElementsAre("camelback"));
    EXPECT_THAT(namesOn(uprightTrack(cosineHills(20, 120), {0, 120}, 22.0)), ElementsAre("hill"));
    EXPECT_THAT(namesOn(uprightTrack(cosineHills(4, 70), {0, 70}, 27.5)),
                ElementsAre("speed-hill"));
}

TEST(Recogniser, CutsARunOfHillsAtItsValleys) {
    const Track track = uprightTrack(cosineHills(20, 120), {0, 360}, 28.5);
    const double each = TrackPath(track).length() / 3.0;
    const std::vector<RideElement> hills = elementsOn(track);
    ASSERT_EQ(hills.size(), 3U);
    for (int hill = 0; hill < 3; ++hill) {
        const RideElement& element = hills[static_cast<std::size_t>(hill)];
        EXPECT_NEAR(element.span.from, hill * each, 1.5);
        EXPECT_NEAR(element.top, (hill + 0.5) * each, 1.5);
        EXPECT_NEAR(element.span.to, (hill + 1) * each, 1.5);
        EXPECT_EQ(element.side, 0);
    }
}

TEST(Recogniser, StopsWhereTheTrainFails) {
    const Curve growing = [](double x) { return cosineHills(x < 120 ? 20 : 60, 120)(x); };
    const std::vector<RideElement> elements = elementsOn(uprightTrack(growing, {0, 360}, 28.5));
    ASSERT_FALSE(elements.empty());
    EXPECT_EQ(elements.front().kind, ElementKind::Camelback);
    EXPECT_LT(elements.back().span.to, 200.0);
}

TEST(Recogniser, NamesALoopAndATopHat) {
    EXPECT_THAT(namesOn(trackOfLegs({{70, 360}}, 25.0)), ElementsAre("loop"));
    EXPECT_THAT(namesOn(trackOfLegs({{35, 85}, {10}, {25, -170}, {10}, {35, 85}}, 30.0)),
                ElementsAre("top-hat"));
}

TEST(Recogniser, TellsAnImmelmannFromADiveLoopByWhereItRolls) {
    EXPECT_THAT(namesOn(trackOfLegs({{50, 205}, {25, 0, 180}, {70, 25}}, 27.0)),
                ElementsAre("immelmann"));
    EXPECT_THAT(namesOn(trackOfLegs({{70, 25}, {25, 0, 180}, {50, 205}}, 27.0)),
                ElementsAre("dive-loop"));
}

TEST(Recogniser, NamesCorkscrewsWithTheirHands) {
    // Steady pitch and roll make a spiral, whose one turn is their sum as vectors.
    const std::vector<RideElement> pair =
        elementsOn(trackOfLegs({{55, 259, 250}, {55, 259, -250}}, 22.0));
    ASSERT_EQ(pair.size(), 2U);
    EXPECT_EQ(pair[0].kind, ElementKind::Corkscrew);
    EXPECT_EQ(pair[1].kind, ElementKind::Corkscrew);
    EXPECT_EQ(pair[0].side, 1);
    EXPECT_EQ(pair[1].side, -1);
}

TEST(Recogniser, TellsRollsOverAHillFromALevelOne) {
    const auto rolledHill = [](const std::function<double(double)>& rollAt) {
        Track track = trackAlong(
            cosineHills(30, 160),
            [&](double x) { return Vec3(0.0, std::cos(rollAt(x)), std::sin(rollAt(x))); },
            {0, 160});
        track.entrySpeed = 32.5;
        return track;
    };
    const auto halfTurn = [](double from, double to, double x) {
        return pi * glm::smoothstep(from, to, x);
    };
    EXPECT_THAT(namesOn(rolledHill([&](double x) { return 2.0 * halfTurn(35, 125, x); })),
                ElementsAre("zero-g-roll"));
    EXPECT_THAT(
        namesOn(rolledHill([&](double x) { return halfTurn(30, 62, x) - halfTurn(98, 130, x); })),
        ElementsAre("stall"));
    EXPECT_THAT(namesOn(trackOfLegs({{20}, {30, 0, 360}, {20}}, 12.0)),
                ElementsAre("heartline-roll"));
}

TEST(Recogniser, JoinsTheTwoInversionsOfACobraRoll) {
    // Half a loop and half a spiral end level, upright and crosswise; the rest is their mirror.
    const std::vector<Leg> cobra{{45, 180}, {22, 127, 127}, {22, 127, -127}, {45, 180}};
    EXPECT_THAT(namesOn(trackOfLegs(cobra, 27.0)), ElementsAre("cobra-roll"));
}

TEST(Recogniser, TellsTurnsApartByTheirBankAndLength) {
    const auto turn = [](double bankDeg, double length, double turnDeg) {
        return trackOfLegs({{15, 0, bankDeg}, {length, 0, 0, turnDeg}, {15, 0, -bankDeg}}, 22.0);
    };
    EXPECT_THAT(namesOn(turn(60, 50, 120)), ElementsAre("turn"));
    EXPECT_THAT(namesOn(turn(110, 50, 160)), ElementsAre("overbanked-turn"));
    EXPECT_THAT(namesOn(turn(68, 150, 450)), ElementsAre("helix"));
    EXPECT_EQ(elementsOn(turn(60, 50, 120)).at(0).side, 1);
    EXPECT_EQ(elementsOn(turn(-60, 50, -120)).at(0).side, -1);
}

TEST(Recogniser, NamesABlockBrakeOnlyInMidCourse) {
    Track track = straightTrack({0, 40, 0}, {300, 10, 0}, 10.0);
    track.zones = {{.kind = ZoneKind::Brake, .span = {130, 160}, .speed = 8.0, .holds = true}};
    EXPECT_THAT(namesOn(track), ElementsAre("drop", "block-brake", "drop"));
    track.zones.push_back(track.zones[0]);
    track.zones[1].span = {161, 170};
    EXPECT_THAT(namesOn(track), ElementsAre("drop", "block-brake", "drop"));
    track.zones.pop_back();
    track.zones[0].span = {250, 280};
    EXPECT_THAT(namesOn(track), testing::Not(testing::Contains("block-brake")));
}

TEST(Recogniser, StartsACircuitWithTheDropAfterItsLift) {
    const Ride ride = simulate(sampleCircuit(), {});
    const std::vector<RideElement> elements = elementsOf(ride);
    const auto drop = std::ranges::find(elements, ElementKind::FirstDrop, &RideElement::kind);
    ASSERT_NE(drop, elements.end());
    EXPECT_NEAR(drop->span.from, findZone(sampleCircuit(), ZoneKind::Lift)->span.to, 2.0);
    EXPECT_EQ(std::ranges::count(elements, ElementKind::Lift, &RideElement::kind), 0);
}

TEST(Recogniser, MatchesAnOrderWithOthersInBetween) {
    using enum ElementKind;
    const std::vector<RideElement> ride{{Loop}, {Turn}, {Corkscrew}, {Helix}};
    EXPECT_EQ(matchedInOrder(ride, std::array{Loop, Corkscrew}), 2U);
    EXPECT_EQ(matchedInOrder(ride, std::array{Corkscrew, Loop, Helix}), 1U);
}

} // namespace
} // namespace camelback

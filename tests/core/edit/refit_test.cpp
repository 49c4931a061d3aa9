#include "core/edit/passing.h"
#include "core/edit/refit/settle.h"
#include "core/edit/tune/handle_aims.h"
#include "core/edit/tune/kept_aims.h"
#include "core/edit/tune/landmarks.h"
#include "tests/support/sample_tracks.h"
#include "tests/support/track_measures.h"

#include <gmock/gmock.h>

#include <numeric>

namespace camelback {
namespace {

RefitSetting onLevelGround(std::vector<Range> pins = {}) {
    return {.pins = std::move(pins)};
}

/// Asks for the sample circuit's hill at 355 m to be higher.
Aims withHigherHill(const Refit& refit, double raise) {
    Aims aims = refit.unchanged();
    const std::size_t spot = spotNearest(refit.path(), refit.spots(), 355.0);
    aims.goals.push_back({Quantity::Height, spot, refit.spots()[spot].point.position.y + raise});
    return aims;
}

TEST(BendingBasis, ReproducesACubicAtTheTracksNodesWhateverTheKnots) {
    const BendingBasis basis({0.0, 1.0, 4.0, 6.0, 11.0, 12.0, 15.0, 20.0});
    // A coefficient is the cubic's blossom at its five inner knots.
    std::vector<double> coefficients;
    for (std::size_t index = 0; index < basis.coefficientCount(); ++index) {
        std::vector<double> knots;
        for (std::size_t later = 1; later <= 5; ++later) {
            knots.push_back(index + later < basis.coefficientCount()
                                ? basis.reachOf(index + later).from
                                : basis.reachOf(index + later - 6).to);
        }
        double sum = 0.0;
        for (std::size_t a = 0; a < 5; ++a) {
            for (std::size_t b = a + 1; b < 5; ++b) {
                for (std::size_t c = b + 1; c < 5; ++c) {
                    sum += knots[a] * knots[b] * knots[c];
                }
            }
        }
        coefficients.push_back(sum / 10.0);
    }
    for (const double at : {0.0, 2.5, 6.0, 8.5, 19.0}) {
        const std::size_t piece = basis.pieceAt(at);
        const BasisWeights weights = basis.weightsAt(piece, at);
        const auto sumOf = [&](const QuinticWeights& each) {
            return std::inner_product(each.begin(), each.end(), &coefficients[piece], 0.0);
        };
        EXPECT_NEAR(sumOf(weights.value), at * at * at, 1e-8);
        EXPECT_NEAR(sumOf(weights.slope), 3.0 * at * at, 1e-8);
        EXPECT_NEAR(sumOf(weights.bend), 6.0 * at, 1e-8);
    }
}

TEST(Refit, LeavesATrackThatMeetsItsAimsExactlyAsItIs) {
    Refit refit(TrackPath(sampleCircuit()), onLevelGround());
    const Aims aims = refit.unchanged();
    refit.bend(aims, 10);
    EXPECT_EQ(refit.edit(aims).track.nodes, sampleCircuit().nodes);
}

TEST(Refit, ForeseesWhatTheWholeTrainWillFeel) {
    Refit refit(TrackPath(sampleCircuit()), onLevelGround());
    const Aims aims = withHigherHill(refit, 1.5);
    refit.bend(aims, 20);

    const Ride ride = simulate(refit.edit(aims).track, {});
    EXPECT_NEAR(refit.reached(aims.goals.front(), aims), aims.goals.front().value, 0.02);
    EXPECT_LT(refit.calibrate(ride.path(), ride), 0.03);
}

TEST(Refit, MovesNeitherTheStationNorAPin) {
    const TrackPath path(sampleCircuit());
    Refit refit(path, onLevelGround({{200.0, 280.0}, {440.0, 440.0}}));
    const Aims aims = withHigherHill(refit, 2.0);
    refit.bend(aims, 20);
    const TrackEdit edit = refit.edit(aims);
    const TrackPath after(edit.track);

    for (const double place : {0.0, 10.0, 20.0, 200.0, 240.0, 280.0, 440.0}) {
        EXPECT_LT(distance(after.at(edit.moved(place)).position, path.at(place).position), 1e-4)
            << place;
    }
    EXPECT_GT(farthestMove(path, after, {300.0, 400.0}), 1.9);
}

TEST(Refit, KeepsTheForcesOfTheRestOfTheRide) {
    const Ride before = simulate(sampleCircuit(), {});
    Refit refit(before.path(), onLevelGround());
    Aims aims = withHigherHill(refit, 1.5);
    const Settled settled = settle(refit, aims, Standard::noWorseThan(refit));
    const Ride after = simulate(settled.edit.track, {});

    EXPECT_TRUE(settled.isSound());
    const auto feltAt = [](const Ride& ride, double place) {
        const Seat seat = seatIn(ride.train, RowChoice::Middle);
        return sampleSeat(ride, seat, ride.stateAt(passingTime(ride, seat, place))).force.vertical;
    };
    for (int place = 100; place < 540; place += 10) {
        EXPECT_NEAR(feltAt(after, settled.edit.moved(place)), feltAt(before, place), 0.1) << place;
    }
}

TEST(Refit, GoesAsFarAsTheCeilingLetsItAndNamesThat) {
    RefitSetting setting = onLevelGround();
    setting.site.plot.ceiling = 27.0;
    const Refit refit(TrackPath(sampleCircuit()), setting);
    const Landmark top = liftTopOf(refit.path()).value();
    const Reached reached = reachFor(refit, [&](double share) {
        Aims aims = keptAims(refit, std::nullopt);
        aimHandle(aims, refit, {top.distance, 4.0}, share);
        return Target{aims, Standard::noWorseThan(refit)};
    });

    EXPECT_THAT(reached.obstacle, testing::HasSubstr("ceiling"));
    EXPECT_THAT(reached.share, testing::AllOf(testing::Gt(0.1), testing::Lt(0.5)));
    EXPECT_NEAR(boundsAround(reached.edit.track.nodes).max.y, 24.0 + 4.0 * reached.share, 0.15);
}

TEST(Contacts, AreFoundWhereALineCrossesItselfAndNowhereElse) {
    std::vector<Vec3> points;
    std::vector<double> distances;
    for (int step = 0; step <= 200; ++step) {
        const double angle = 2.0 * pi * step / 200.0;
        points.emplace_back(60.0 * std::cos(angle), 1.5 * std::sin(angle),
                            30.0 * std::sin(2.0 * angle));
        distances.push_back(
            step > 0 ? distances.back() + distance(points.rbegin()[1], points.back()) : 0.0);
    }
    const std::vector<Contact> contacts =
        contactsOf(points, distances, std::vector(points.size(), 5.0), distances.back());

    ASSERT_FALSE(contacts.empty());
    EXPECT_NEAR(std::ranges::min(contacts, {}, [](const Contact& each) { return each.gap.metres; })
                    .gap.metres,
                3.0, 1e-3);
    for (const Contact& contact : contacts) {
        EXPECT_LT(length(points[contact.ends[0].point]), 8.0);
    }
}

TEST(Landmarks, AlternateAndLieOnLevelTrack) {
    const TrackPath path(sampleCircuit());
    const std::vector<Landmark> landmarks = landmarksOf(path);

    ASSERT_GE(landmarks.size(), 4U);
    EXPECT_EQ(landmarks.front().distance, liftTopOf(path).value().distance);
    for (std::size_t index = 0; index < landmarks.size(); ++index) {
        EXPECT_EQ(landmarks[index].kind,
                  index % 2 == 0 ? LandmarkKind::Crest : LandmarkKind::Valley);
        EXPECT_NEAR(path.at(landmarks[index].distance).frame.front.y, 0.0, 2e-3);
    }
    EXPECT_THAT(errorFrom([] {
                    landmarkNearest(TrackPath(straightTrack({}, {50.0, 0.0, 0.0}, 5.0)), 9.0);
                }),
                testing::HasSubstr("no crest"));
}

} // namespace
} // namespace camelback

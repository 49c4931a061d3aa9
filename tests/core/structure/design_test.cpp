#include "core/math/error.h"
#include "core/physics/seat_forces.h"
#include "core/scene/scenery_findings.h"
#include "core/structure/bill.h"
#include "core/structure/catalogue.h"
#include "core/structure/design.h"
#include "core/structure/still_loads.h"
#include "core/structure/structure_findings.h"
#include "core/structure/track_pieces.h"
#include "tests/support/sample_tracks.h"

#include <gmock/gmock.h>

namespace camelback {
namespace {

/// A track on level ground, with no station building.
struct LoadedTrack {
    explicit LoadedTrack(const Track& track, TrackStyle style = TrackStyle::BoxSpine,
                         const Train& train = {})
        : ride(simulate(track, train)), space(ride.rails, train, style, 1.2, {}),
          ground(flatTerrain(), parkAround(placesAlong(ride.path()), 50.0), {}),
          buildings(ground.park()), place{space, ground, buildings} {}

    Structure design() const { return designStructure({ride, place, settings}); }
    Structure edited(const Structure& automatic, const SupportEdits& edits) const {
        return editedStructure(automatic, edits, {ride, place, settings});
    }

    Ride ride;
    RideSpace space;
    Ground ground;
    Claims buildings;
    SupportBrief place;
    StructureSettings settings;
};

Track runAtHeight(double height) {
    return straightTrack({0.0, height, 0.0}, {150.0, height, 0.0}, 20.0);
}

Track bankedCircle(double speed) {
    const auto around = [](double t) { return headingVector(t / 30.0); };
    Track track =
        trackAlong([&](double t) { return 30.0 * around(t) + 8.0 * worldUp; },
                   [&](double t) { return gravity * worldUp - square(speed) / 30.0 * around(t); },
                   {0.0, 150.0});
    track.entrySpeed = speed;
    return track;
}

double deadWeightOn(const Structure& structure) {
    double sum = 0.0;
    for (const Foundation& foundation : structure.foundations) {
        sum += foundation.loads.dead;
    }
    return sum;
}

TEST(TrainLoads, AreTheTrainsWeightAndItsBrakingForce) {
    const Ride ride = simulate(runAtHeight(5.0), {.dragArea = 0.0});
    const double mass = ride.train.mass();
    for (const CarLoad& car : trainLoadIn(ride, {70.0, 10.0, -4.0})) {
        EXPECT_NEAR(distance(car.force, mass / ride.train.cars * Vec3(4.0, -gravity, 0.0)), 0.0,
                    1.0);
    }
}

TEST(TrainLoads, OfACoastingTrainActSquareToTheTrack) {
    const Ride ride = simulate(
        uprightTrack([](double x) { return Vec3(x, 12.0 + 6.0 * std::cos(x / 12.0), 0.0); },
                     {0.0, 120.0}, 8.0),
        {.heartHeight = 0.0, .rollingFriction = 0.0, .dragArea = 0.0});
    for (const CarLoad& car : trainLoadIn(ride, ride.stateAt(3.0))) {
        EXPECT_LT(std::abs(dot(normalize(car.force), ride.path().at(car.distance).frame.front)),
                  0.01);
    }
}

TEST(Sizing, PassesEveryMemberAndItsFootersBalanceEveryLoad) {
    const LoadedTrack track(sampleCircuit());
    const Structure structure = track.design();
    EXPECT_THAT(structure.analysis->use.highest(),
                testing::AllOf(testing::Gt(0.85), testing::Le(1.0)));
    EXPECT_TRUE(checkSupports(track.space, structure.supports).empty());
    EXPECT_NEAR(deadWeightOn(structure) / (gravity * structure.quantities.steel()), 1.0, 1e-6);

    const SteelFrame& frame = structure.analysis->frame;
    const FrameSolver solver(frame.model);
    for (const double share : {0.1, 0.4, 0.6, 0.8}) {
        const TrainLoad train =
            trainLoadIn(track.ride, track.ride.stateAt(share * track.ride.duration()));
        Wrench left;
        for (const CarLoad& car : train) {
            left = {left.force + car.force, left.moment + cross(car.heart, car.force)};
        }
        const Wrench applied = left;
        const FrameResponse response = solver.solve(loadCaseOf(frame, train));
        for (std::size_t anchor = 0; anchor < response.anchorLoads.size(); ++anchor) {
            const auto& [force, moment] = response.anchorLoads[anchor];
            left = {left.force - force,
                    left.moment - moment - cross(structure.foundations[anchor].pier.top(), force)};
        }
        EXPECT_LT(length(left.force), 1e-6 * length(applied.force));
        EXPECT_LT(length(left.moment), 1e-6 * length(applied.moment));
    }
}

TEST(Sizing, TakesShorterSpansAndMoreSteelWhereTheGIsHigher) {
    const Structure gentle = LoadedTrack(bankedCircle(12.0)).design();
    const Structure hard = LoadedTrack(bankedCircle(34.0)).design();
    EXPECT_GT(hard.supports.all.size(), gentle.supports.all.size());
    EXPECT_GT(hard.quantities.steel(), 1.3 * gentle.quantities.steel());
    EXPECT_LE(hard.analysis->use.highest(), 1.0);
}

TEST(Sizing, StandsLowTrackOnColumnsAndTallTrackOnWideFrames) {
    const Structure low = LoadedTrack(runAtHeight(3.0)).design();
    const Structure tall = LoadedTrack(runAtHeight(45.0)).design();
    EXPECT_EQ(low.foundations.size(), low.supports.all.size());
    EXPECT_GE(tall.foundations.size(), 2 * tall.supports.all.size());
    EXPECT_TRUE(std::ranges::any_of(
        tall.foundations, [](const Foundation& each) { return each.loads.mostUp > 0.0; }));
    EXPECT_LE(tall.analysis->use.highest(), 1.0);
}

TEST(Sizing, SharesFramesWhereTrackRunsClose) {
    Track helix = uprightTrack(
        [](double t) { return 25.0 * headingVector(t / 25.0) + (34.0 - t / 30.0) * worldUp; },
        {0.0, 330.0}, 8.0);
    const Structure structure = LoadedTrack(helix).design();
    EXPECT_TRUE(std::ranges::any_of(structure.supports.all,
                                    [](const Support& each) { return each.host.has_value(); }));

    EXPECT_LE(structure.analysis->use.highest(), 1.0);
    EXPECT_NEAR(deadWeightOn(structure) / (gravity * structure.quantities.steel()), 1.0, 1e-6);
}

TEST(Sizing, UsesOnlyTheCatalogueAndSaysWhatThenFails) {
    LoadedTrack track(runAtHeight(30.0));
    track.settings.catalogue = catalogueFromText("spine 8\n\ntube 114.3 x 5\n");
    const Structure structure = track.design();
    for (const Member& member : structure.supports.all.at(2).members) {
        EXPECT_NEAR(member.shape.radius, 0.05715, 1e-9);
    }
    const Findings findings = checkStructure(structure, Severity::Error);
    ASSERT_FALSE(findings.empty());
    EXPECT_THAT(describe(findings.front()),
                testing::ContainsRegex("Support S1 .* times the limit"));
}

TEST(Catalogue, SurvivesItsTextAndRefusesWhatSizingCannotUse) {
    EXPECT_EQ(catalogueFromText(catalogueText(standardCatalogue())), standardCatalogue());
    const auto refusal = [](std::string_view text) {
        return errorFrom([&] { catalogueFromText(text); });
    };
    EXPECT_THAT(refusal("spine 8\ntube 500 by 10"), testing::HasSubstr("line 2"));
    EXPECT_THAT(refusal("spine 8\ntube 500 x 1"), testing::HasSubstr("500 × 1"));
    EXPECT_THAT(refusal("spine nan\ntube 500 x 10"), testing::HasSubstr("spine wall"));
    EXPECT_THAT(refusal("spine 8"), testing::HasSubstr("tubes"));
}

TEST(SupportEditing, MovesOneSupportAndLeavesTheRest) {
    const LoadedTrack track(runAtHeight(8.0));
    const Structure automatic = track.design();
    const double place = automatic.supports.all[4].distance;
    SupportEdits edits;
    edits.remove(place, shareOfSupport(automatic, 4, track.ride.path()));
    edits.lock(place + 3.0);
    const Structure edited = track.edited(automatic, edits);
    ASSERT_EQ(edited.supports.all.size(), automatic.supports.all.size());
    for (std::size_t index = 0; index < edited.supports.all.size(); ++index) {
        EXPECT_EQ(edited.supports.all[index].distance,
                  automatic.supports.all[index].distance + (index == 4 ? 3.0 : 0.0));
    }
    EXPECT_TRUE(checkStructure(edited, Severity::Error).empty());
}

TEST(SupportEditing, ThatLeavesTooLongASpanIsAFinding) {
    const LoadedTrack track(runAtHeight(8.0));
    const Findings findings =
        checkStructure(track.edited(track.design(), {.cleared = {{30.0, 120.0}}}), Severity::Error);
    ASSERT_FALSE(findings.empty());
    EXPECT_TRUE(findings.back().span.contains(75.0));
    EXPECT_EQ(findings.back().severity, Severity::Error);
    EXPECT_FALSE(track.edited(track.design(), {.cleared = {{0.0, 151.0}}}).analysis);
}

TEST(Timber, HasAVolumeAndFootersThatCarryItsWeightAndTheTrain) {
    const LoadedTrack track(runAtHeight(20.0), TrackStyle::Wooden);
    const Structure structure = track.design();
    const StructureQuantities& quantities = structure.quantities;
    EXPECT_FALSE(structure.analysis);
    EXPECT_GT(quantities.timber, 100.0);
    EXPECT_NEAR(
        deadWeightOn(structure) /
            (gravity * (quantities.timber * track.settings.timberDensity + quantities.steel())),
        1.0, 1e-6);
    const FooterLoads& loads = structure.foundations.at(42).loads;
    EXPECT_GT(loads.mostDown, loads.dead + 0.25 * gravity * track.ride.train.carMass);
    EXPECT_GT(loads.mostUp, 0.0);
}

TEST(TrackPieces, FitALorryAndAddUpToTheTrack) {
    const LoadedTrack track(bankedCircle(25.0));
    const Structure structure = track.design();
    double mass = 0.0;
    double end = 0.0;
    for (const TrackPiece& piece :
         trackPiecesOf(structure, track.space.line(), {}, track.settings)) {
        EXPECT_EQ(piece.span.from, std::exchange(end, piece.span.to));
        EXPECT_EQ(min(piece.size, Vec3(12.0, 2.6, 2.4)), piece.size);
        mass += piece.mass;
    }
    EXPECT_EQ(end, track.ride.path().length());
    EXPECT_NEAR(mass, structure.quantities.trackSteel, 1.0);
}

TEST(Bill, CostsEachQuantityAtItsPrice) {
    const StructureQuantities quantities{
        .trackSteel = 2000.0, .concrete = 10.0, .excavation = 5.0, .cuttings = 5.0};
    EXPECT_EQ(billOf(quantities, {}).size(), 4U);
    EXPECT_EQ(costOf(quantities, {100.0, 1.0, 1.0, 10.0, 1.0}), 310.0);
}

} // namespace
} // namespace camelback

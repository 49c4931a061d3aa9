#include "core/elements/element.h"
#include "core/generate/generate.h"
#include "core/physics/seat_forces.h"
#include "core/physics/statistics.h"
#include "core/safety/check_ride.h"
#include "tests/core/generate/briefs.h"

#include <gmock/gmock.h>

namespace camelback {
namespace {

using enum ElementKind;

/// A generated ride, which is expected to pass every check.
struct Grown {
    explicit Grown(const Brief& brief)
        : ride(simulate(generate(brief).track, brief.train)), elements(elementsOf(ride)),
          poses(ride.path().poses({0.0, ride.path().length()}, 1.0)) {
        EXPECT_FALSE(hasErrors(checkRide(ride, brief.site, brief.safety)));
    }

    long count(ElementKind kind) const {
        return std::ranges::count(elements, kind, &RideElement::kind);
    }
    Vec2 size() const {
        PlanBox box;
        for (const Pose& pose : poses) {
            box.takeIn(inPlan(pose.position));
        }
        return {std::max(box.size().x, box.size().y), std::min(box.size().x, box.size().y)};
    }
    bool visits(const PlanBox& area) const {
        return std::ranges::any_of(poses, [corners = cornersOf(area)](const Pose& pose) {
            return depthInside(corners, inPlan(pose.position)) > 0.0;
        });
    }

    Ride ride;
    std::vector<RideElement> elements;
    std::vector<Pose> poses;
};

Brief loopingBrief(int seed = 1) {
    Brief brief = smallBrief(seed);
    brief.layout.height = 42.0;
    brief.layout.length = 950.0;
    brief.layout.steepestDropDeg = 80.0;
    brief.layout.rollRateLimitDps = 150.0;
    return brief;
}

class EachKind : public testing::TestWithParam<ElementKindInfo> {};

TEST_P(EachKind, CanBeAskedFor) {
    const ElementKind kind = GetParam().value;
    Brief brief = loopingBrief();
    if (kind == TopHat) {
        brief.layout.propulsion = Propulsion::Launch;
        brief.layout.launchSpeed = 34.0;
    }
    brief.layout.elements.order = {kind};
    EXPECT_GT(Grown(brief).count(kind), 0);
}

INSTANTIATE_TEST_SUITE_P(Brief, EachKind,
                         testing::ValuesIn(namedElementKinds.begin(), namedElementKinds.end()));

TEST(Brief, AnOrderIsKeptAndBringsItsInversions) {
    Brief brief = loopingBrief();
    brief.layout.elements.order = {Loop, ZeroGRoll, CobraRoll, BlockBrake, Corkscrew};
    const Grown grown(brief);
    EXPECT_EQ(matchedInOrder(grown.elements, brief.layout.elements.order), 5U);
    EXPECT_EQ(measure(grown.ride, *brief.site.terrain).inversions, 5);
}

TEST(Brief, LikingsBarAKindOrBringMoreOfIt) {
    const auto countOver = [](ElementKind kind, Liking liking) {
        long count = 0;
        for (int seed = 1; seed <= 4; ++seed) {
            Brief brief = loopingBrief(seed);
            brief.layout.elements.likingFor(kind) = liking;
            count += Grown(brief).count(kind);
        }
        return count;
    };
    EXPECT_EQ(countOver(Camelback, Liking::Never), 0);
    EXPECT_GT(countOver(Camelback, Liking::More), countOver(Camelback, Liking::May) + 3);
    EXPECT_GT(countOver(Helix, Liking::More), countOver(Helix, Liking::May) + 3);
}

TEST(Brief, ALongLapGetsAnotherLiftOrLaunch) {
    Brief brief = smallBrief();
    brief.layout.length = 1500.0;
    EXPECT_GE(Grown(brief).count(Lift), 1);
    brief.layout.propulsion = Propulsion::Launch;
    brief.layout.launchSpeed = 23.0;
    EXPECT_GE(Grown(brief).count(Launch), 2);
}

TEST(Brief, CapacityBringsABlockBrake) {
    Brief brief;
    brief.operations = {.trains = 4, .loadingTime = 20.0};
    EXPECT_EQ(Grown(brief).count(BlockBrake), 1);
}

TEST(Brief, ADropMayBeHeldAndGoBeyondTheVertical) {
    Brief brief = loopingBrief();
    brief.train.cars = 2;
    brief.layout.height = 50.0;
    brief.layout.steepestDropDeg = 100.0;
    brief.layout.dropHoldTime = 3.0;
    const Grown grown(brief);
    EXPECT_EQ(std::ranges::count(grown.ride.path().track().zones, 3.0, &Zone::pause), 1);
    EXPECT_NEAR(measure(grown.ride, *brief.site.terrain).dropAngleDeg, 100.0, 1.5);
}

TEST(Brief, AnOutAndBackIsLongAndATwisterIsNot) {
    Brief brief = smallBrief();
    brief.layout.plan = PlanShape::OutAndBack;
    const Vec2 far = Grown(brief).size();
    EXPECT_GT(far.x, 220.0);
    EXPECT_LT(far.y, 0.35 * far.x);
    brief.layout.plan = PlanShape::Twister;
    EXPECT_LT(Grown(brief).size().x, 170.0);
}

TEST(Brief, AnLAndAFigureOfEightSpreadBothWays) {
    for (const PlanShape plan : {PlanShape::L, PlanShape::FigureEight}) {
        Brief brief = loopingBrief();
        brief.layout.plan = plan;
        EXPECT_GT(Grown(brief).size().y, 100.0);
    }
}

TEST(Brief, ARideFollowsItsGuideLine) {
    Brief brief = loopingBrief();
    brief.layout.plan = PlanShape::Line;
    brief.site.plot.guideLine = {{0, 0},   {190, 0},   {230, 80}, {150, 140},
                                 {60, 90}, {-70, 100}, {-90, 10}};
    const Grown grown(brief);
    double strayed = 0.0;
    for (const Pose& pose : grown.poses) {
        strayed += std::abs(depthInside(brief.site.plot.guideLine, inPlan(pose.position)));
    }
    EXPECT_LT(strayed / static_cast<double>(grown.poses.size()), 15.0);
    EXPECT_TRUE(grown.visits({{120, 100}, {200, 180}}));
}

TEST(Brief, ARideUsesBothArmsOfItsPlot) {
    Brief brief = loopingBrief();
    brief.site.plot.outline = {{-120, 100}, {140, 100},  {140, 30},
                               {-50, 30},   {-50, -130}, {-120, -130}};
    const Grown grown(brief);
    EXPECT_TRUE(grown.visits({{40, 30}, {140, 100}}));
    EXPECT_TRUE(grown.visits({{-120, -130}, {-50, -10}}));
}

TEST(Brief, ARideFliesOverALowKeepOutThatCutsItsPlotInTwo) {
    Brief brief = loopingBrief();
    const PlanBox road{{10, -60}, {24, 60}};
    brief.site.plot = {.length = 240.0, .width = 90.0, .lowKeepOuts = {{cornersOf(road), 5.0}}};
    EXPECT_TRUE(Grown(brief).visits(road));
}

TEST(Brief, RoundedForcesAreHeldStillForLessOfTheRide) {
    const auto steadyShare = [](double held) {
        Brief brief = loopingBrief();
        brief.layout.heldForces = held;
        const Grown grown(brief);
        const Seat seat = seatIn(brief.train, RowChoice::Middle);
        constexpr std::size_t stride = 20;
        double coasting = 0.0;
        double steady = 0.0;
        const std::vector<TrainState>& states = grown.ride.states;
        for (std::size_t index = stride; index < states.size(); index += stride) {
            if (!states[index].drive && states[index].speed > 8.0) {
                const double change =
                    sampleSeat(grown.ride, seat, states[index]).force.vertical -
                    sampleSeat(grown.ride, seat, states[index - stride]).force.vertical;
                coasting += 1.0;
                steady += std::abs(change) < 0.2 * stride * rideStep ? 1.0 : 0.0;
            }
        }
        return steady / coasting;
    };
    EXPECT_LT(steadyShare(0.0) + 0.08, steadyShare(1.0));
}

} // namespace
} // namespace camelback

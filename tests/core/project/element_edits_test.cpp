#include "core/physics/ride.h"
#include "core/project/element_edits.h"
#include "core/project/presets.h"
#include "core/project/regrow.h"
#include "core/project/track_edits.h"
#include "core/project/tuning_state.h"
#include "core/safety/check_ride.h"
#include "tests/support/sample_tracks.h"

#include <gmock/gmock.h>

namespace camelback {
namespace {

using enum ElementKind;

const Project& listedLooper() {
    static const Project project = [] {
        Settings settings = withPreset({}, Preset::Looper);
        settings.layout.height = 42.0;
        settings.layout.length = 1100.0;
        settings.layout.elements.order = {Loop, ZeroGRoll, BlockBrake, Corkscrew};
        return generatedFrom({.settings = settings}, 1).project;
    }();
    return project;
}

std::vector<RideElement> elementsIn(const Project& project) {
    return elementsOf(simulate(*project.track, project.settings.train));
}

RideElement firstIn(const Project& project, ElementKind kind) {
    const std::vector<RideElement> elements = elementsIn(project);
    return elements.at(static_cast<std::size_t>(
        std::ranges::find(elements, kind, &RideElement::kind) - elements.begin()));
}

/// The edit has those elements, no error and no outdated setting, and moved nothing before it.
void expectSound(const ElementEdited& edited, const std::vector<ElementKind>& order) {
    const Project& project = edited.project;
    EXPECT_EQ(matchedInOrder(elementsIn(project), order), order.size());
    EXPECT_FALSE(hasErrors(checkRide(simulate(*project.track, project.settings.train),
                                     siteOf(project), project.settings.safety)));
    EXPECT_THAT(outdatedSettings(project), testing::IsEmpty());
    const double before = edited.regrown.from - 20.0;
    EXPECT_LT(
        distance(pathOf(project).at(before).position, pathOf(listedLooper()).at(before).position),
        1e-3);
}

TEST(ElementEdits, AReplacementTakesTheOldOnesPlaceInTheRideAndTheList) {
    const ElementEdited edited =
        withElementReplaced(listedLooper(), firstIn(listedLooper(), Loop), {Immelmann}, 1);
    const std::vector order{Immelmann, ZeroGRoll, BlockBrake, Corkscrew};
    expectSound(edited, order);
    EXPECT_EQ(edited.project.settings.layout.elements.order, order);
}

TEST(ElementEdits, AnInsertedInversionIsCounted) {
    const ElementEdited edited =
        withElementInserted(listedLooper(), firstIn(listedLooper(), Loop), {DiveLoop}, 1);
    expectSound(edited, {Loop, DiveLoop, ZeroGRoll, BlockBrake, Corkscrew});
    EXPECT_EQ(edited.project.settings.layout.inversions, 4);
}

TEST(ElementEdits, ADeletedInversionLeavesTheOthers) {
    const ElementEdited edited =
        withElementDeleted(listedLooper(), firstIn(listedLooper(), ZeroGRoll), 1);
    expectSound(edited, {Loop, BlockBrake, Corkscrew});
    EXPECT_EQ(edited.project.settings.layout.inversions, 2);
}

TEST(ElementEdits, AHandIsChanged) {
    const RideElement roll = firstIn(listedLooper(), ZeroGRoll);
    const ElementEdited edited =
        withElementReplaced(listedLooper(), roll, {ZeroGRoll, -roll.side}, 1);
    expectSound(edited, {Loop, ZeroGRoll, BlockBrake, Corkscrew});
    EXPECT_EQ(firstIn(edited.project, ZeroGRoll).side, -roll.side);
}

TEST(ElementEdits, ABlockBrakeGoesWithItsZone) {
    const ElementEdited edited =
        withElementDeleted(listedLooper(), firstIn(listedLooper(), BlockBrake), 1);
    expectSound(edited, {Loop, ZeroGRoll, Corkscrew});
    EXPECT_EQ(edited.project.track->zones.size() + 1, listedLooper().track->zones.size());
}

TEST(ElementEdits, TheFirstDropAndPinnedTrackAreRefusedByName) {
    EXPECT_THAT(errorFrom([] {
                    withElementDeleted(listedLooper(), firstIn(listedLooper(), FirstDrop), 1);
                }),
                testing::HasSubstr("one first drop"));
    Project pinned = listedLooper();
    const RideElement loop = firstIn(pinned, Loop);
    pinned.pins = {{loop.top, loop.top}};
    EXPECT_THAT(errorFrom([&] { withElementDeleted(pinned, loop, 1); }),
                testing::HasSubstr("remove that pin"));
}

} // namespace
} // namespace camelback

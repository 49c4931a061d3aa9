#include "ui/widgets/element_look.h"

#include "ui/widgets/conversions.h"

#include <algorithm>

namespace camelback {
namespace {

struct ElementLook {
    ElementKind kind;
    ElementGroup group;
    const char* shortTitle;
    const char* help;
};

/// In the enum's order.
constexpr std::array<ElementLook, elementKinds.size()> elementLooks{{
    {ElementKind::FirstDrop, ElementGroup::Hills, "Drop", "The first descent after the lift."},
    {ElementKind::Camelback, ElementGroup::Hills, "Camel",
     "A tall, straight hill with long airtime."},
    {ElementKind::SpeedHill, ElementGroup::Hills, "Hop", "A low, fast hill with a pop of airtime."},
    {ElementKind::DoubleDown, ElementGroup::Hills, "Double",
     "A drop in two steps, with airtime on each."},
    {ElementKind::Turn, ElementGroup::Turns, "Turn", "A plain banked turn."},
    {ElementKind::OverbankedTurn, ElementGroup::Turns, "Overbank", "A turn that banks past 90°."},
    {ElementKind::Hammerhead, ElementGroup::Turns, "Hammer",
     "A steep climb into a high, tight turnaround."},
    {ElementKind::WaveTurn, ElementGroup::Turns, "Wave",
     "A turn on its side, with airtime at the top."},
    {ElementKind::Helix, ElementGroup::Turns, "Helix", "A circle or more at sustained g."},
    {ElementKind::TopHat, ElementGroup::Hills, "Top hat",
     "Nearly straight up, over and straight down."},
    {ElementKind::Loop, ElementGroup::Inversions, "Loop", "A vertical loop."},
    {ElementKind::Immelmann, ElementGroup::Inversions, "Immel",
     "Half a loop up, and half a roll out."},
    {ElementKind::DiveLoop, ElementGroup::Inversions, "Dive",
     "Half a roll in, and half a loop down."},
    {ElementKind::Corkscrew, ElementGroup::Inversions, "Cork",
     "A spiral that keeps riders in their seats."},
    {ElementKind::ZeroGRoll, ElementGroup::Inversions, "0-g", "A weightless roll over a hill."},
    {ElementKind::HeartlineRoll, ElementGroup::Inversions, "Roll",
     "A level roll about the riders' hearts."},
    {ElementKind::Stall, ElementGroup::Inversions, "Stall", "A hill that is crossed upside down."},
    {ElementKind::CobraRoll, ElementGroup::Inversions, "Cobra",
     "Two inversions high up that turn the train round."},
    {ElementKind::Batwing, ElementGroup::Inversions, "Batwing",
     "Two inversions with a dive between, that turn the train round."},
    {ElementKind::BlockBrake, ElementGroup::Drives, "Brake",
     "A mid-course brake that can hold a train."},
    {ElementKind::Launch, ElementGroup::Drives, "Launch", "A launch along the way."},
    {ElementKind::Lift, ElementGroup::Drives, "Lift", "Another lift hill along the way."},
    {ElementKind::Hill, ElementGroup::Hills, "Hill", "A free-form hill."},
    {ElementKind::Drop, ElementGroup::Hills, "Drop", "A free-form descent."},
    {ElementKind::Inversion, ElementGroup::Inversions, "Inv", "A free-form inversion."},
}};

static_assert(std::ranges::equal(elementLooks, elementKinds, {}, &ElementLook::kind,
                                 &ElementKindInfo::value));

} // namespace

ElementGroup groupOf(ElementKind kind) {
    return elementLooks[indexOf(kind)].group;
}

QColor elementColour(ElementKind kind) {
    return {elementGroups[static_cast<std::size_t>(groupOf(kind))].colour};
}

QString elementTitle(ElementKind kind) {
    return toQString(infoOf(kind).title);
}

QString elementShortTitle(ElementKind kind) {
    return elementLooks[indexOf(kind)].shortTitle;
}

QString elementHelp(ElementKind kind) {
    return elementLooks[indexOf(kind)].help;
}

} // namespace camelback

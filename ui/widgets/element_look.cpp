#include "ui/widgets/element_look.h"

#include "ui/widgets/conversions.h"

#include <algorithm>

namespace camelback {
namespace {

struct ElementLook {
    ElementKind kind;
    ElementGroup group;
    const char* help;
};

/// In the enum's order.
constexpr std::array<ElementLook, elementKinds.size()> elementLooks{{
    {ElementKind::FirstDrop, ElementGroup::Hills, "The first descent after the lift."},
    {ElementKind::Camelback, ElementGroup::Hills, "A tall, straight hill with long airtime."},
    {ElementKind::SpeedHill, ElementGroup::Hills, "A low, fast hill with a pop of airtime."},
    {ElementKind::DoubleDown, ElementGroup::Hills, "A drop in two steps, with airtime on each."},
    {ElementKind::Turn, ElementGroup::Turns, "A plain banked turn."},
    {ElementKind::OverbankedTurn, ElementGroup::Turns, "A turn that banks past 90°."},
    {ElementKind::Hammerhead, ElementGroup::Turns, "A steep climb into a high, tight turnaround."},
    {ElementKind::WaveTurn, ElementGroup::Turns, "A turn on its side, with airtime at the top."},
    {ElementKind::Helix, ElementGroup::Turns, "A circle or more at sustained g."},
    {ElementKind::TopHat, ElementGroup::Hills, "Nearly straight up, over and straight down."},
    {ElementKind::Loop, ElementGroup::Inversions, "A vertical loop."},
    {ElementKind::Immelmann, ElementGroup::Inversions, "Half a loop up, and half a roll out."},
    {ElementKind::DiveLoop, ElementGroup::Inversions, "Half a roll in, and half a loop down."},
    {ElementKind::Corkscrew, ElementGroup::Inversions, "A spiral that keeps riders in their seats."},
    {ElementKind::ZeroGRoll, ElementGroup::Inversions, "A weightless roll over a hill."},
    {ElementKind::HeartlineRoll, ElementGroup::Inversions, "A level roll about the riders' hearts."},
    {ElementKind::Stall, ElementGroup::Inversions, "A hill that is crossed upside down."},
    {ElementKind::CobraRoll, ElementGroup::Inversions,
     "Two inversions high up that turn the train round."},
    {ElementKind::Batwing, ElementGroup::Inversions,
     "Two inversions with a dive between, that turn the train round."},
    {ElementKind::BlockBrake, ElementGroup::Drives, "A mid-course brake that can hold a train."},
    {ElementKind::Launch, ElementGroup::Drives, "A launch along the way."},
    {ElementKind::Lift, ElementGroup::Drives, "Another lift hill along the way."},
    {ElementKind::Hill, ElementGroup::Hills, "A free-form hill."},
    {ElementKind::Drop, ElementGroup::Hills, "A free-form descent."},
    {ElementKind::Inversion, ElementGroup::Inversions, "A free-form inversion."},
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

QString elementHelp(ElementKind kind) {
    return elementLooks[indexOf(kind)].help;
}

} // namespace camelback

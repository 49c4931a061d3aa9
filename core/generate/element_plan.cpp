#include "core/generate/element_plan.h"

#include "core/generate/estimates.h"
#include "core/generate/search/head_budget.h"
#include "core/math/head.h"

#include <numeric>

namespace camelback {

namespace {

constexpr int mostAddedLaunches = 4;
constexpr int mostAddedLifts = 2;
/// The share of the length that the energy should last for that is counted on, by caution.
constexpr Range trustedShare{1.0, 0.62};
/// Of a first drop.
constexpr double firstDropLengthPerHead = 1.6;
/// Elements that are hurried still get this many times the length that they take.
constexpr double hurriedSlack = 1.1;
/// The lap's length that is brakes, and what a boost takes beyond its climb or its run.
constexpr double usualBrakeRun = 25.0;
constexpr double boostCurves = 30.0;
/// A second lift is at least this share of the first, and a launch that was asked for adds at least
/// this many metres of head.
constexpr double lowestSecondLift = 0.65;
constexpr double leastLaunchGain = 10.0;

/// So many trains would only queue behind the station without a block in mid-course.
constexpr int crowdOfTrains = 4;
/// Seconds, beyond its coasting, for which a train keeps the block that ends in the final brakes.
constexpr double brakingTime = 16.0;

/// A block brake comes later than an even share, as the second act is the shorter.
constexpr double blockBrakeDelay = 0.1;
/// The elements of an act are due within this share of it.
constexpr double busyShare = 0.8;

ElementKind boostKindOf(const Brief& brief) {
    return brief.layout.propulsion == Propulsion::Launch ? ElementKind::Launch : ElementKind::Lift;
}

int mostBoostsFor(const Brief& brief) {
    const ElementKind boost = boostKindOf(brief);
    if (brief.layout.elements.likingFor(boost) == Liking::Never) {
        return 0;
    }
    return boost == ElementKind::Launch ? mostAddedLaunches : mostAddedLifts;
}

double freeLengthOf(const Brief& brief) {
    return std::max(brief.layout.length - poweredLength(brief, startingHead(brief)) - usualBrakeRun,
                    1.0);
}

/// The length of each act that is coasted, on a ride with that many boosts.
double actLengthOf(const Brief& brief, int boosts) {
    const double head = startingHead(brief);
    const double boost =
        0.75 * (poweredLength(brief, head) - poweredLength(brief, 0.0)) + boostCurves;
    return (freeLengthOf(brief) - boosts * boost) / (boosts + 1);
}

bool energyLasts(const Brief& brief, int boosts, double trusted) {
    const double head = startingHead(brief);
    const double lasts =
        lengthUntil(Resistance::of(emptyOnAColdDay(brief.train)), head, comfortableEndHead(brief));
    const double inverts = lengthUntil(Resistance::of(brief.train), head, headForAnInversion);
    const double perAct = std::ceil(static_cast<double>(brief.layout.inversions) / (boosts + 1));
    return actLengthOf(brief, boosts) < trusted * lasts &&
           (perAct - 0.5) * usualLengthOf(ElementKind::Inversion, head) < trusted * inverts;
}

/// The order asked for, less the first drop or launch that the base gives.
std::vector<ElementKind> kindsAsked(const LayoutSettings& layout) {
    const ElementKind opening =
        layout.propulsion == Propulsion::Launch ? ElementKind::Launch : ElementKind::FirstDrop;
    const std::vector<ElementKind>& order = layout.elements.order;
    return {order.begin() + (!order.empty() && order.front() == opening ? 1 : 0), order.end()};
}

/// Puts the drive in the middle of the longest run of other elements.
void insertDrive(std::vector<ElementKind>& kinds, ElementKind drive) {
    auto best = kinds.begin();
    std::ptrdiff_t longest = -1;
    for (auto from = kinds.begin();; ++from) {
        const auto to = std::find_if(from, kinds.end(), isDrive);
        if (to - from > longest) {
            longest = to - from;
            best = from + (longest + 1) / 2;
        }
        if (to == kinds.end()) {
            break;
        }
        from = to;
    }
    kinds.insert(best, drive);
}

double bulkOf(ElementKind kind) {
    return std::max(infoOf(kind).inversions, 1);
}

/// Drives part the ride about evenly, leaning to where the other elements are.
std::vector<WantedElement> withDues(std::span<const ElementKind> kinds) {
    const auto drives = static_cast<double>(std::ranges::count_if(kinds, isDrive));
    const auto bulkOver = [](auto from, auto to) {
        return std::transform_reduce(from, to, 0.0, std::plus{}, bulkOf);
    };
    const double whole = bulkOver(kinds.begin(), kinds.end()) + 1.0;
    std::vector<WantedElement> wanted;
    double actStart = 0.0;
    double act = 1.0;
    for (auto from = kinds.begin(); from != kinds.end(); ++act) {
        const auto drive = std::find_if(from, kinds.end(), isDrive);
        double actEnd = 1.0;
        if (drive != kinds.end()) {
            const double even = act / (drives + 1.0) +
                                (isBoost(*drive) ? 0.0 : 2.0 * blockBrakeDelay / (drives + 1.0));
            actEnd = 0.5 * (even + bulkOver(kinds.begin(), drive + 1) / whole) +
                     0.5 * blockBrakeDelay / (drives + 1.0);
        }
        const double bulk = bulkOver(from, drive) + 1.0;
        for (double done = 1.0; from != drive; ++from) {
            done += bulkOf(*from);
            wanted.push_back(
                {.kind = *from, .due = std::lerp(actStart, actEnd, busyShare * done / bulk)});
        }
        if (drive != kinds.end()) {
            wanted.push_back({.kind = *from++, .due = actEnd});
        }
        actStart = actEnd;
    }
    return wanted;
}

bool needsSpeed(ElementKind kind) {
    return infoOf(kind).inversions > 0 || kind == ElementKind::TopHat ||
           kind == ElementKind::Hammerhead;
}

/// Whatever comes before the last element of an act that needs speed is hurried along.
void hurry(std::vector<WantedElement>& wanted, const Brief& brief) {
    const double head = startingHead(brief);
    const double freeLength = freeLengthOf(brief);
    double packed = firstDropLengthPerHead * head / freeLength;
    for (auto element = wanted.begin(); element != wanted.end(); ++element) {
        const double headThere = headAfter(Resistance::of(brief.train), head, packed * freeLength);
        packed += usualLengthOf(element->kind, headThere) / freeLength;
        const auto boost =
            std::ranges::find_if(element, wanted.end(), isBoost, &WantedElement::kind);
        if (std::ranges::any_of(element, boost, needsSpeed, &WantedElement::kind)) {
            element->due = std::min(element->due, hurriedSlack * packed);
        }
        if (element == boost) {
            packed = element->due;
        }
    }
}

double boostHeadFor(const Brief& brief, const ElementPlan& plan) {
    const double head = startingHead(brief);
    if (brief.layout.propulsion == Propulsion::Launch) {
        return head;
    }
    const Resistance cold = Resistance::of(emptyOnAColdDay(brief.train));
    const auto launch = std::ranges::find(plan.wanted, ElementKind::Launch, &WantedElement::kind);
    if (launch != plan.wanted.end()) {
        return std::max(headOf(brief.layout.launchSpeed),
                        headAfter(cold, head, launch->due * freeLengthOf(brief)) + leastLaunchGain);
    }
    const double act = actLengthOf(brief, plan.boosts());
    const double needed = headAfter(cold, 2.0 * comfortableEndHead(brief), -act);
    return std::clamp(std::max(needed, headAfter(cold, head, act) + leastLaunchGain),
                      lowestSecondLift * head, head);
}

} // namespace

int ElementPlan::blocks() const {
    return static_cast<int>(std::ranges::count_if(wanted, [](const WantedElement& element) {
        return element.kind == ElementKind::BlockBrake || element.kind == ElementKind::Lift;
    }));
}

int ElementPlan::boosts() const {
    return static_cast<int>(std::ranges::count_if(wanted, isBoost, &WantedElement::kind));
}

int inversionsIn(std::span<const ElementKind> order) {
    return std::transform_reduce(order.begin(), order.end(), 0, std::plus{},
                                 [](ElementKind kind) { return infoOf(kind).inversions; });
}

bool needsMidCourseBlock(const Brief& brief) {
    constexpr double anHour = 3600.0;
    const OperationsSettings& operations = brief.operations;
    const double speed = 0.8 * speedFrom(ordinaryKineticShare * std::max(startingHead(brief), 1.0));
    const double blockTime = freeLengthOf(brief) / speed + brakingTime;
    return operations.trains >= crowdOfTrains ||
           (operations.trains > 2 &&
            operations.ridersPerHour * blockTime > anHour * brief.train.seats());
}

double longestBoostedLap(const Brief& brief, double endHead) {
    const auto asked = static_cast<int>(std::ranges::count_if(kindsAsked(brief.layout), isBoost));
    return (1 + std::max(asked, mostBoostsFor(brief))) *
           longestLap(brief, startingHead(brief), endHead);
}

ElementPlan planElements(const Brief& brief, bool midCourseBlock, double caution) {
    const ElementWishes& wishes = brief.layout.elements;
    std::vector<ElementKind> kinds = kindsAsked(brief.layout);
    const auto has = [&](ElementKind kind) {
        return std::ranges::find(kinds, kind) != kinds.end();
    };
    const auto likes = [&](ElementKind kind, Liking liking) {
        return wishes.likingFor(kind) == liking;
    };
    for (const ElementKind drive :
         {ElementKind::Launch, ElementKind::Lift, ElementKind::BlockBrake}) {
        if (likes(drive, Liking::More)) {
            insertDrive(kinds, drive);
        }
    }

    const ElementKind boost = boostKindOf(brief);
    const double trusted = std::lerp(trustedShare.from, trustedShare.to, caution);
    for (int boosts = static_cast<int>(std::ranges::count_if(kinds, isBoost));
         boosts < mostBoostsFor(brief) && !energyLasts(brief, boosts, trusted) &&
         actLengthOf(brief, boosts + 1) > 4.0 * startingHead(brief);
         ++boosts) {
        insertDrive(kinds, boost);
    }
    if (midCourseBlock && !has(ElementKind::BlockBrake) && !has(ElementKind::Lift) &&
        !likes(ElementKind::BlockBrake, Liking::Never)) {
        insertDrive(kinds, ElementKind::BlockBrake);
    }

    ElementPlan plan{withDues(kinds)};
    hurry(plan.wanted, brief);
    plan.boostHead = boostHeadFor(brief, plan);
    const double lastStart = plan.boosts() > 0 ? plan.boostHead : startingHead(brief);
    const double braked = has(ElementKind::BlockBrake) ? blockBrakeWaste : 0.0;
    plan.spareHead = headAfter(Resistance::of(emptyOnAColdDay(brief.train)), lastStart,
                               actLengthOf(brief, plan.boosts())) -
                     0.7 * comfortableEndHead(brief) - braked;
    return plan;
}

} // namespace camelback

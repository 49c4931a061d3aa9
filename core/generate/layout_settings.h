#pragma once

#include "core/math/names.h"
#include "core/math/ramp.h"
#include "core/track/element_kind.h"

#include <array>
#include <vector>

namespace camelback {

enum class Method {
    Search, ///< Grows the ride in force space, and hands out only valid rides.
    Sketch, ///< Strings Bézier curves together; its faults show as findings.
};

constexpr std::array<Named<Method>, 2> methodNames{
    {{Method::Search, "search"}, {Method::Sketch, "sketch"}}};

enum class Propulsion { Lift, Launch };

constexpr std::array<Named<Propulsion>, 2> propulsionNames{
    {{Propulsion::Lift, "lift"}, {Propulsion::Launch, "launch"}}};

/// The outline of the ride in plan.
enum class PlanShape {
    Any,
    OutAndBack,
    L,
    FigureEight,
    Twister, ///< Folded tightly through itself.
    Line,    ///< Along the plot's guide line.
};

constexpr std::array<Named<PlanShape>, 6> planShapeNames{{{PlanShape::Any, "any"},
                                                          {PlanShape::OutAndBack, "out-and-back"},
                                                          {PlanShape::L, "l"},
                                                          {PlanShape::FigureEight, "figure-eight"},
                                                          {PlanShape::Twister, "twister"},
                                                          {PlanShape::Line, "line"}}};

/// How the generator treats a kind of element where it fills in.
enum class Liking { May, Never, More };

constexpr std::array<Named<Liking>, 3> likingNames{
    {{Liking::May, "may"}, {Liking::Never, "never"}, {Liking::More, "more"}}};

/// The elements that a designer asks for.
struct ElementWishes {
    std::vector<ElementKind> order; ///< Named kinds that must appear, in this order.
    std::array<Liking, elementKinds.size()> likings{};
    double hillRuns = 0.3; ///< The liking for runs of airtime hills, from 0 to 1.

    Liking& likingFor(ElementKind kind) { return likings[indexOf(kind)]; }
    Liking likingFor(ElementKind kind) const { return likings[indexOf(kind)]; }

    bool operator==(const ElementWishes&) const = default;
};

/// How much each score counts, from 0 to 1.
struct Weights {
    double ejector = 0.5;
    double floater = 0.5;
    double positive = 0.5;
    double lateral = 0.1;
    double speed = 0.3;
    double homing = 0.5;

    bool operator==(const Weights&) const = default;
};

/// A force that the designer likes.
struct ForceTarget {
    double g = 0.0;
    /// The score, from 0 to 1, against the miss in g.
    Ramp falloff{{{0.0, 1.0}, {0.5, 0.3}, {1.2, 0.0}}};

    bool operator==(const ForceTarget&) const = default;
};

/// What makes one layout better than another.
struct Preferences {
    Weights weights;
    ForceTarget ejector{-0.8};
    ForceTarget floater{0.0};
    ForceTarget positive{3.6};
    ForceTarget lateral{0.8};
    double jitter = 0.5; ///< How far weights stray from segment to segment, as a share.
    /// Intensity, from 0 to 1, against the share of the free ride that has gone by.
    Ramp pacing{{{0.0, 1.0}, {1.0, 0.8}}};

    bool operator==(const Preferences&) const = default;
};

/// Where the station's middle stands and which way trains leave it.
struct StationPlacement {
    bool fixedPosition = false;
    double x = 0.0;
    double z = 0.0;
    bool fixedHeading = false;
    double headingDeg = 0.0; ///< 0 is +X, 90 is +Z.

    bool operator==(const StationPlacement&) const = default;
};

/// What the designer asks the generator for.
struct LayoutSettings {
    int seed = 1;
    Method method = Method::Search;
    Propulsion propulsion = Propulsion::Lift;
    double height = 65.0;      ///< Of the lift's top above the ground at the station.
    double heightSpread = 0.0; ///< The seed picks a height up to this far either way.
    double length = 1500.0;    ///< Of the whole lap.
    int inversions = 0;
    double liftAngleDeg = 35.0;
    double liftSpeed = 5.0;
    double launchSpeed = 28.0;
    double launchG = 0.9;
    double brakeG = 0.7;
    double turningShare = 0.5; ///< Of the ride that turns rather than stays in one upright plane.
    double steepestDropDeg = 75.0;
    double lowestSpeed = 7.0;
    double minG = -1.2;
    double maxG = 4.5;
    double rollRateLimitDps = 120.0;
    double effort = 1.0; ///< Scales how many candidates are tried.
    StationPlacement station;
    Preferences preferences;
    ElementWishes elements;
    PlanShape plan = PlanShape::Any;
    double heldForces = 0.3;   ///< From 0, where every peak is rounded, to 1, where each is held.
    double dropHoldTime = 0.0; ///< Seconds for which the train hangs over the first drop.

    /// Whether the first drop is to be about vertical, or beyond.
    bool plunges() const { return steepestDropDeg >= 85.0; }

    bool operator==(const LayoutSettings&) const = default;
};

} // namespace camelback

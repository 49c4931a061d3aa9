#pragma once

#include "core/math/scalar.h"
#include "core/math/units.h"
#include "core/physics/train.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace camelback {

enum class Severity { Warning, Error };

enum class Rule {
    IntoSeat,
    OutOfSeat,
    Lateral,
    SpeedingUp,
    SlowingDown,
    AfterAirtime,
    Ellipse,
    Reversal,
    RiseFromAirtime,
    Onset,
    RollRate,
    RollAcceleration,
    Radius,
    TrackClearance,
    GroundClearance,
    SupportClearance,
    BuildingClearance,
    ObstacleClearance,
    Boundary,
    KeepOut,
    Ceiling,
    Stall,
    CrestSpeed,
    Overrun,
    Cutting,
    Trains,
    BlockStop,
    BlockRestart,
    WaitOnLaunch,
    Standing,
    Capacity,
    Structure,
};

/// Which run of the train a finding comes from.
enum class Running { AsSet, EmptyAndCold, FullAndHot };

/// One place where a ride, or a recording, breaks a rule.
struct Finding {
    Rule rule = Rule::IntoSeat;
    Severity severity = Severity::Error;
    /// Along the heartline; on a circuit `span.to` may pass the lap's length. For a recording,
    /// which has no distances, this and `place` are in seconds.
    Range span;
    double place = 0.0;       ///< Where in the span it is worst.
    std::optional<Seat> seat; ///< The worst one; none for a rule about the track or whole train.
    Running running = Running::AsSet;
    double value = 0.0;
    double limit = 0.0;
    Unit unit = Unit::None; ///< Of `value` and `limit`.
    /// What is wrong, without the value and the limit, so that it holds in any system of units.
    std::string message;

    bool operator==(const Finding&) const = default;
};

using Findings = std::vector<Finding>;

bool hasErrors(const Findings& findings);

/// Findings this many metres apart are one fault to a designer: both halves of one roll, say.
constexpr double adjoiningGap = 8.0;

/// Whether `known` already tells of `found`, whose place lies at `place` on the track that `known`
/// was found on: the same rule, no less severe, and thereabouts. `lap` is that track's length.
bool tellsOf(const Finding& known, const Finding& found, double place, double lap);

/// How far the value is from the limit, as a share of the limit where there is one.
double gravityOf(const Finding& finding);

/// As scripts know them: "into_seat", "error".
std::string_view keyOf(Rule rule);
std::string_view keyOf(Severity severity);
/// As people read them: "Into the seat", "Row 3, left".
std::string_view titleOf(Rule rule);
std::string titleOf(const Seat& seat);

/// The value and, if there is one, the limit: "4.20 g, limit 4.00 g".
std::string formatFigures(const Finding& finding, UnitSystem units);
/// The message with the value, the limit and the seat, as one sentence.
std::string describe(const Finding& finding, UnitSystem units = UnitSystem::Metric);

} // namespace camelback

#pragma once

#include "core/math/names.h"
#include "core/math/scalar.h"

#include <array>
#include <optional>
#include <vector>

namespace camelback {

enum class ZoneKind {
    Station,   ///< Dispatches the train, and stops it where it started.
    Lift,      ///< A chain: pulls the train up to its speed, and never holds it back.
    Launch,    ///< Pushes like a lift, only harder.
    Brake,     ///< Slows the train to its speed, and never pushes.
    Transport, ///< Tyres that hold the train at their speed either way.
};

constexpr std::array<Named<ZoneKind>, 5> zoneKindNames{{{ZoneKind::Station, "station"},
                                                        {ZoneKind::Lift, "lift"},
                                                        {ZoneKind::Launch, "launch"},
                                                        {ZoneKind::Brake, "brake"},
                                                        {ZoneKind::Transport, "transport"}}};

/// Whether the drive gives a train speed, and never takes any away.
constexpr bool onlyPushes(ZoneKind kind) {
    return kind == ZoneKind::Lift || kind == ZoneKind::Launch;
}

/// How a brake or a launch acts on the train.
enum class Mechanism {
    Friction, ///< It grips, and gives any train the same acceleration.
    Magnetic, ///< Eddy-current fins or linear motors, whose force depends on the speed.
};

constexpr std::array<Named<Mechanism>, 2> mechanismNames{
    {{Mechanism::Friction, "friction"}, {Mechanism::Magnetic, "magnetic"}}};

/// The speed that a drive brings the train to as it passes once, negative for backwards. At 0 the
/// run ends in that station; with none the drive lets the train by.
using Pass = std::optional<double>;

/// A stretch of track with a drive, which acts while any car is on it.
struct Zone {
    ZoneKind kind = ZoneKind::Transport;
    /// Metres along the heartline. On a circuit `span.to` may pass the lap's length and wrap.
    Range span;
    double speed = 2.0;         ///< What the drive brings the train to.
    double accelerationG = 0.1; ///< The most that it changes the train's speed by; positive.
    /// A brake or tyres that can stop a train, hold it and start it again, and so end a block.
    bool holds = false;
    /// For a magnetic drive, `accelerationG` is what its greatest force does to a full train.
    Mechanism mechanism = Mechanism::Friction;
    double peakSpeed = 15.0; ///< At which a magnetic brake's force is greatest.
    double powerKw = 0.0;    ///< The most that linear motors give; 0 is no limit.
    /// What it does the first, second and later times that the train comes, from either side. While
    /// any are left, the train may turn back.
    std::vector<Pass> passes;
    /// Seconds for which a brake or tyres stop every train, with its nose at their end.
    double pause = 0.0;

    bool operator==(const Zone&) const = default;
};

constexpr bool canHold(ZoneKind kind) {
    return kind == ZoneKind::Brake || kind == ZoneKind::Transport;
}

constexpr bool canBeMagnetic(ZoneKind kind) {
    return kind == ZoneKind::Brake || kind == ZoneKind::Launch;
}

/// Whether a train can wait on it for the track ahead to clear.
inline bool endsBlock(const Zone& zone) {
    return zone.holds || zone.kind == ZoneKind::Station || zone.kind == ZoneKind::Lift;
}

/// As people call it: "lift", "block brake".
std::string_view titleOf(const Zone& zone);

/// A zone with the usual speed and strength of its kind.
Zone typicalZone(ZoneKind kind, Range span);

} // namespace camelback

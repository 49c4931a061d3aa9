#pragma once

#include "core/math/names.h"
#include "core/math/scalar.h"

#include <array>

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

/// A stretch of track with a drive, which acts while any car is on it.
struct Zone {
    ZoneKind kind = ZoneKind::Transport;
    /// Metres along the heartline. On a circuit `span.to` may pass the lap's length and wrap.
    Range span;
    double speed = 2.0;         ///< What the drive brings the train to.
    double accelerationG = 0.1; ///< The most that it changes the train's speed by; positive.

    bool operator==(const Zone&) const = default;
};

/// A zone with the usual speed and strength of its kind.
Zone typicalZone(ZoneKind kind, Range span);

} // namespace camelback

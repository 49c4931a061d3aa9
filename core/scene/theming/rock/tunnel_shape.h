#pragma once

#include "core/scene/theming/rock/outcrop.h"
#include "core/scene/theming/rock/rock_field.h"
#include "core/scene/theming/theming_site.h"

namespace camelback {

/// A tunnel's rough shape: a ridge of outcrops that stands on the ground and covers the track, and
/// the bore through it, which has a level floor.
class TunnelShape {
public:
    /// The bore at one place along the track.
    struct Ring {
        Vec3 centre;
        double floorDrop = 0.0; ///< From the centre down to the floor.
        double ground = 0.0;    ///< The lowest beneath the ridge there.
        double warmth = 0.0;
        double along = 0.0; ///< From the start of the span.
    };

    /// The site must have a track. A span is cut to what the track has.
    TunnelShape(const Tunnel& tunnel, const ThemingSettings& settings, const ThemingSite& site);

    RockSurface surface() const { return m_surface; }
    double boreRadius() const { return m_boreRadius; }
    const std::vector<Ring>& rings() const { return m_rings; }
    /// Without points if the tunnel has no walkway.
    const WalkingRoute& walkway() const { return m_walkway; }
    Bounds bounds() const;
    /// Roughly, of all its faces.
    double area() const;

    void addRidge(RockField& field) const;
    void carveBore(RockField& field) const;

private:
    void layRings(const Tunnel& tunnel, const ThemingSettings& settings, const ThemingSite& site);
    void raiseOutcrops(Random random, const Ground& ground);
    double footRadius(const Ring& ring) const;
    Bounds ridgeBounds(const Ring& ring) const;

    RockSurface m_surface;
    double m_boreRadius = 0.0;
    double m_ridgeRadius = 0.0; ///< Of the core that lies under the outcrops.
    std::vector<Ring> m_rings;  ///< They reach beyond the ridge at both ends.
    std::vector<Ring> m_ridge;
    std::vector<std::pair<Outcrop, double>> m_outcrops; ///< Each with its warmth.
    WalkingRoute m_walkway;
};

} // namespace camelback

#pragma once

#include "core/math/progress.h"
#include "core/scene/supports/support_edits.h"
#include "core/scene/supports/support_site.h"

#include <functional>
#include <span>

namespace camelback {

/// The rockwork that supports keep out of.
struct SupportRock {
    std::span<const Polygon> outlines;   ///< The ground that it covers.
    const TriangleTree* faces = nullptr; ///< Null if there is none.
};

/// Where supports may stand.
struct SupportBrief {
    const RideSpace& space;
    const Ground& ground;
    const Claims& buildings; ///< With obstacles, keep-out areas and walking routes.
    Polygon boundary;
    std::vector<double> bearings; ///< Rising distances at which the station carries the track.
    SupportRock rock;

    /// For the track at `distance`, keeping clear of buildings and rock but not of other supports.
    SupportSite siteAt(double distance) const;
};

/// What the loads ask of the supports. Distances lie within the lap.
struct SupportGuide {
    std::function<double(double distance)> spanAt;
    std::function<Vec3(double distance)> pushAt; ///< The way that the train loads the track most.
    /// Of the forms that fit a place, the one that this rates lowest is built. `host` may be null.
    std::function<double(const Support& form, const Support* host)> costOf;
};

struct Supports {
    std::vector<Support> all; ///< In order along the track.
    /// Stretches without a support that are longer than the style allows.
    std::vector<Range> overlongSpans;
    std::vector<double> unbuilt; ///< Where a support is locked but none fits.

    /// Null if there is none at exactly that distance.
    const Support* at(double distance) const;
};

Supports planSupports(const SupportBrief& brief, const SupportGuide& guide,
                      const Progress& progress = {});

/// `supports` as the designer wants them. Those that the edits do not touch keep their form.
Supports withEdits(const Supports& supports, const SupportEdits& edits, const SupportBrief& brief,
                   const SupportGuide& guide, const Progress& progress = {});

/// The stretches from each support or bearing to the next, in order, with the overhangs at an open
/// track's ends. A circuit's last passes the lap's length.
std::vector<Range> spansOf(std::span<const Support> supports, const SupportBrief& brief);

/// Adds the members and the footer of each leg.
void claim(Claims& claims, const Support& support);

} // namespace camelback

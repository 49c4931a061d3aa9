#pragma once

#include "core/edit/refit/refit.h"
#include "core/edit/tune/handle_aims.h"
#include "core/project/project.h"
#include "core/safety/finding.h"

#include <variant>

namespace camelback {

/// Other layout settings, for a track whose tuning is on.
struct SettingsChange {
    LayoutSettings layout;
};

/// Other curves, or another join, for the force span at that index.
struct ForceChange {
    std::size_t index = 0;
    ForceCurves curves;
    double joinLength = usualJoinLength;
};

/// What a designer may ask of a ride.
using Wish = std::variant<SettingsChange, HandleChange, ForceChange>;

struct Tuned {
    Project project;
    double share = 1.0; ///< Of the wish that was met.
    /// What kept it from the rest, as a clause; empty if all was met.
    std::string obstacle;
};

/// How far a wish that was not met got, and what stopped it, as a clause.
std::string shortfallOf(const Tuned& tuned);

/// Bends a project's track to a wish. One serves a whole drag: each wish is of the project as it
/// was given, so going back to where the drag began gives that project again. Copies are cheap.
class Tuner {
public:
    /// Throws `Error` if the project has no track.
    explicit Tuner(Project project);

    /// Quick enough to follow a drag: a few steps on from the last preview, with no checks. Throws
    /// `Error` if the wish does not apply to the ride, or the track folds.
    Project preview(const Wish& wish);

    /// As much of the wish as leaves no new error finding. It does not depend on any preview.
    /// Settings that were not reached stay as asked, and are out of date. Throws `Error`, naming
    /// the obstacle, if none of it can be met.
    Tuned finish(const Wish& wish, const Progress& progress = {}) const;

private:
    bool bends(const Wish& wish) const;
    Aims aimsFor(const Wish& wish, double share) const;
    Tuned followed(const ForceChange& change, const Progress& progress) const;
    /// The force span with `share` of the change.
    ForceSpan spanAfter(const ForceChange& change, double share) const;
    bool endsTrack(const ForceChange& change) const;
    /// The project with the wish's settings, which its track has `share` of.
    Project settingsAfter(const Wish& wish, double share) const;

    Project m_given;
    Ride m_ride;
    Refit m_start;
    Refit m_previewed;
};

/// Makes the track follow `wanted`'s curves, as far as it can, and keeps them in place of any force
/// span there. Throws `Error` if it cannot at all.
Tuned designByForces(Project project, const ForceSpan& wanted, const Progress& progress = {});

/// The project with its force spans that miss their curves following them again, from the first on.
/// Throws `Error` if one cannot.
Project withForcesFollowedAgain(Project project, const Progress& progress = {});

/// The project with as many of `findings`, which are its own, mended as bending can.
Project withFindingsFixed(Project project, const Findings& findings, const Progress& progress = {});

/// How far the heartline of `after` strays from that of `before`, which it was bent from, at each
/// whole parameter. Track that only slides along itself has not moved.
std::vector<double> bendsAlong(const Track& before, const Track& after);

/// The most of those.
double farthestBend(const Track& before, const Track& after);

} // namespace camelback

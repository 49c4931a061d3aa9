#pragma once

#include "core/edit/refit/bent_track.h"
#include "core/edit/track_edit.h"
#include "core/math/progress.h"

namespace camelback {

/// What keeps a refit from going further.
struct Hindrance {
    Measure measure = Measure::Track;
    std::size_t spot = 0;
};

/// Bends a track as little as will meet some `Aims`, all of it at once, so that a circuit stays
/// closed. docs/tuning.md has the method. Copies are cheap, and go on independently.
class Refit {
public:
    /// `detailed` are spans that may need more than smooth bending, such as a kink taken out.
    Refit(TrackPath path, RefitSetting setting, std::span<const Range> detailed = {});

    /// The track as it was given.
    const TrackPath& path() const { return m_basis->path; }
    const RefitSetting& setting() const { return m_basis->setting; }
    std::span<const Spot> spots() const { return m_basis->spots; }

    /// The aims that the given track meets: each spot keeps its forces, and stays within the safety
    /// limits or, where it is outside one, gets no worse.
    Aims unchanged() const;
    /// The ceilings that leave no finding at a spot.
    Measures safeCeilings(std::size_t spot) const;

    /// Takes up to `mostSteps` steps towards `aims`, from where the last ones ended.
    void bend(const Aims& aims, int mostSteps, const Progress& progress = {});
    /// Runs the train over the bent track, and goes by what it felt from now on. Returns the most
    /// by which that corrects any vertical g.
    double calibrate(const TrackPath& bent, const Ride& ride);

    /// Throws `Error` if the track has folded.
    TrackEdit edit(const Aims& aims) const;
    const Measures& measuredAt(std::size_t spot) const { return m_bent.spots[spot].measured; }
    double reached(const SpotGoal& goal, const Aims& aims) const;
    /// The ceiling that pushes back hardest, if any does.
    std::optional<Hindrance> hindrance(const Aims& aims) const;

private:
    BentTrack bentBy(BentTrack from, std::span<const double> step) const;

    std::shared_ptr<const RefitBasis> m_basis;
    Calibration m_calibration;
    BentTrack m_bent;
};

/// The ceiling for a measure that is now `measured`: `wanted`, or no worse than it is.
double lenientCeiling(Measure measure, double wanted, double measured);

} // namespace camelback

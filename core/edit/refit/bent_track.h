#pragma once

#include "core/edit/refit/lattice.h"
#include "core/edit/refit/setting.h"
#include "core/edit/refit/surroundings.h"
#include "core/edit/refit/train_heads.h"

namespace camelback {

/// What stays the same throughout a refit.
struct RefitBasis {
    TrackPath path; ///< As it was given.
    RefitSetting setting;
    Surroundings surroundings;
    Lattice lattice;
    std::vector<Spot> spots;
};

/// The bent track at one spot.
struct BentSpot {
    TrackPoint point;
    double pace = 0.0;     ///< Metres for each unit of the parameter.
    double paceRate = 0.0; ///< The share by which that grows in a metre.
    double energy = 0.0;   ///< The head that the train has gained here.
    Room ground;
    Room plot;
    Room obstacle;
    Measures measured;
};

/// A track on its way to meeting its aims.
struct BentTrack {
    Track track;                  ///< Its zones are still those of the track that was given.
    std::vector<double> unknowns; ///< The sum of all steps so far.
    std::vector<BentSpot> spots;
    std::vector<Contact> contacts;
    double cost = 0.0;
};

/// For each spot, the heads that the train would pass it with at height 0 on level track, had it
/// gained no energy. They are set from a simulation, and carry all that a point mass would miss.
using Calibration = std::vector<PassingHeads>;

/// The spot of `track` at that index of the lattice, as yet without its measures.
BentSpot bentSpotOf(const Track& track, const Lattice& lattice, std::size_t spot,
                    std::span<const double> unknowns, const Surroundings& surroundings);

/// The calibration with which `spots` have `heads`.
Calibration calibrationFor(std::span<const BentSpot> spots, std::vector<PassingHeads> heads,
                           const Train& train);

} // namespace camelback

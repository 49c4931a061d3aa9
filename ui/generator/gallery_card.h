#pragma once

#include "core/math/progress.h"
#include "core/physics/statistics.h"
#include "core/project/project.h"
#include "ui/drawings/track_drawing.h"

#include <QString>

#include <array>

namespace camelback {

/// One seed of a gallery.
struct GalleryCard {
    int seed = 0;
    QString refusal; ///< Why the seed gave no ride; if empty, the rest is filled.
    Project ride;
    TrackOutline outline;
    RideStatistics statistics;
    double score = 0.0;
};

/// Generates and measures the ride of `seed`. Call it off the UI thread.
GalleryCard makeCard(const Project& project, int seed, const Progress& progress);

/// A figure to sort cards by, the lowest first.
struct CardOrder {
    const char* name;
    double (*rank)(const GalleryCard&);
};

extern const std::array<CardOrder, 9> cardOrders;

} // namespace camelback

#include "ui/generator/gallery_card.h"

#include "core/generate/ride_score.h"
#include "core/math/error.h"
#include "core/project/project.h"
#include "core/project/regrow.h"
#include "ui/widgets/conversions.h"

namespace camelback {

GalleryCard makeCard(const Project& project, int seed, const Progress& progress) {
    GalleryCard card{.seed = seed};
    const Brief brief = briefOf(project);
    try {
        card.ride = generatedFrom(project, seed, progress).project;
    } catch (const Error& refusal) {
        card.refusal = toQString(refusal.what());
        return card;
    }
    const Ride ride = simulate(*card.ride.track, brief.train);
    card.outline = laidLengthways(outlineOf(ride.path(), brief.site.terrain.get()));
    card.statistics = measure(ride, *brief.site.terrain);
    for (const SegmentScore& segment :
         scoreRide(ride, brief.layout.preferences, card.ride.segmentBounds)) {
        card.score += segment.total();
    }
    return card;
}

const std::array<CardOrder, 9> cardOrders{{
    {"Seed", [](const GalleryCard& card) { return static_cast<double>(card.seed); }},
    {"Best score", [](const GalleryCard& card) { return -card.score; }},
    {"Most airtime", [](const GalleryCard& card) { return -card.statistics.airtime(); }},
    {"Most ejector", [](const GalleryCard& card) { return -card.statistics.ejectorTime; }},
    {"Most above 3 g", [](const GalleryCard& card) { return -card.statistics.positiveTime; }},
    {"Gentlest", [](const GalleryCard& card) { return card.statistics.maxG; }},
    {"Fastest", [](const GalleryCard& card) { return -card.statistics.topSpeed; }},
    {"Longest ride", [](const GalleryCard& card) { return -card.statistics.rideTime; }},
    {"Least ground",
     [](const GalleryCard& card) {
         return card.statistics.footprint.x * card.statistics.footprint.y;
     }},
}};

} // namespace camelback

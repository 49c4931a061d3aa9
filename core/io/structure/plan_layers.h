#pragma once

#include "core/io/coordinates.h"
#include "core/math/polygon.h"

#include <string>

namespace camelback {

struct Derived;

enum class PlanLayer {
    Contours,
    Boundary,
    KeepOuts,
    Clearance,
    Heartline,
    Rails,
    Distances,
    Supports,
    Footers,
    Pads,
    FooterNames
};

struct PlanLine {
    PlanLayer layer = PlanLayer::Rails;
    std::vector<Vec3> points; ///< A closed line repeats its first.
};

struct PlanNote {
    PlanLayer layer = PlanLayer::Distances;
    Vec3 place;
    std::string text;
    double radius = 0.0; ///< Of the footer that it names.
};

/// What a site plan shows, for paper and for DXF alike.
struct PlanLayers {
    PlanBox bounds; ///< Around the ride and its footers, with a margin.
    double contourInterval = 0.0;
    std::vector<PlanLine> lines;
    std::vector<PlanNote> notes;
};

/// `derived` must have a structure. `origin` is added to every place.
PlanLayers planLayersOf(const Derived& derived, const Vec3& origin);

std::string sitePlanDxf(const PlanLayers& plan, LengthUnit unit);

} // namespace camelback

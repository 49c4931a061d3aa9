#pragma once

#include "core/scene/mesh_builder.h"
#include "core/scene/scene_settings.h"

namespace camelback {

/// Of a steel rail, and so the height above the rail line at which any style's wheels run.
constexpr double railRadius = 0.07;

/// The track from one tie to the next, on the rail line.
struct TrackBay {
    Pose start;
    Pose end;
    double gauge = 0.0;
    bool odd = false; ///< Alternates from bay to bay.
};

enum class Construction { Steel, Timber };

/// What carries the rails from one support to the next.
enum class SpineShape { Box, Pipe, Truss, Planks };

/// What sets one track style apart. Outlines are about the rail line, for a given gauge.
struct TrackDesign {
    Construction construction = Construction::Steel;
    SpineShape spineShape = SpineShape::Box;
    double spineWidth = 0.0;
    double spineDrop = 0.0;   ///< From the rail line to the centre of what carries the track.
    double spineRadius = 0.0; ///< Half the depth of that.
    double tieSpacing = 0.0;
    double tieVolume = 0.0;   ///< Of a tie's steel or timber, for each metre of gauge.
    double longestSpan = 0.0; ///< That the track may go without a support.
    Outline (*rail)(double side) = nullptr;
    /// What runs the whole length, besides the rails.
    std::vector<Outline> (*spines)(double gauge) = nullptr;
    /// Adds the tie at the bay's start, and any lacing across it.
    void (*addBay)(MeshBuilder& mesh, const TrackBay& bay) = nullptr;

    bool isTimber() const { return construction == Construction::Timber; }
    /// From the rail line to the track's underside.
    double depth() const { return spineDrop + spineRadius; }
};

TrackDesign designOf(const StyleSettings& style);

/// A tubular rail, `side` to the right of the rail line.
Outline steelRail(double side);

/// The styles, a file each.
TrackDesign boxSpineDesign(double gauge);
TrackDesign roundSpineDesign();
TrackDesign trussDesign();
TrackDesign woodenDesign();

} // namespace camelback

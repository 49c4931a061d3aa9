#pragma once

#include "core/structure/steel_frame.h"

#include <string>

namespace camelback {

/// Said wherever the structure is reported.
constexpr std::string_view conceptEstimateNotice =
    "A concept estimate, not a structural design: an engineer must check it.";

/// A pier is at least this much wider than its column.
constexpr double leastPierRim = 0.08;

/// A footer, or one of the station's bearings, with what it carries.
struct Foundation {
    std::string name; ///< "F12".
    Footer pier;
    std::vector<std::size_t> supports; ///< That stand on it; none for a bearing.
    FooterLoads loads;
    /// The square pad under the pier.
    double padSide = 0.0;
    double padDepth = 0.0;
};

/// Kilograms of steel, and cubic metres of the rest.
struct StructureQuantities {
    double trackSteel = 0.0;
    double supportSteel = 0.0;
    double timber = 0.0;
    double concrete = 0.0;
    double excavation = 0.0; ///< For the footers.
    double cuttings = 0.0;   ///< Where the ground makes way for the track.

    double steel() const { return trackSteel + supportSteel; }
};

/// A steel ride's frame, sized and analysed.
struct FrameAnalysis {
    SteelFrame frame; ///< Its anchors are the structure's foundations, in order.
    MemberUse use;    ///< The highest of any part.
    /// The track's farthest move under the train without dynamic factors, and where that is.
    double deflection = 0.0;
    double deflectionAt = 0.0;
    TrainLoad deflectingTrain; ///< The position of the train that causes it.
    /// The multiple of its factored own weight under which the whole frame would buckle.
    double bucklingFactor = 0.0;
};

/// Buckling factors are not sought beyond this.
constexpr double ampleBucklingFactor = 10.0;

/// What holds a ride up, and what that takes.
struct Structure {
    Supports supports; ///< With the sizes that were chosen.
    std::vector<Range> spans;
    std::vector<Foundation> foundations;
    /// None for a wooden ride, and for one that nothing holds.
    std::optional<FrameAnalysis> analysis;
    StructureQuantities quantities;
};

/// "S12", for an index into the supports.
std::string supportName(std::size_t index);

/// The highest use of any of a support's members; none without an analysis.
std::optional<MemberUse> useOfSupport(const Structure& structure, std::size_t index);

/// The track that a support carries: halfway to each neighbour. On a circuit it starts within the
/// lap.
Range shareOfSupport(const Structure& structure, std::size_t index, const TrackPath& path);

/// All that a structure is designed from.
struct StructureBrief {
    const Ride& ride;
    const SupportBrief& place;
    const StructureSettings& settings;
    double spacing = 1.0; ///< Scales the spans.
};

} // namespace camelback

#include "core/structure/track_pieces.h"

#include "core/edit/spans.h"
#include "core/math/bounds.h"
#include "core/scene/mesh_builder.h"
#include "core/structure/still_loads.h"
#include "core/structure/timber.h"

namespace camelback {
namespace {

/// The load space of a lorry or an open container: length, height and width.
constexpr Vec3 lorrySpace{12.0, 2.6, 2.4};
constexpr double pieceSampleStep = 0.25;
/// A piece that does not fit is shortened by this share at a time, but to no less than this length.
constexpr double pieceShortening = 0.05;
constexpr double shortestPiece = 2.0;

/// Without its mass.
TrackPiece pieceOver(Range span, const RailLine& line, const StyleSettings& style) {
    const RailRun run = line.evenRun(span, pieceSampleStep);
    const Pose& start = run.poses.front();
    const Frame axes =
        frameFacing(unitOr(run.poses.back().position - start.position, start.frame.front),
                    line.at(span.middle()).frame.up);
    TrackPiece piece{span, {start.position, axes}};
    const TrackDesign design = designOf(style);
    const double side = 0.5 * style.gauge + railRadius;
    const double spine = 0.5 * design.spineWidth;
    Vec3 least;
    Vec3 most;
    Vec3 last = start.position;
    for (const Pose& pose : run.poses) {
        piece.length += distance(std::exchange(last, pose.position), pose.position);
        for (const Vec3& corner :
             {Vec3(0.0, railRadius, -side), Vec3(0.0, railRadius, side),
              Vec3(0.0, -design.depth(), -spine), Vec3(0.0, -design.depth(), spine)}) {
            const Vec3 offset = placed(pose, corner) - start.position;
            const Vec3 local{dot(offset, axes.front), dot(offset, axes.up),
                             dot(offset, axes.right())};
            least = min(least, local);
            most = max(most, local);
        }
    }
    piece.size = most - least;
    return piece;
}

/// The steel of each span of the frame, by the share of it that lies within `span`.
double steelWithin(Range span, const SteelFrame& frame, const TrackPath& path,
                   const StructureSettings& settings) {
    double mass = 0.0;
    for (std::size_t index = 0; index < frame.parts.size(); ++index) {
        if (const SteelPart& part = frame.parts[index]; !part.place) {
            mass += overlapOf(path, span, part.span) / part.span.size() * part.length *
                    massPerMetre(frame.model.sections[index], settings);
        }
    }
    return mass;
}

} // namespace

std::vector<TrackPiece> trackPiecesOf(const Structure& structure, const RailLine& line,
                                      const StyleSettings& style,
                                      const StructureSettings& settings) {
    const double end = line.path().length();
    std::vector<TrackPiece> pieces;
    for (double from = 0.0; from < end; from = pieces.back().span.to) {
        TrackPiece piece;
        double longest = lorrySpace.x;
        do {
            // Even shares of what is left, so that the last piece is no stub.
            const double count = std::ceil((end - from) / longest);
            piece = pieceOver({from, count > 1.0 ? from + (end - from) / count : end}, line, style);
            longest *= 1.0 - pieceShortening;
        } while (min(piece.size, lorrySpace) != piece.size && longest > shortestPiece);
        piece.mass =
            structure.analysis
                ? steelWithin(piece.span, structure.analysis->frame, line.path(), settings)
                : piece.length * woodenTrackLoad(designOf(style), style.gauge, settings).mass;
        pieces.push_back(piece);
    }
    return pieces;
}

} // namespace camelback

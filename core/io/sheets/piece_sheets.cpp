#include "core/edit/spans.h"
#include "core/io/sheets/sheet_kinds.h"
#include "core/scene/mesh_builder.h"
#include "core/structure/track_pieces.h"
#include "core/structure/track_section.h"

#include <fmt/core.h>

namespace camelback {
namespace {

/// A piece fits a lorry, and so always fits the sheet at this scale.
constexpr int pieceScale = 50;
/// Where each view has the middle of the piece.
constexpr Vec2 pieceSideCentre{150.0, 50.0};
constexpr Vec2 pieceTopCentre{150.0, 130.0};
constexpr Vec2 pieceEndCentre{345.0, 50.0};
constexpr Vec2 railTableCorner{16.0, 184.0};
constexpr Vec2 pieceFactsCorner{292.0, 104.0};
constexpr double railPointSpacing = 1.0;
constexpr double pieceDrawingStep = 0.2;

using PieceLine = std::vector<Vec3>;

/// What is drawn of a piece, in its own axes.
struct PieceShape {
    std::vector<PieceLine> ties;
    std::vector<PieceLine> edges; ///< Of spine and rails, along the piece and round both ends.
    std::vector<Vec3> railPoints; ///< The left rail's, that the table lists.
};

Vec3 inAxes(const Pose& axes, const Vec3& point) {
    const Vec3 offset = point - axes.position;
    return {dot(offset, axes.frame.front), dot(offset, axes.frame.up),
            dot(offset, axes.frame.right())};
}

/// A round section is drawn true, by its four outermost lines.
void addSweptEdges(PieceShape& shape, const Outline& outline, const RailRun& run,
                   const Pose& axes) {
    std::vector<Vec2> ring = outline.points;
    std::vector<Vec2> corners = outline.points;
    if (outline.shading == Shading::Smooth) {
        Vec2 centre;
        for (const Vec2& point : outline.points) {
            centre += point / static_cast<double>(outline.points.size());
        }
        const double radius = distance(centre, outline.points.front());
        ring = ringAround(centre, radius);
        corners = {centre + Vec2(radius, 0.0), centre + Vec2(0.0, radius),
                   centre - Vec2(radius, 0.0), centre - Vec2(0.0, radius)};
    }
    ring.push_back(ring.front());
    const auto at = [&](const Pose& pose, const Vec2& point) {
        return inAxes(axes, placed(pose, {0.0, point.y, point.x}));
    };
    for (const Vec2& corner : corners) {
        std::ranges::transform(run.poses, std::back_inserter(shape.edges.emplace_back()),
                               [&](const Pose& pose) { return at(pose, corner); });
    }
    for (const Pose& end : {run.poses.front(), run.poses.back()}) {
        std::ranges::transform(ring, std::back_inserter(shape.edges.emplace_back()),
                               [&](const Vec2& point) { return at(end, point); });
    }
}

PieceShape shapeOf(const TrackPiece& piece, const SheetSource& source) {
    const TrackDesign& design = source.design();
    const double half = 0.5 * source.settings.style.gauge;
    const RailRun run = source.line.evenRun(piece.span, pieceDrawingStep);
    PieceShape shape;
    std::vector<Outline> outlines = design.spines(2.0 * half);
    outlines.insert(outlines.end(), {design.rail(-half), design.rail(half)});
    for (const Outline& outline : outlines) {
        addSweptEdges(shape, outline, run, piece.axes);
    }
    const double tieDrop = design.isTimber() ? -design.spineDrop : 0.0;
    for (const Pose& pose : source.line.evenRun(piece.span, design.tieSpacing).poses) {
        const auto at = [&](double up, double side) {
            return inAxes(piece.axes, placed(pose, {0.0, up, side}));
        };
        shape.ties.push_back({at(tieDrop, -half), at(-design.spineDrop, 0.0), at(tieDrop, half),
                              at(tieDrop, -half)});
    }
    for (const Pose& pose : source.line.evenRun(piece.span, railPointSpacing).poses) {
        shape.railPoints.push_back(inAxes(piece.axes, placed(pose, {0.0, 0.0, -half})));
    }
    return shape;
}

/// Returns the view that it is drawn in.
template <typename Flatten>
SheetView drawPieceView(DrawingSheet& sheet, const PieceShape& shape, const Vec2& centre,
                        std::string caption, Flatten flatten) {
    std::vector<Vec2> all;
    for (const PieceLine& edge : shape.edges) {
        std::ranges::transform(edge, std::back_inserter(all), flatten);
    }
    const PlanBox bounds = boundsOf(all);
    const SheetView view{bounds.centre(), centre, pieceScale};
    for (const auto& [lines, ink] :
         {std::pair(&shape.ties, SheetInk::Context), std::pair(&shape.edges, SheetInk::Fine)}) {
        for (const PieceLine& line : *lines) {
            sheet.lines.push_back({.ink = ink});
            std::ranges::transform(line, std::back_inserter(sheet.lines.back().points),
                                   [&](const Vec3& point) { return view.at(flatten(point)); });
        }
    }
    const PlanBox box{view.at({bounds.min.x, bounds.max.y}), view.at({bounds.max.x, bounds.min.y})};
    constexpr double offsetMm = 7.0;
    drawDimension(sheet, {box.min.x, box.max.y}, box.max, {0.0, offsetMm});
    drawDimension(sheet, box.min, {box.min.x, box.max.y}, {-offsetMm, 0.0});
    sheet.texts.push_back(
        {{centre.x, box.min.y - offsetMm}, std::move(caption), {2.8, TextAlign::Centre, true}});
    return view;
}

void drawRailTable(DrawingSheet& sheet, const TrackPiece& piece, const SheetSource& source) {
    const RailRun run = source.line.evenRun(piece.span, railPointSpacing);
    std::vector<SheetRow> rows;
    for (std::size_t index = 0; index < run.poses.size(); ++index) {
        SheetRow& row = rows.emplace_back(
            SheetRow{std::to_string(index + 1), fmt::format("{:.2f}", run.distances[index])});
        const double half = 0.5 * source.settings.style.gauge;
        const std::array rails{placed(run.poses[index], {0.0, 0.0, -half}),
                               placed(run.poses[index], {0.0, 0.0, half})};
        for (const Vec3& rail : rails) {
            std::ranges::move(coordinateCells(source.origin + rail), std::back_inserter(row));
        }
        for (const Vec3& rail : rails) {
            const Vec3 local = inAxes(piece.axes, rail) / metresPerMm;
            for (const double figure : {local.x, -local.z, local.y}) {
                row.push_back(std::to_string(std::lround(figure)));
            }
        }
    }
    std::vector<SheetColumn> columns{{"Point", 14.0, TextAlign::Left}, {"Distance", 20.0}};
    for (const char* heading : {"A east", "A north", "A level", "B east", "B north", "B level"}) {
        columns.push_back({heading, 32.0});
    }
    for (const char* heading : {"A x", "A y", "A z", "B x", "B y", "B z"}) {
        columns.push_back({heading, 26.0});
    }
    drawTable(sheet, railTableCorner,
              "Centres of rails A and B: on site in m, and in the piece's axes in mm (x along its "
              "chord, y towards A, z towards the riders)",
              columns, rows);
}

std::vector<SheetRow> factsOf(const TrackPiece& piece, const SheetSource& source) {
    const TrackPath& path = source.line.path();
    std::vector<SheetRow> facts{
        {"Distance", fmt::format("{:.2f} to {:.2f} m", piece.span.from, piece.span.to)},
        {"Length between rails", fmt::format("{:.0f} mm", piece.length / metresPerMm)},
        {"Mass", fmt::format("{:.0f} kg", piece.mass)},
        {"Gauge", fmt::format("{:.0f} mm", source.settings.style.gauge / metresPerMm)}};
    const Structure& structure = source.structure;
    for (const SteelPart& part : structure.analysis ? std::span(structure.analysis->frame.parts)
                                                    : std::span<const SteelPart>()) {
        if (!part.place && overlapOf(path, piece.span, part.span) > 0.0) {
            facts.push_back({fmt::format("Spine to {:.2f} m", wrap(part.span.to, path.length())),
                             spineTitle(source.design(), part.size.wallMm)});
        }
    }
    std::string held;
    for (std::size_t index = 0; index < structure.supports.all.size(); ++index) {
        held += piece.span.contains(structure.supports.all[index].distance)
                    ? supportName(index) + " "
                    : "";
    }
    facts.push_back({"Supports", held.empty() ? "none" : held});
    return facts;
}

DrawingSheet pieceSheet(const TrackPiece& piece, std::size_t number, const SheetSource& source) {
    DrawingSheet sheet{fmt::format("T{}", number), fmt::format("Track piece T{}", number),
                       pieceScale};
    const PieceShape shape = shapeOf(piece, source);
    drawPieceView(sheet, shape, pieceSideCentre, "Side (x, z)",
                  [](const Vec3& point) { return Vec2(point.x, point.y); });
    drawPieceView(sheet, shape, pieceEndCentre, "End, looking ahead",
                  [](const Vec3& point) { return Vec2(point.z, point.y); });
    const auto fromAbove = [](const Vec3& point) { return Vec2(point.x, -point.z); };
    const SheetView top =
        drawPieceView(sheet, shape, pieceTopCentre,
                      "From the riders' side (x, y), travel to the right", fromAbove);
    for (std::size_t index = 0; index < shape.railPoints.size(); ++index) {
        const Vec2 place = top.at(fromAbove(shape.railPoints[index]));
        sheet.lines.push_back({ringAround(place, 0.5), SheetInk::Fine, SheetFill::Black});
        sheet.texts.push_back(
            {place - Vec2(0.0, 2.4), fmt::format("A{}", index + 1), {2.0, TextAlign::Centre}});
    }
    drawRailTable(sheet, piece, source);
    drawTable(sheet, pieceFactsCorner, "Piece",
              {{"Item", 50.0, TextAlign::Left}, {"Value", 60.0, TextAlign::Left}},
              factsOf(piece, source));
    return sheet;
}

} // namespace

std::vector<DrawingSheet> pieceSheets(const SheetSource& source) {
    std::vector<DrawingSheet> sheets;
    for (const TrackPiece& piece : trackPiecesOf(
             source.structure, source.line, source.settings.style, source.settings.structure)) {
        sheets.push_back(pieceSheet(piece, sheets.size() + 1, source));
    }
    return sheets;
}

} // namespace camelback

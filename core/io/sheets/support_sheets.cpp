#include "core/io/sheets/sheet_kinds.h"
#include "core/io/structure/structure_tables.h"
#include "core/scene/mesh_builder.h"
#include "core/structure/catalogue.h"
#include "core/structure/still_loads.h"
#include "core/structure/timber.h"

#include <fmt/core.h>

#include <map>

namespace camelback {
namespace {

/// Both elevations stand side by side on the left, and the plan lies under the tables on the right.
constexpr Vec2 elevationRoomMm{168.0, 205.0};
constexpr double elevationGapMm = 22.0;
constexpr double elevationsLeftMm = 30.0;
constexpr double elevationsBaseMm = 236.0;
constexpr Vec2 supportTablesCorner{232.0, 15.0};
constexpr double leastPlanRoomMm = 70.0;
constexpr std::size_t mostMemberRows = 24;

/// A view at right angles: the directions that run to the right and up on paper.
struct Projection {
    Vec3 right;
    Vec3 up;

    Vec2 of(const Vec3& point) const { return {dot(point, right), dot(point, up)}; }
    bool isPlan() const { return up != worldUp; }
};

class SupportDrawer {
public:
    SupportDrawer(const SheetSource& source, std::size_t index)
        : m_source(source), m_index(index), m_support(source.structure.supports.all[index]),
          m_rails(source.line.at(m_support.distance)) {
        std::ranges::copy_if(
            source.structure.foundations, std::back_inserter(m_foundations),
            [&](const Foundation& each) { return std::ranges::count(each.supports, index) > 0; });
    }

    DrawingSheet draw() && {
        m_sheet = {supportName(m_index),
                   fmt::format("Support {} at {:.1f} m", supportName(m_index), m_support.distance)};
        const Vec3 front = unitOr(across(m_rails.frame.front, worldUp),
                                  unitOr(across(m_rails.frame.up, worldUp), Frame{}.front));
        const Projection ahead{cross(front, worldUp), worldUp};
        const Projection side{front, worldUp};
        const Projection plan{ahead.right, front};
        const PlanBox first = boundsIn(ahead);
        const PlanBox second = boundsIn(side);
        const PlanBox third = boundsIn(plan);
        const double tablesEnd = drawTables();
        const PlanBox planRoom{
            {supportTablesCorner.x, std::min(tablesEnd, sheetField.max.y - leastPlanRoomMm)},
            sheetField.max - Vec2(6.0, 12.0)};
        m_sheet.scale = std::max(
            scaleToFit({first.size().x + second.size().x, first.size().y}, elevationRoomMm),
            scaleToFit(third.size(), planRoom.size()));

        SheetView view{first.min, {elevationsLeftMm, elevationsBaseMm}, m_sheet.scale};
        drawView(ahead, view, "Looking along the track");
        drawSizes(ahead, view, first);
        view = {second.min, view.paperPoint + Vec2(view.mm(first.size().x) + elevationGapMm, 0.0),
                m_sheet.scale};
        drawView(side, view, "From the right");
        drawView(plan, {third.centre(), planRoom.centre(), m_sheet.scale}, "Plan, travel upward");
        return std::move(m_sheet);
    }

private:
    std::vector<Vec3> envelopeRing() const {
        const EnvelopeSize& size = m_source.settings.safety.envelope;
        std::vector<Vec3> ring;
        for (const Vec2& corner :
             {Vec2(-1.0, 0.0), Vec2(1.0, 0.0), Vec2(1.0, 1.0), Vec2(-1.0, 1.0), Vec2(-1.0, 0.0)}) {
            ring.push_back(placed(m_rails, {0.0, std::lerp(railRadius, size.height, corner.y),
                                            corner.x * size.halfWidth}));
        }
        return ring;
    }

    static std::vector<Vec3> padCorners(const Foundation& foundation) {
        const double half = 0.5 * foundation.padSide;
        std::vector<Vec3> corners;
        for (const double depth : {0.0, foundation.padDepth}) {
            for (const Vec2& corner :
                 cornersOf({foundation.pier.centre - half, foundation.pier.centre + half})) {
                corners.push_back(atHeight(corner, foundation.pier.heights.from - depth));
            }
        }
        return corners;
    }

    PlanBox boundsIn(const Projection& projection) const {
        constexpr double margin = 0.4;
        std::vector<Vec3> points = envelopeRing();
        for (const Member& member : m_support.members) {
            points.insert(points.end(), {member.shape.from, member.shape.to});
        }
        for (const Foundation& foundation : m_foundations) {
            std::ranges::copy(padCorners(foundation), std::back_inserter(points));
        }
        const PlanBox box = boundsOf(projected(points, projection));
        return {box.min - margin, box.max + margin};
    }

    static std::vector<Vec2> projected(std::span<const Vec3> points, const Projection& projection) {
        std::vector<Vec2> flat;
        std::ranges::transform(points, std::back_inserter(flat),
                               [&](const Vec3& point) { return projection.of(point); });
        return flat;
    }

    static std::vector<Vec2> onPaper(std::span<const Vec3> points, const Projection& projection,
                                     const SheetView& view) {
        std::vector<Vec2> flat = projected(points, projection);
        std::ranges::for_each(flat, [&](Vec2& point) { point = view.at(point); });
        return flat;
    }

    void drawFoundation(const Foundation& foundation, const Projection& projection,
                        const SheetView& view) {
        const Footer& pier = foundation.pier;
        std::vector<Vec2> pad = onPaper(padCorners(foundation), projection, view);
        const Vec2 top = view.at(projection.of(pier.top()));
        const double radius = view.mm(pier.radius);
        if (projection.isPlan()) {
            pad.resize(5);
            m_sheet.lines.push_back({pad, SheetInk::Hidden});
            m_sheet.lines.push_back({ringAround(top, radius), SheetInk::Object, SheetFill::Grey});
        } else {
            drawBox(m_sheet, boundsOf(pad), SheetInk::Hidden);
            drawBox(m_sheet,
                    {top - Vec2(radius, 0.0), top + Vec2(radius, view.mm(pier.heights.size()))},
                    SheetInk::Object, SheetFill::Grey);
        }
    }

    void drawMember(const Member& member, const Projection& projection, const SheetView& view) {
        const Vec2 from = view.at(projection.of(member.shape.from));
        const Vec2 to = view.at(projection.of(member.shape.to));
        const double timberShare =
            0.5 * (member.role == MemberRole::Brace ? boardSides.y : postSides.x);
        const double half =
            view.mm(member.shape.radius) * (m_source.design().isTimber() ? timberShare : 1.0);
        if (distance(from, to) < 0.5 * half) {
            m_sheet.lines.push_back({ringAround(to, half), SheetInk::Object, SheetFill::White});
            return;
        }
        const Vec2 side = half * rightOf(normalize(to - from));
        m_sheet.lines.push_back({{from + side, to + side, to - side, from - side, from + side},
                                 SheetInk::Object,
                                 SheetFill::White});
    }

    /// The track's cross-section, where the support meets it.
    void drawTrack(const Projection& projection, const SheetView& view) {
        const double gauge = m_source.settings.style.gauge;
        const TrackDesign& design = m_source.design();
        const std::array tie{placed(m_rails, {0.0, 0.0, -0.5 * gauge}),
                             placed(m_rails, {0.0, -design.spineDrop, 0.0}),
                             placed(m_rails, {0.0, 0.0, 0.5 * gauge})};
        m_sheet.lines.push_back({onPaper(tie, projection, view), SheetInk::Fine});
        std::vector<Outline> outlines = design.spines(gauge);
        outlines.insert(outlines.end(), {design.rail(-0.5 * gauge), design.rail(0.5 * gauge)});
        for (const Outline& outline : outlines) {
            std::vector<Vec3> ring;
            ring.reserve(outline.points.size() + 1);
            for (const Vec2& point : outline.points) {
                ring.push_back(placed(m_rails, {0.0, point.y, point.x}));
            }
            ring.push_back(ring.front());
            m_sheet.lines.push_back(
                {onPaper(ring, projection, view), SheetInk::Object, SheetFill::Grey});
        }
        m_sheet.lines.push_back({onPaper(envelopeRing(), projection, view), SheetInk::Clearance});
    }

    void drawGround(const Projection& projection, const SheetView& view, const PlanBox& bounds) {
        constexpr int steps = 20;
        const Vec3 through =
            m_foundations.empty() ? m_rails.position : m_foundations.front().pier.top();
        SheetLine ground{.ink = SheetInk::Ground, .clip = SheetClip::ToField};
        for (int step = 0; step <= steps; ++step) {
            const double x = bounds.min.x + bounds.size().x * step / steps;
            ground.points.push_back(view.at(
                {x,
                 m_source.groundAt(through + (x - projection.of(through).x) * projection.right)}));
        }
        m_sheet.lines.push_back(std::move(ground));
    }

    void drawView(const Projection& projection, const SheetView& view, std::string caption) {
        const PlanBox bounds = boundsIn(projection);
        for (const Foundation& foundation : m_foundations) {
            drawFoundation(foundation, projection, view);
        }
        if (!projection.isPlan() && !m_foundations.empty()) {
            drawGround(projection, view, bounds);
        }
        std::for_each(m_support.members.rbegin(), m_support.members.rend(),
                      [&](const Member& member) { drawMember(member, projection, view); });
        drawTrack(projection, view);
        NamePlacer names(m_sheet);
        for (const Foundation& foundation : m_foundations) {
            const Vec2 top = view.at(projection.of(foundation.pier.top()));
            names.keepClear(top - Vec2(0.0, 3.0), 3.0);
            names.add(top, view.mm(foundation.pier.radius) + 1.0, foundation.name, {.bold = true});
        }
        for (std::size_t index = 0; !projection.isPlan() && m_source.structure.analysis &&
                                    index < m_support.members.size();
             ++index) {
            const Capsule& tube = m_support.members[index].shape;
            const Vec2 middle = view.at(projection.of(mix(tube.from, tube.to, 0.45)));
            names.keepClear(middle - Vec2(0.0, 2.0), view.mm(tube.radius));
            names.add(middle, view.mm(tube.radius), std::to_string(index + 1), {});
        }
        const Vec2 foot = view.at({bounds.centre().x, bounds.min.y});
        m_sheet.texts.push_back({foot + Vec2(0.0, projection.isPlan() ? 6.0 : 18.0),
                                 std::move(caption),
                                 {2.8, TextAlign::Centre, true}});
    }

    /// The height of the spine over the lowest footer, and the spread of the footers.
    void drawSizes(const Projection& projection, const SheetView& view, const PlanBox& bounds) {
        constexpr double offsetMm = 7.0;
        const Vec2 spine = projection.of(m_support.members.front().shape.from);
        PlanBox reach{spine, spine};
        for (const Foundation& foundation : m_foundations) {
            reach.takeIn(projection.of(foundation.pier.top()));
        }
        if (view.mm(spine.y - reach.min.y) > 1.0) {
            drawDimension(m_sheet, view.at({bounds.min.x, reach.min.y}),
                          view.at({bounds.min.x, spine.y}), {-offsetMm, 0.0});
        }
        if (view.mm(reach.size().x) > offsetMm) {
            drawDimension(m_sheet, view.at({reach.min.x, bounds.min.y}),
                          view.at({reach.max.x, bounds.min.y}), {0.0, offsetMm});
        }
    }

    double drawSteelTable(const Vec2& corner) {
        const SteelFrame& frame = m_source.structure.analysis->frame;
        std::vector<SheetRow> rows;
        double total = 0.0;
        for (std::size_t index = 0; index < frame.parts.size(); ++index) {
            const SteelPart& part = frame.parts[index];
            if (part.place && part.place->support == m_index) {
                const double mass = part.length * massPerMetre(frame.model.sections[index],
                                                               m_source.settings.structure);
                total += mass;
                rows.push_back({std::to_string(part.place->member + 1),
                                std::string(nameOf(memberRoleNames,
                                                   m_support.members[part.place->member].role)),
                                titleOf(part.size),
                                fmt::format("{:.0f}", part.length / metresPerMm),
                                fmt::format("{:.0f}", mass), fmt::format("{:.2f}", part.use.stress),
                                fmt::format("{:.2f}", part.use.buckling),
                                fmt::format("{:.2f}", part.use.fatigue)});
            }
        }
        if (rows.size() > mostMemberRows) {
            rows.resize(mostMemberRows);
            rows.push_back({"…", "The member table has the rest"});
        }
        return drawTable(
            m_sheet, corner,
            fmt::format("Members, {:.0f} kg in all (a use of 1 is at the limit)", total),
            {{"No.", 12.0, TextAlign::Left},
             {"Role", 24.0, TextAlign::Left},
             {"Tube", 28.0},
             {"Length", 22.0},
             {"Mass, kg", 22.0},
             {"Stress", 20.0},
             {"Buckling", 22.0},
             {"Fatigue", 22.0}},
            rows);
    }

    double drawTimberTable(const Vec2& corner) {
        std::vector<SheetRow> rows;
        for (const auto& [role, name] : memberRoleNames) {
            Vec3 sums; // Count, length and volume.
            Vec2 sides;
            for (const Member& member : m_support.members) {
                if (member.role == role) {
                    sums += Vec3(1.0, distance(member.shape.from, member.shape.to),
                                 timberVolumeOf(member));
                    sides = member.shape.radius / metresPerMm *
                            (role == MemberRole::Brace ? boardSides : postSides);
                }
            }
            if (sums.x > 0.0) {
                rows.push_back({std::string(name), fmt::format("{:.0f}", sums.x),
                                fmt::format("{:.0f} × {:.0f}", sides.x, sides.y),
                                fmt::format("{:.1f}", sums.y), fmt::format("{:.2f}", sums.z)});
            }
        }
        return drawTable(m_sheet, corner,
                         "Timber, with the boards to the bent before (not checked)",
                         {{"Role", 36.0, TextAlign::Left},
                          {"Count", 28.0},
                          {"Section", 36.0},
                          {"Length, m", 36.0},
                          {"Volume, m³", 36.0}},
                         rows);
    }

    /// Returns where they end.
    double drawTables() {
        Vec2 place = supportTablesCorner;
        place.y = m_source.structure.analysis ? drawSteelTable(place) : drawTimberTable(place);
        if (!m_foundations.empty()) {
            place.y = drawFooterTable(m_sheet, place, m_foundations, m_source.origin);
        }
        const SheetRow spine = coordinateCells(m_source.origin + m_rails.position -
                                               m_source.design().spineDrop * m_rails.frame.up);
        std::string note =
            fmt::format("Spine at E {}, N {}, level {}. Dashed in colour: the rider envelope.",
                        spine[0], spine[1], spine[2]);
        if (const Supports& supports = m_source.structure.supports; m_support.host) {
            note += " Joined to " +
                    supportName(static_cast<std::size_t>(supports.at(*m_support.host) -
                                                         supports.all.data())) +
                    ".";
        }
        m_sheet.texts.push_back({place, std::move(note), {2.3}});
        return place.y + 2.0 * sheetRowMm;
    }

    const SheetSource& m_source;
    std::size_t m_index;
    const Support& m_support;
    Pose m_rails;
    std::vector<Foundation> m_foundations;
    DrawingSheet m_sheet;
};

} // namespace

std::vector<DrawingSheet> supportSheets(const SheetSource& source) {
    std::vector<DrawingSheet> sheets;
    for (std::size_t index = 0; index < source.structure.supports.all.size(); ++index) {
        sheets.push_back(SupportDrawer(source, index).draw());
    }
    return sheets;
}

} // namespace camelback

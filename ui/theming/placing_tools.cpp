#include "core/scene/theming/blockout.h"
#include "core/scene/theming/theming_limits.h"
#include "ui/theming/theming_tool.h"
#include "ui/tools/marks.h"
#include "ui/tools/picking.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

#include <QLineF>

namespace camelback {
namespace {

/// What a click places, without a drag to size it.
constexpr double usualTunnelLength = 40.0;
/// A new box is sunk this far, so that no gap opens under it on a slope.
constexpr double boxSinking = 0.8;
/// Near the horizon a pixel is kilometres; a drag that would go further than this is ignored.
constexpr double longestRockMove = 10.0 * boxSides.to;

class TunnelTool final : public ThemingTool {
public:
    using ThemingTool::ThemingTool;

private:
    bool pressAt(const QPointF& pressed) override {
        const TrackPath* path = session().path();
        const std::optional<double> start =
            path != nullptr ? trackUnder(viewport(), *path, pressed) : std::nullopt;
        if (!start || !session().hasRoomFor(PlacedKind::Tunnel)) {
            return false;
        }
        beginDrag("Mark Tunnel",
                  [this, pressed, start = *start, end = *start](const QPointF& pixel) mutable {
                      if (isDrag(pressed, pixel)) {
                          end = slideAlong(viewport(), *session().path(), pixel, end);
                          show({std::min(start, end), std::max(start, end)});
                      }
                  });
        show({*start - 0.5 * usualTunnelLength, *start + 0.5 * usualTunnelLength});
        return true;
    }

    void show(const Range& span) {
        const double lap = session().path()->length();
        const double from =
            session().path()->closed() ? wrap(span.from, lap) : std::max(span.from, 0.0);
        const double to =
            session().path()->closed() ? from + std::min(span.size(), lap) : std::min(span.to, lap);
        session().preview([&](Theming& theming) {
            theming.tunnels.push_back({{from, std::max(from, to)}});
        });
        session().selectNewest(PlacedKind::Tunnel);
    }
};

class BoxTool final : public ThemingTool {
public:
    using ThemingTool::ThemingTool;

private:
    struct Grab {
        PlacedItem item;
        SurfacePoint point;
    };

    bool pressAt(const QPointF& pressed) override {
        if (const std::optional<Grab> grab = shapeAt(pressed)) {
            beginMove(*grab);
            return true;
        }
        const std::optional<Vec3> corner = groundAt(pressed);
        if (!corner || !session().hasRoomFor(PlacedKind::Box)) {
            return false;
        }
        beginDrag("Place Box", [this, pressed, corner = *corner](const QPointF& pixel) {
            const auto opposite = hitPlane(viewport().rayThrough(pixel), corner, worldUp);
            if (opposite && isDrag(pressed, pixel)) {
                const Vec2 sides = clamp(abs(inPlan(*opposite - corner)), 1.0, boxSides.to);
                const Vec2 middle = inPlan(corner) + 0.5 * sides * sign(inPlan(*opposite - corner));
                show({atHeight(middle, corner.y), {sides.x, RockBox{}.size.y, sides.y}});
            }
        });
        show({*corner});
        return true;
    }

    void show(RockBox box) {
        box.base.y -= boxSinking;
        session().preview([&](Theming& theming) { theming.boxes.push_back(box); });
        session().selectNewest(PlacedKind::Box);
    }

    std::optional<Grab> shapeAt(const QPointF& pixel) const {
        const Theming& theming = session().theming();
        std::optional<Grab> nearest;
        for (const PlacedItem& item : itemsOf(theming)) {
            if (item.kind != PlacedKind::Box && item.kind != PlacedKind::Blockout) {
                continue;
            }
            const BlockoutMesh shape = item.kind == PlacedKind::Box
                                           ? roughShapeOf(theming.boxes[item.index])
                                           : roughShapeOf(theming.blockouts[item.index]);
            const double reach = nearest ? nearest->point.distance : farthestCoordinate;
            if (const auto hit =
                    TriangleTree(shape.mesh).cast(viewport().rayThrough(pixel), reach)) {
                nearest = Grab{item, *hit};
            }
        }
        return nearest;
    }

    /// The shape keeps its height above the ground.
    void beginMove(const Grab& grab) {
        session().select(grab.item);
        beginDrag("Move Rock", [this, grab](const QPointF& pixel) {
            const auto held = hitPlane(viewport().rayThrough(pixel), grab.point.position, worldUp);
            if (!held || distance(*held, grab.point.position) > longestRockMove) {
                return;
            }
            const Terrain& terrain = *session().workbench().document().derived().site.terrain;
            session().preview([&](Theming& theming) {
                Vec3& base = grab.item.kind == PlacedKind::Box
                                 ? theming.boxes[grab.item.index].base
                                 : theming.blockouts[grab.item.index].origin;
                const Vec2 place = inPlan(base + *held - grab.point.position);
                base = atHeight(place,
                                base.y + terrain.heightAt(place) - terrain.heightAt(inPlan(base)));
            });
        });
    }
};

class RouteTool final : public ThemingTool {
public:
    using ThemingTool::ThemingTool;

private:
    bool pressAt(const QPointF& pixel) override {
        const std::optional<SurfacePoint> floor = surfaceAt(pixel);
        if (!floor) {
            return false;
        }
        const std::vector<WalkingRoute>& routes = session().theming().routes;
        if (m_last && !routes.empty() && routes.back().points.back() == *m_last) {
            session().edit("Extend Route", [&](Theming& theming) {
                theming.routes.back().points.push_back(floor->position);
            });
        } else if (m_last && session().hasRoomFor(PlacedKind::Route)) {
            session().edit("Draw Route", [&](Theming& theming) {
                theming.routes.push_back({{*m_last, floor->position}});
            });
            session().selectNewest(PlacedKind::Route);
        }
        m_last = floor->position;
        Overlay end{.showsThrough = true};
        markHandle(end, *m_last, Emphasis::Selected);
        viewport().setOverlay(this, std::move(end));
        return true;
    }

    void deactivated() override {
        m_last.reset();
        viewport().setOverlay(this, {});
        ThemingTool::deactivated();
    }

    std::optional<Vec3> m_last;
};

class IvyTool final : public ThemingTool {
public:
    using ThemingTool::ThemingTool;

private:
    bool pressAt(const QPointF& pixel) override {
        const std::optional<SurfacePoint> surface = surfaceAt(pixel);
        if (!surface || !session().hasRoomFor(PlacedKind::Ivy)) {
            return false;
        }
        session().edit("Plant Ivy", [&](Theming& theming) {
            theming.ivy.push_back({surface->position, surface->normal});
        });
        session().selectNewest(PlacedKind::Ivy);
        return true;
    }
};

} // namespace

void addTunnelTool(ThemingSession& session, QAction* action) {
    new TunnelTool(session, action);
}

void addBoxTool(ThemingSession& session, QAction* action) {
    new BoxTool(session, action);
}

void addRouteTool(ThemingSession& session, QAction* action) {
    new RouteTool(session, action);
}

void addIvyTool(ThemingSession& session, QAction* action) {
    new IvyTool(session, action);
}

} // namespace camelback

#include "ui/theming/placed_item.h"

#include "core/math/triangle_tree.h"
#include "core/scene/theming/blockout.h"
#include "ui/tools/marks.h"
#include "ui/widgets/conversions.h"

namespace camelback {
namespace {

constexpr float itemOutlineWidth = 2.0F;

/// Calls `visit` with the theming's list of that kind.
auto withListOf(auto& theming, PlacedKind kind, const auto& visit) {
    switch (kind) {
    case PlacedKind::Tunnel:
        return visit(theming.tunnels);
    case PlacedKind::Box:
        return visit(theming.boxes);
    case PlacedKind::Blockout:
        return visit(theming.blockouts);
    case PlacedKind::Route:
        return visit(theming.routes);
    case PlacedKind::Ivy:
        break;
    }
    return visit(theming.ivy);
}

QString surfaceCaption(RockSurface surface) {
    return captionOf(nameOf(rockSurfaceNames, surface));
}

void markBox(Overlay& overlay, const RockBox& box) {
    const std::vector<Vec3> corners = roughShapeOf(box).mesh.points;
    for (std::size_t corner = 0; corner < corners.size(); ++corner) {
        for (const std::size_t bit : {1U, 2U, 4U}) {
            if ((corner & bit) == 0) {
                markLine(overlay, {corners[corner], corners[corner | bit]}, selectedMark,
                         itemOutlineWidth);
            }
        }
    }
}

} // namespace

std::size_t countOf(const Theming& theming, PlacedKind kind) {
    return withListOf(theming, kind, [](const auto& list) { return list.size(); });
}

std::vector<PlacedItem> itemsOf(const Theming& theming) {
    std::vector<PlacedItem> items;
    for (const PlacedKind kind : {PlacedKind::Tunnel, PlacedKind::Box, PlacedKind::Blockout,
                                  PlacedKind::Route, PlacedKind::Ivy}) {
        for (std::size_t index = 0; index < countOf(theming, kind); ++index) {
            items.push_back({kind, index});
        }
    }
    return items;
}

QString captionOf(const Theming& theming, PlacedItem item, UnitSystem units) {
    const QString number = QString::number(item.index + 1);
    switch (item.kind) {
    case PlacedKind::Tunnel: {
        const Tunnel& tunnel = theming.tunnels[item.index];
        return QString("Tunnel %1: %2, %3")
            .arg(number, surfaceCaption(tunnel.surface).toLower(),
                 quantityText(tunnel.span.size(), Unit::Metres, units, 0));
    }
    case PlacedKind::Box:
        return QString("Box %1: %2")
            .arg(number, surfaceCaption(theming.boxes[item.index].surface).toLower());
    case PlacedKind::Blockout:
        return QString("Blockout %1: %2")
            .arg(number, toQString(theming.blockouts[item.index].name));
    case PlacedKind::Route:
        return "Walking route " + number;
    case PlacedKind::Ivy:
        break;
    }
    return "Ivy " + number;
}

void removeItem(Theming& theming, PlacedItem item) {
    withListOf(theming, item.kind, [&](auto& list) {
        list.erase(list.begin() + static_cast<std::ptrdiff_t>(item.index));
    });
}

Overlay outlineOf(const Theming& theming, PlacedItem item, const TrackPath* path) {
    Overlay overlay{.showsThrough = true};
    switch (item.kind) {
    case PlacedKind::Tunnel:
        if (path != nullptr) {
            markSpan(overlay, *path, theming.tunnels[item.index].span, selectedMark,
                     2.0F * itemOutlineWidth);
        }
        break;
    case PlacedKind::Box:
        markBox(overlay, theming.boxes[item.index]);
        break;
    case PlacedKind::Blockout: {
        const Blockout& blockout = theming.blockouts[item.index];
        markBox(overlay,
                {blockout.origin, boundsAround(blockout.shape->mesh.points).size() * blockout.scale,
                 blockout.headingDeg});
        break;
    }
    case PlacedKind::Route:
        markLine(overlay, theming.routes[item.index].points, selectedMark, itemOutlineWidth);
        break;
    case PlacedKind::Ivy:
        markHandle(overlay, theming.ivy[item.index].position, Emphasis::Selected);
        break;
    }
    return overlay;
}

} // namespace camelback

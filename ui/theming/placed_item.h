#pragma once

#include "core/math/units.h"
#include "core/scene/theming/theming.h"
#include "render/overlay.h"

#include <QString>

namespace camelback {

class TrackPath;

enum class PlacedKind { Tunnel, Box, Blockout, Route, Ivy };

/// One of the things in a project's theming.
struct PlacedItem {
    PlacedKind kind = PlacedKind::Tunnel;
    std::size_t index = 0;

    bool operator==(const PlacedItem&) const = default;
};

std::size_t countOf(const Theming& theming, PlacedKind kind);
/// In the order in which they are listed.
std::vector<PlacedItem> itemsOf(const Theming& theming);

// The item must be in the theming.

QString captionOf(const Theming& theming, PlacedItem item, UnitSystem units);
void removeItem(Theming& theming, PlacedItem item);
/// Its rough shape as lines, or a dot. `path` is null without a track.
Overlay outlineOf(const Theming& theming, PlacedItem item, const TrackPath* path);

} // namespace camelback

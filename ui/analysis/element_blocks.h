#pragma once

#include "core/elements/element.h"
#include "ui/charts/seat_series.h"

#include <QRectF>

class QPainter;
class QPalette;

namespace camelback {

// Elements as a row of named blocks, the same over the plots and on the ride sheet.

struct ElementBlock {
    std::size_t index = 0; ///< Among the ride's elements.
    ElementKind kind = ElementKind::Hill;
    Range x; ///< On the plots' axis.
};

/// Those of `elements` that the seat gets to.
std::vector<ElementBlock> elementBlocksOf(std::span<const RideElement> elements,
                                          const SeatSeries& seat, const Abscissa& abscissa);

enum class BlockLook { Plain, Hovered, Selected };

/// Fills `area`, with as much of the kind's name as fits, in the painter's font.
void paintElementBlock(QPainter& painter, ElementKind kind, const QRectF& area, BlockLook look,
                       const QPalette& palette);

} // namespace camelback

#pragma once

#include "core/elements/element_shape.h"
#include "core/track/element_kind.h"

#include <span>

namespace camelback {

/// One measure that a kind of element is known by.
struct Trait {
    double ElementShape::*measure;
    Range textbook;
    double tolerance = 0.0; ///< How far real ones stray beyond that.
};

/// How far `shape` lies outside the traits: 0 within them all, and 1 at the edge of the tolerance.
double misfitOf(const ElementShape& shape, std::span<const Trait> traits);

/// As above, for the definition of `kind`; far above 1 if the inversions differ, or if the kind is
/// not known by its shape.
double misfitOf(const ElementShape& shape, ElementKind kind);

/// The kind that fits best, or else a hill, a drop or an inversion.
ElementKind kindOf(const ElementShape& shape);

/// Whether the kind may span more than one valley.
constexpr bool isCompound(ElementKind kind) {
    return kind == ElementKind::CobraRoll || kind == ElementKind::Batwing ||
           kind == ElementKind::DoubleDown || kind == ElementKind::Helix;
}

} // namespace camelback

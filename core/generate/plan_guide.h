#pragma once

#include "core/generate/search/course.h"
#include "core/math/random.h"

namespace camelback {

/// The line that gives the free ride across `gap` the brief's plan shape, or takes it into the far
/// arm of its plot; empty if it may go anywhere.
Guide guideFor(const Brief& brief, const SiteField& field, const Gap& gap, Random& random);

/// The share of a free ride's length that carries it along such a line.
double guidedShare(const LayoutSettings& layout);

} // namespace camelback

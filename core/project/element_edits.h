#pragma once

#include "core/generate/element_change.h"
#include "core/math/progress.h"
#include "core/project/project.h"

namespace camelback {

// Each of these grows a stretch of the ride anew from `seed`, as short a one as will do, and keeps
// the rest. The result has no error finding that the ride had not. Each throws `Error`, naming the
// cause, if no such stretch is found or a pin is in the way.

struct ElementEdited {
    Project project;
    Range regrown; ///< On the new track.
};

/// With the same kind and the other side, this changes an element's hand.
ElementEdited withElementReplaced(const Project& project, const RideElement& element,
                                  ElementChoice choice, int seed, const Progress& progress = {});

ElementEdited withElementInserted(const Project& project, const RideElement& after,
                                  ElementChoice choice, int seed, const Progress& progress = {});

/// Plain track takes its place.
ElementEdited withElementDeleted(const Project& project, const RideElement& element, int seed,
                                 const Progress& progress = {});

} // namespace camelback

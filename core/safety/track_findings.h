#pragma once

#include "core/physics/runs.h"
#include "core/safety/finding.h"

namespace camelback {

/// A finding like `kind` for each run of places, `spacing` apart from the track's start, at which
/// `depthAt(index)` is positive. Its value is the greatest depth.
template <typename Depth>
void addDepthFindings(Findings& findings, Finding kind, std::size_t count, double spacing,
                      Depth&& depthAt) {
    const auto distanceAt = [=](std::size_t i) { return static_cast<double>(i) * spacing; };
    kind.unit = Unit::Metres;
    for (const ExcessRun& run : runsInExcess(count, depthAt)) {
        kind.span = {distanceAt(run.first), distanceAt(run.last)};
        kind.place = distanceAt(run.worst);
        kind.value = run.excess;
        findings.push_back(kind);
    }
}

} // namespace camelback

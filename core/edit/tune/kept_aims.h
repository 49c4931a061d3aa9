#pragma once

#include "core/edit/refit/refit.h"
#include "core/generate/layout_settings.h"

namespace camelback {

/// The aims that every tuning starts from: the ride keeps its forces, each lift its height, and low
/// valleys their height above the ground. With a `layout`, it also stays within that one's range of
/// g, roll rate, speed and steepness, or gets no farther out.
Aims keptAims(const Refit& refit, const std::optional<LayoutSettings>& layout);

/// The share of the free ride that has gone by at each spot.
std::vector<double> progressAlong(std::span<const Spot> spots);

/// The ceilings that `layout` sets, with its pacing at `progress`; `noCeiling` for other measures.
Measures ceilingsOf(const LayoutSettings& layout, double progress);

/// Has the crest or valley at `spot` stay one, `raise` metres higher. A lift that it tops grows.
void aimHeight(Aims& aims, const Refit& refit, std::size_t spot, double raise);

} // namespace camelback

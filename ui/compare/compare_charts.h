#pragma once

#include "render/overlay.h"
#include "ui/compare/compared_ride.h"

namespace camelback {

/// One channel of every ride's middle row. If any rides are `picked`, the others stand back.
Chart overlaidChart(std::span<const ComparedRide> rides, const std::set<std::size_t>& picked,
                    Channel channel, const Abscissa& abscissa);

/// The rails and ties of each ride that is ticked, see-through and where that ride stands.
Overlay ghostsOf(std::span<const ComparedRide> rides);

} // namespace camelback

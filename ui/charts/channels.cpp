#include "ui/charts/channels.h"

#include "ui/widgets/conversions.h"

namespace camelback {

ChartAxis axisFor(const ChannelInfo& info, UnitSystem units) {
    const DisplayUnit display = displayUnit(info.unit, units);
    return {.name = info.label,
            .unit = toQString(display.symbol),
            .covers = {display.shown(info.covers.from), display.shown(info.covers.to)},
            .colour = info.colour};
}

} // namespace camelback

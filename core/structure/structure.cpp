#include "core/structure/structure.h"

#include <fmt/core.h>

namespace camelback {

std::string supportName(std::size_t index) {
    return fmt::format("S{}", index + 1);
}

std::optional<MemberUse> useOfSupport(const Structure& structure, std::size_t index) {
    if (!structure.analysis) {
        return std::nullopt;
    }
    MemberUse use;
    for (const SteelPart& part : structure.analysis->frame.parts) {
        if (part.place && part.place->support == index) {
            use.takeIn(part.use);
        }
    }
    return use;
}

Range shareOfSupport(const Structure& structure, std::size_t index, const TrackPath& path) {
    const double distance = structure.supports.all[index].distance;
    Range share{distance, distance};
    for (const Range& span : structure.spans) {
        if (span.from == distance) {
            share.to += 0.5 * span.size();
        }
        if (span.to == distance || span.to == distance + path.length()) {
            share.from -= 0.5 * span.size();
        }
    }
    const double laps = share.from < 0.0 ? path.length() : 0.0;
    return {share.from + laps, share.to + laps};
}

} // namespace camelback

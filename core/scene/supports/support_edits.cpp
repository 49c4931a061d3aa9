#include "core/scene/supports/support_edits.h"

#include <algorithm>

namespace camelback {
namespace {

auto isSamePlaceAs(double distance) {
    return [distance](double other) { return std::abs(other - distance) < leastSupportGap; };
}

} // namespace

bool SupportEdits::isLocked(double distance) const {
    return std::ranges::any_of(locked, isSamePlaceAs(distance));
}

void SupportEdits::lock(double distance) {
    unlock(distance);
    locked.insert(std::ranges::upper_bound(locked, distance), distance);
}

void SupportEdits::unlock(double distance) {
    std::erase_if(locked, isSamePlaceAs(distance));
}

void SupportEdits::remove(double distance, Range share) {
    unlock(distance);
    cleared.push_back(share);
}

} // namespace camelback

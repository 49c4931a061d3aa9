#pragma once

#include "core/scene/scene.h"

#include <functional>

namespace camelback {

/// A model filter for the viewport: of a queue house's overlapping rooms, it shows only `room`.
inline std::function<bool(const Model&)> onlyRoom(int room = 0) {
    return [room](const Model& model) { return model.room.value_or(room) == room; };
}

} // namespace camelback

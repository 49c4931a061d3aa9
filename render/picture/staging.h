#pragma once

#include "core/scene/scene.h"
#include "render/viewport.h"

#include <map>

namespace camelback {

/// Makes the models that only the viewport has, and keeps them while their sources last.
class Staging {
public:
    void setTrackColouring(std::optional<TrackColouring> colouring);

    /// The track, in its colouring if it has one, the scenery, and the land beyond.
    Scene standingModels(const Scene& track, const Scene& scenery);

private:
    using ModelPointer = std::shared_ptr<const Model>;

    std::optional<TrackColouring> m_colouring;
    std::map<ModelPointer, ModelPointer> m_madeFrom;
};

} // namespace camelback

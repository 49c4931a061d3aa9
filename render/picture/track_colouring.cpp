#include "render/picture/track_colouring.h"

namespace camelback {
namespace {

Model recoloured(Model model, const TrackColouring& colouring) {
    Mesh mesh = *model.mesh;
    const auto last = static_cast<double>(colouring.colours.size() - 1);
    for (std::size_t index = 0; index < mesh.vertices.size(); ++index) {
        const double share = (mesh.trackDistances[index] - colouring.span.from) /
                             std::max(colouring.span.size(), 1e-6);
        const double nearest = std::round(std::clamp(share, 0.0, 1.0) * last);
        mesh.vertices[index].colour = colouring.colours[static_cast<std::size_t>(nearest)];
    }
    model.mesh = std::make_shared<const Mesh>(std::move(mesh));
    model.material = {.name = model.material.name, .doubleSided = model.material.doubleSided};
    return model;
}

} // namespace

Scene withColouring(Scene track, const TrackColouring& colouring) {
    for (std::shared_ptr<const Model>& model : track) {
        if (!colouring.colours.empty() && !model->mesh->trackDistances.empty()) {
            model = std::make_shared<const Model>(recoloured(*model, colouring));
        }
    }
    return track;
}

} // namespace camelback

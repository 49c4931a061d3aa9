#include "render/picture/staging.h"

#include "render/picture/surroundings.h"

namespace camelback {
namespace {

Model withColouring(Model model, const TrackColouring& colouring) {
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

void Staging::setTrackColouring(std::optional<TrackColouring> colouring) {
    m_colouring = colouring && !colouring->colours.empty() ? std::move(colouring) : std::nullopt;
    std::erase_if(m_madeFrom, [](const auto& made) { return made.first->part != Part::Terrain; });
}

Scene Staging::standingModels(const Scene& track, const Scene& scenery) {
    const std::map<ModelPointer, ModelPointer> before = std::exchange(m_madeFrom, {});
    const auto madeFrom = [&](const ModelPointer& source, const std::function<Model()>& make) {
        const auto kept = before.find(source);
        return m_madeFrom[source] =
                   kept != before.end() ? kept->second : std::make_shared<const Model>(make());
    };

    Scene models = scenery;
    for (const ModelPointer& model : track) {
        const bool coloured = m_colouring && !model->mesh->trackDistances.empty();
        models.push_back(
            coloured ? madeFrom(model, [&] { return withColouring(*model, *m_colouring); }) : model);
    }
    const auto terrain = std::ranges::find(scenery, Part::Terrain, &Model::part);
    if (terrain != scenery.end()) {
        models.push_back(madeFrom(*terrain, [&] { return surroundingsOf(**terrain); }));
    }
    return models;
}

} // namespace camelback

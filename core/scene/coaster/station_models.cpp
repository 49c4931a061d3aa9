#include "core/scene/coaster/station_models.h"

#include "core/scene/materials.h"
#include "core/scene/models.h"

namespace camelback {

Scene buildStationModels(const Station* station, const Blocks& catwalks, const Climate& climate,
                         StyleSettings style) {
    Scene scene;
    MeshBuilder mesh;
    if (station != nullptr) {
        const double snow = snowCover(climate.temperatureAt(station->entrance.position));
        style.roofColour = blend(style.roofColour, snowWhite, snow);
        addBlocks(mesh, station->blocks, style);
        addModel(scene, {.name = "station", .part = Part::Station, .material = matt("station")},
                 mesh.take());
    }
    const bool wooden = designOf(style.track).isTimber();
    addBlocks(mesh, catwalks, style);
    addModel(scene,
             {.name = "catwalks",
              .detail = Detail::Decoration,
              .material = wooden ? timber("catwalks", rgb(0xdcdcdc)) : matt("catwalks")},
             mesh.take());
    return scene;
}

} // namespace camelback

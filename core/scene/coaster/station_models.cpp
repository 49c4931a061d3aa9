#include "core/scene/coaster/station_models.h"

#include "core/scene/materials.h"
#include "core/scene/models.h"
#include "core/scene/train/train_model.h"
#include "core/scene/train/train_pose.h"

namespace camelback {
namespace {

constexpr Colour stationRender = rgb(0xe6dcc3);

StyleSettings underSnow(StyleSettings style, const Climate& climate, const Vec3& place) {
    style.roofColour = blend(style.roofColour, snowWhite, snowCover(climate.temperatureAt(place)));
    return style;
}

} // namespace

Scene buildStationModels(const Station* station, const Blocks& catwalks, const Climate& climate,
                         const StyleSettings& style) {
    Scene scene;
    if (station != nullptr) {
        addBuilding(scene, {.name = "station", .part = Part::Station}, station->blocks,
                    underSnow(style, climate, station->entrance.position), stationRender);
    }
    const bool wooden = designOf(style).isTimber();
    MeshBuilder mesh;
    addBlocks(mesh, catwalks, style);
    addModel(scene,
             {.name = "catwalks",
              .detail = Detail::Decoration,
              .material = wooden ? timber("catwalks", rgb(0xdcdcdc)) : matt("catwalks")},
             mesh.take());
    return scene;
}

Scene buildDepotModels(const Depot& depot, const Climate& climate, CarPlan car) {
    const Pose& track = depot.storageTracks.front();
    Scene scene;
    addBuilding(scene, {.name = "shed", .part = Part::Station, .detail = Detail::Decoration},
                depot.blocks, underSnow(car.style, climate, track.position), stationRender);

    car.train.occupancy = 0.0;
    TrainPose parked;
    for (int index = 0; index < car.train.cars; ++index) {
        parked.cars.push_back(
            instanceAt({placed(track, {car.train.carOffset(index), -car.train.railOffset(), 0.0}),
                        track.frame}));
    }
    for (const auto& model : posedTrain(buildTrainModels(car), parked)) {
        Model spare = *model;
        spare.name = "spare-" + spare.name;
        spare.part = Part::Station;
        spare.detail = Detail::Decoration;
        spare.castsShadow = false; // It stands in the shed's.
        spare.mounts.clear();
        scene.push_back(std::make_shared<const Model>(std::move(spare)));
    }
    return scene;
}

} // namespace camelback

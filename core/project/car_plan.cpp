#include "core/project/car_plan.h"

#include "core/scene/train/train_model.h"

namespace camelback {
namespace {

/// Rows of this many seats overhang the track, as a dive coaster's do.
constexpr int fewestSeatsInAWideRow = 6;

CarShape shapeOfType(const Settings& settings) {
    switch (settings.trainType) {
    case TrainType::Family:
        return CarShape::Buggy;
    case TrainType::Hyper:
        return CarShape::Speedster;
    case TrainType::Launched:
        return CarShape::Racer;
    case TrainType::Wooden:
        return CarShape::Classic;
    case TrainType::Dive:
        return CarShape::Floorless;
    case TrainType::SitDown:
    case TrainType::Inverted:
    case TrainType::Wing:
        return CarShape::Tub;
    case TrainType::Custom:
        break;
    }
    if (settings.train.seatsPerRow >= fewestSeatsInAWideRow) {
        return CarShape::Floorless;
    }
    return settings.style.track == TrackStyle::Wooden ? CarShape::Classic : CarShape::Tub;
}

} // namespace

CarPlan carPlanOf(const Settings& settings) {
    return {settings.train, settings.style, carShapeFor(settings.train, shapeOfType(settings)),
            settings.safety.restraint};
}

} // namespace camelback

#include "core/project/presets.h"

namespace camelback {
namespace {

LayoutSettings presetLayout(Preset preset) {
    switch (preset) {
    case Preset::Family:
        return {.height = 14.0,
                .length = 320.0,
                .liftAngleDeg = 30.0,
                .liftSpeed = 3.0,
                .brakeG = 0.55,
                .turningShare = 0.7,
                .steepestDropDeg = 45.0,
                .lowestSpeed = 5.0,
                .minG = 0.0,
                .maxG = 3.0,
                .rollRateLimitDps = 90.0,
                .preferences = {.weights = {.ejector = 0.0, .floater = 0.6},
                                .floater = {0.15},
                                .positive = {2.3},
                                .lateral = {0.6}}};
    case Preset::Thrill:
        return {.height = 24.0,
                .length = 550.0,
                .liftSpeed = 4.0,
                .turningShare = 0.6,
                .steepestDropDeg = 65.0,
                .lowestSpeed = 6.0,
                .minG = -0.6,
                .maxG = 4.0,
                .preferences = {.weights = {.ejector = 0.6, .floater = 0.4},
                                .ejector = {-0.55},
                                .positive = {3.3}}};
    case Preset::Looper:
        return {.height = 32.0,
                .length = 750.0,
                .inversions = 3,
                .liftSpeed = 4.0,
                .steepestDropDeg = 65.0,
                .minG = -1.0,
                .rollRateLimitDps = 140.0,
                .preferences = {.weights = {.ejector = 0.8, .floater = 0.3}, .ejector = {-0.75}}};
    case Preset::Launch:
        return {.propulsion = Propulsion::Launch,
                .height = 40.0,
                .length = 800.0,
                .inversions = 2,
                .steepestDropDeg = 80.0,
                .rollRateLimitDps = 140.0};
    case Preset::Hyper:
        break;
    }
    return {.preferences = {.weights = {.positive = 0.4}}};
}

/// Short trains keep the end rows' energy close to the middle's, even over the tallest hills.
int presetCars(Preset preset) {
    return preset == Preset::Thrill || preset == Preset::Looper ? 4 : 3;
}

/// The default train with that many cars, and as much drag for its mass.
Train presetTrain(int cars) {
    Train train;
    constexpr double tenths = 10.0;
    train.dragArea = std::round(tenths * train.dragArea * cars / train.cars) / tenths;
    train.cars = cars;
    return train;
}

} // namespace

Settings withPreset(Settings settings, Preset preset) {
    return withPreset(std::move(settings),
                      {.layout = presetLayout(preset), .train = presetTrain(presetCars(preset))});
}

Settings withPreset(Settings settings, const Settings& preset) {
    LayoutSettings layout = preset.layout;
    layout.seed = settings.layout.seed;
    layout.method = settings.layout.method;
    layout.station = settings.layout.station;
    settings.layout = layout;
    settings.train = preset.train;
    return settings;
}

} // namespace camelback

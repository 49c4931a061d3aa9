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
                                .lateral = {0.6}},
                .heldForces = 0.35};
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
                                .positive = {3.3}},
                .elements = {.hillRuns = 0.45},
                .heldForces = 0.4};
    case Preset::Looper:
        return {.height = 32.0,
                .length = 750.0,
                .inversions = 3,
                .liftSpeed = 4.0,
                .steepestDropDeg = 65.0,
                .minG = -1.0,
                .rollRateLimitDps = 150.0,
                .preferences = {.weights = {.ejector = 0.8, .floater = 0.3}, .ejector = {-0.75}},
                .heldForces = 0.3};
    case Preset::Launch:
        return {.propulsion = Propulsion::Launch,
                .height = 40.0,
                .length = 800.0,
                .inversions = 2,
                .steepestDropDeg = 80.0,
                .lowestSpeed = 5.5,
                .rollRateLimitDps = 150.0};
    case Preset::MultiLaunch:
        return {.propulsion = Propulsion::Launch,
                .height = 35.0,
                .length = 1300.0,
                .inversions = 3,
                .launchSpeed = 26.0,
                .steepestDropDeg = 80.0,
                .rollRateLimitDps = 150.0,
                .elements = {.order = {ElementKind::Launch, ElementKind::Launch}}};
    case Preset::Inverted:
        return {.height = 36.0,
                .length = 900.0,
                .inversions = 4,
                .liftSpeed = 4.0,
                .turningShare = 0.6,
                .steepestDropDeg = 60.0,
                .minG = -0.5,
                .rollRateLimitDps = 150.0,
                .preferences = {.weights = {.ejector = 0.0, .floater = 0.4, .positive = 0.7}},
                .elements = {.hillRuns = 0.0},
                .heldForces = 0.25};
    case Preset::Wing:
        return {.height = 42.0,
                .length = 1000.0,
                .inversions = 3,
                .liftSpeed = 4.0,
                .steepestDropDeg = 65.0,
                .minG = -0.5,
                .maxG = 4.2,
                .rollRateLimitDps = 130.0,
                .preferences = {.weights = {.ejector = 0.0, .floater = 0.7, .homing = 0.9},
                                .positive = {3.2}},
                .elements = {.hillRuns = 0.1},
                .heldForces = 0.35};
    case Preset::Dive:
        return {.height = 52.0,
                .length = 900.0,
                .inversions = 2,
                .liftAngleDeg = 45.0,
                .liftSpeed = 4.0,
                .turningShare = 0.4,
                .steepestDropDeg = 90.0,
                .minG = -0.7,
                .maxG = 4.2,
                .rollRateLimitDps = 120.0,
                .preferences =
                    {.weights = {.ejector = 0.1, .floater = 0.6, .positive = 0.6, .homing = 0.9},
                     .ejector = {-0.5},
                     .positive = {3.4}},
                .elements = {.hillRuns = 0.1},
                .heldForces = 0.35,
                .dropHoldTime = 3.0};
    case Preset::Wooden:
        return {.height = 32.0,
                .length = 850.0,
                .liftAngleDeg = 28.0,
                .liftSpeed = 4.0,
                .turningShare = 0.4,
                .steepestDropDeg = 55.0,
                .lowestSpeed = 6.0,
                .minG = -0.9,
                .maxG = 3.6,
                .rollRateLimitDps = 80.0,
                .preferences =
                    {.weights = {.ejector = 0.6, .positive = 0.2, .lateral = 0.4, .homing = 0.8},
                     .ejector = {-0.6},
                     .positive = {2.9}},
                .elements = {.hillRuns = 0.8},
                .heldForces = 0.2};
    case Preset::Hyper:
        break;
    }
    return {.preferences = {.weights = {.positive = 0.4}},
            .elements = {.hillRuns = 0.6},
            .heldForces = 0.45};
}

TrainType presetTrainType(Preset preset) {
    switch (preset) {
    case Preset::Family:
        return TrainType::Family;
    case Preset::Thrill:
    case Preset::Looper:
        return TrainType::SitDown;
    case Preset::Launch:
    case Preset::MultiLaunch:
        return TrainType::Launched;
    case Preset::Inverted:
        return TrainType::Inverted;
    case Preset::Wing:
        return TrainType::Wing;
    case Preset::Dive:
        return TrainType::Dive;
    case Preset::Wooden:
        return TrainType::Wooden;
    case Preset::Hyper:
        break;
    }
    return TrainType::Hyper;
}

} // namespace

Settings withPreset(Settings settings, Preset preset) {
    constexpr double lightBreeze = 2.0;
    const Settings own{.layout = presetLayout(preset),
                       .train = {.wind = lightBreeze},
                       .operations = {.trains = preset == Preset::Hyper ? 3 : 2}};
    return withPreset(std::move(settings), withTrainType(own, presetTrainType(preset)));
}

Settings withPreset(Settings settings, const Settings& preset) {
    LayoutSettings layout = preset.layout;
    layout.seed = settings.layout.seed;
    layout.method = settings.layout.method;
    layout.station = settings.layout.station;
    settings.layout = layout;
    settings.operations = preset.operations;
    if (preset.trainType != TrainType::Custom) {
        return withTrainOf(std::move(settings), preset);
    }
    settings.trainType = TrainType::Custom;
    settings.train = preset.train;
    return settings;
}

} // namespace camelback

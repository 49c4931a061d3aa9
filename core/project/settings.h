#pragma once

#include "core/generate/layout_settings.h"
#include "core/operations/operations_settings.h"
#include "core/physics/banking.h"
#include "core/physics/train.h"
#include "core/project/train_types.h"
#include "core/safety/safety_settings.h"
#include "core/scene/scene_settings.h"
#include "core/scene/theming/theming.h"
#include "core/site/landscape.h"
#include "core/site/site.h"
#include "core/structure/structure_settings.h"

namespace camelback {

/// Everything that the parameter table sets. Its defaults are the table's.
struct Settings {
    LayoutSettings layout;
    Plot plot;
    Train train;
    BankingSettings banking;
    SafetySettings safety;
    LandscapeSettings landscape;
    StyleSettings style;
    ParkSettings park;
    ThemingSettings theming;
    TrainType trainType = TrainType::Custom; ///< The one that was last applied.
    OperationsSettings operations;
    StructureSettings structure;
    UnitPrices prices;
    LightSettings light;

    bool operator==(const Settings&) const = default;
};

} // namespace camelback

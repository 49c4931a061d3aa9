#pragma once

#include "core/generate/layout_settings.h"
#include "core/physics/banking.h"
#include "core/physics/train.h"
#include "core/safety/safety_settings.h"
#include "core/site/site.h"

namespace camelback {

/// All that the generator is told.
struct Brief {
    LayoutSettings layout;
    Train train;
    Site site;
    SafetySettings safety;
    BankingSettings banking;
    int trains = 1; ///< It lays blocks enough for them.
};

} // namespace camelback

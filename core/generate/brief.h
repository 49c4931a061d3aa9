#pragma once

#include "core/generate/layout_settings.h"
#include "core/operations/operations_settings.h"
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
    OperationsSettings operations; ///< It lays blocks enough for these.
};

} // namespace camelback

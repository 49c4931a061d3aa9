#include "core/project/table/section.h"

namespace camelback {

void addBankingParameters(ParameterTable& table) {
    Section banking(table, Panel::Train, "Automatic banking",
                    [](auto& settings) -> auto& { return settings.banking; });
    banking.add(&BankingSettings::rollRateLimitDps,
                {"banking.roll_rate_dps",
                 "Fastest roll",
                 Unit::DegreesPerSecond,
                 {60, 150},
                 {20, 300},
                 "Automatic banking rolls no row faster than this."});
    banking.add(&BankingSettings::smoothing,
                {"banking.smoothing_s",
                 "Smoothing",
                 Unit::Seconds,
                 {0.05, 0.5},
                 {0, 2},
                 "How long a change of bank is eased over. Longer is calmer, and leaves more "
                 "lateral g."});
    banking.add(&BankingSettings::lookAhead,
                {.key = "banking.look_ahead_m",
                 .label = "Look ahead",
                 .unit = Unit::Metres,
                 .slider = {0, 50},
                 .hard = {0, 15},
                 .help = "How far ahead of the rider the force is read, against speed, so that the "
                         "bank leads into a turn.",
                 .rampXUnit = Unit::MetresPerSecond});
}

} // namespace camelback

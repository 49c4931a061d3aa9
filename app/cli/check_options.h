#pragma once

#include "app/cli/command.h"

namespace camelback {

struct Settings;

/// What the commands that report findings share: "--json", "--limits" and "--set".
std::vector<Option> checkOptions();
/// Applies the last two.
void applyCheckOptions(const Arguments& arguments, Settings& settings);

} // namespace camelback

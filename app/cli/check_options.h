#pragma once

#include "app/cli/command.h"

namespace camelback {

struct Settings;

/// `options` followed by what the commands that report findings share: "--json", "--limits" and
/// "--set".
std::vector<Option> withCheckOptions(std::vector<Option> options);
/// Applies the last two.
void applyCheckOptions(const Arguments& arguments, Settings& settings);

} // namespace camelback

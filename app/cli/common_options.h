#pragma once

#include "app/cli/command.h"

namespace camelback {

struct Settings;

/// The positional "RIDE": a project to read.
Option rideOption();

/// The required "-o,--output".
Option outputOption(std::string help);

/// The repeatable "--set KEY=VALUE", and what it does. A wrong key or value throws `UsageError`.
Option setOption();
void applySetOption(const Arguments& arguments, Settings& settings);

} // namespace camelback

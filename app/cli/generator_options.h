#pragma once

#include "app/cli/command.h"

#include <cstdint>

namespace camelback {

/// Reads a seed: any whole number of up to 64 bits. Throws `UsageError` naming `option`.
std::uint64_t parseSeed(std::string_view option, std::string_view text);

/// The value of the `seed` setting for a typed seed. One too large for it is folded into its range.
int seedSetting(std::uint64_t typed);

/// "--threads N", and running `work` within it.
Option threadsOption();
void withThreadsOption(const Arguments& arguments, const std::function<void()>& work);

} // namespace camelback

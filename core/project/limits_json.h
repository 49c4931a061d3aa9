#pragma once

#include "core/safety/limits.h"

#include <string>
#include <string_view>

namespace camelback {

/// Every curve and rule, as a file for a designer to change.
std::string limitsToJson(const Limits& limits);

/// Curves and rules that the text leaves out keep their built-in values. Throws `Error`, naming the
/// key, for anything unknown or out of order.
Limits limitsFromJson(std::string_view text);

} // namespace camelback

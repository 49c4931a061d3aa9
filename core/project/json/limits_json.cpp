#include "core/project/json/sections.h"

namespace camelback {

void writeLimits(const Project& /*project*/, Json& /*root*/) {}

void readLimits(const JsonView& /*root*/, Project& /*project*/) {}

} // namespace camelback

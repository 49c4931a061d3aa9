#include "core/project/json/sections.h"

namespace camelback {

void writeForceSpans(const Project& /*project*/, Json& /*root*/) {}

void readForceSpans(const JsonView& /*root*/, Project& /*project*/) {}

} // namespace camelback

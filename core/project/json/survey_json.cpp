#include "core/project/json/sections.h"

namespace camelback {

void writeSurvey(const Project& /*project*/, Json& /*root*/) {}

void readSurvey(const JsonView& /*root*/, Project& /*project*/) {}

} // namespace camelback

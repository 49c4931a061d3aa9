#include "core/project/table/section.h"

namespace camelback {

void addLandscapeParameters(ParameterTable& /*table*/) {}

} // namespace camelback

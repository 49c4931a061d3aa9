#include "core/project/table/section.h"

namespace camelback {

void addParkParameters(ParameterTable& /*table*/) {}

} // namespace camelback

#include "core/project/table/section.h"

namespace camelback {

void addCheckParameters(ParameterTable& /*table*/) {}

} // namespace camelback

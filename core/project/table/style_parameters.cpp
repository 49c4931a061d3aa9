#include "core/project/table/section.h"

namespace camelback {

void addStyleParameters(ParameterTable& /*table*/) {}

} // namespace camelback

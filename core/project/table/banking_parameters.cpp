#include "core/project/table/section.h"

namespace camelback {

void addBankingParameters(ParameterTable& /*table*/) {}

} // namespace camelback

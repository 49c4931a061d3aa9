#include "core/project/version.h"

namespace camelback {

std::string_view version() {
    return CAMELBACK_VERSION;
}

} // namespace camelback

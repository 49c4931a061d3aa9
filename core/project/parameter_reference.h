#pragma once

#include <string>

namespace camelback {

/// The parameter table as a Markdown page.
std::string parameterReference();

} // namespace camelback

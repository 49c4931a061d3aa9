#pragma once

#include <string>
#include <string_view>

namespace camelback {

struct Parameter;

/// What the panels call it, with enough of where it stands to find it.
std::string labelOf(const Parameter& parameter);

/// `message` with each setting's key in it replaced by what the panels call it: "raise length_m"
/// becomes "raise Length", and "site.width_m" becomes "Site > Width".
std::string withSettingLabels(std::string_view message);

} // namespace camelback

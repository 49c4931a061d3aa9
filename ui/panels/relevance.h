#pragma once

namespace camelback {

struct Parameter;
struct Project;

/// False for a parameter that another setting overrides, such as the lift's angle on a launched
/// ride. Panels grey those out.
bool hasEffect(const Parameter& parameter, const Project& project);

} // namespace camelback

#pragma once

#include <functional>
#include <string>

namespace camelback {

/// What `work` returns, worked out in a child process that has 900 MB of memory and a minute. A
/// library that crashes or runs away on a damaged file then takes nothing with it. `work` must not
/// use other threads. Throws `Error`: the work's own, or one that says how the child ended.
std::string runIsolated(const std::function<std::string()>& work);

} // namespace camelback

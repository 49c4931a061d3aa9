#pragma once

#include <cstddef>
#include <functional>

namespace camelback {

/// Calls `work` for each index below `count`, on all allowed threads. Results stay the same with
/// any number of threads as long as each call writes only to its own slot.
void parallelFor(std::size_t count, const std::function<void(std::size_t)>& work);

/// Runs `work` with `parallelFor` held to `threads` threads; 0 allows every core.
void withThreads(int threads, const std::function<void()>& work);

} // namespace camelback

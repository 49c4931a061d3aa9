#include "core/math/parallel.h"

#include <oneapi/tbb/info.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>

#include <algorithm>
#include <future>

namespace camelback {

#ifdef __SANITIZE_THREAD__

// The thread sanitizer cannot see how the system's oneTBB hands work over, and would take every
// hand-over for a race. Sharing neighbouring indices between two plain threads lets it judge the
// work itself, with nothing suppressed.
void parallelFor(std::size_t count, const std::function<void(std::size_t)>& work) {
    const auto everyOther = [&](std::size_t first) {
        for (std::size_t index = first; index < count; index += 2) {
            work(index);
        }
    };
    std::future<void> odd = std::async(std::launch::async, everyOther, 1);
    everyOther(0);
    odd.get();
}

#else

void parallelFor(std::size_t count, const std::function<void(std::size_t)>& work) {
    tbb::parallel_for(std::size_t{0}, count, work);
}

#endif

void withThreads(int threads, const std::function<void()>& work) {
    const int cores = tbb::info::default_concurrency();
    tbb::task_arena arena(threads > 0 ? std::min(threads, cores) : cores);
    arena.execute(work);
}

} // namespace camelback

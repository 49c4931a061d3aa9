#pragma once

#include "core/math/progress.h"

#include <functional>

namespace camelback {

/// What background work hands back to run on the UI thread. It may be empty, and it may throw.
using Completion = std::function<void()>;

/// Runs off the UI thread, so it reads only values that it has captured. Its completion may use
/// objects that outlive whatever runs it.
using BackgroundWork = std::function<Completion(const Progress&)>;

} // namespace camelback

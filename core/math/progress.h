#pragma once

#include <exception>
#include <functional>

namespace camelback {

/// Thrown out of long work once its result is no longer wanted.
class Cancelled : public std::exception {
public:
    const char* what() const noexcept override { return "cancelled"; }
};

/// How long work reports and is stopped. Either function may be empty, and both may be called from
/// any thread.
struct Progress {
    std::function<bool()> isCancelled;
    std::function<void(double share)> onAdvance;

    /// Throws `Cancelled` if the work should stop.
    void check() const {
        if (isCancelled && isCancelled()) {
            throw Cancelled();
        }
    }

    /// Checks, then reports that `share` (0 to 1) of the work is done.
    void advance(double share) const {
        check();
        if (onAdvance) {
            onAdvance(share);
        }
    }
};

} // namespace camelback

#pragma once

namespace camelback {

/// What rides are checked against.
struct SafetySettings {
    double rollRateLimitDps = 150.0;

    bool operator==(const SafetySettings&) const = default;
};

} // namespace camelback

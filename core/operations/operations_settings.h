#pragma once

namespace camelback {

/// How the ride is run.
struct OperationsSettings {
    int trains = 1;
    double loadingTime = 40.0;  ///< Seconds from a train's stop in the station until it may leave.
    double ridersPerHour = 0.0; ///< The capacity to reach; 0 asks for none.

    bool operator==(const OperationsSettings&) const = default;
};

} // namespace camelback

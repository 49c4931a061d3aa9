#pragma once

#include "core/io/analysis/log_columns.h"

namespace camelback {

struct LogTimes {
    std::vector<double> seconds; ///< For each row, since the first.
    /// Of the first row; none if it is a clock's and not the recording's.
    std::optional<double> start;
};

/// Reads numbers, Unix times, times of day, or dates with those. Throws `Error`, naming the line.
LogTimes readLogTimes(const Table& table, const LogColumns& columns,
                      std::optional<TimeUnit> chosenUnit);

} // namespace camelback

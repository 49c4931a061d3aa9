#include "core/io/analysis/log_times.h"

#include "core/io/text/strings.h"
#include "core/io/text/table.h"
#include "core/math/error.h"

#include <cmath>

namespace camelback {
namespace {

/// Times from here on are a clock's, not the ride's.
constexpr double earliestClockTime = 10'000.0;
constexpr double secondsInADay = 86'400.0;
/// From 2001 to 2096.
constexpr Range unixSeconds{1e9, 4e9};

double ticksInASecond(TimeUnit unit) {
    return std::pow(1000.0, static_cast<int>(unit));
}

TimeUnit unitOfUnixTime(double time) {
    const auto* found = std::ranges::find_if(timeUnitNames, [time](const Named<TimeUnit>& unit) {
        return unixSeconds.contains(time / ticksInASecond(unit.value));
    });
    return found == timeUnitNames.end() ? TimeUnit::Seconds : found->value;
}

/// Seconds since midnight in 14:05:00.25, 14:05:00:250 or 2024-05-01T14:05:00.25+02:00.
std::optional<double> timeOfDay(std::string_view text) {
    const std::size_t colon = text.find(':');
    if (colon == std::string_view::npos) {
        return std::nullopt;
    }
    text.remove_prefix(text.find_last_of("T ", colon) + 1);
    const std::vector<std::string_view> parts =
        splitWords(text.substr(0, text.find_first_of("Z+- ")), ":");
    constexpr std::size_t millisecondDigits = 3;
    double seconds = 0.0;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        const std::optional<double> part = parseUngroupedNumber(parts[i]);
        if (!part || parts.size() < 2 || parts.size() > 4) {
            return std::nullopt;
        }
        seconds =
            i < 3 ? 60.0 * seconds + *part
                  : seconds + *part / std::pow(10.0, std::max(parts[i].size(), millisecondDigits));
    }
    return seconds;
}

LogTimes clockTimes(const Table& table, std::size_t column) {
    LogTimes times;
    double last = timeOfDay(table.cell(0, column)).value_or(0.0);
    double elapsed = 0.0;
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        const std::optional<double> time = timeOfDay(table.cell(row, column));
        if (!time) {
            throw Error("line {}: {} is not a time of day", table.lineOf(row),
                        excerpt(table.cell(row, column)));
        }
        elapsed += std::remainder(*time - std::exchange(last, *time), secondsInADay);
        times.seconds.push_back(elapsed);
    }
    return times;
}

} // namespace

LogTimes readLogTimes(const Table& table, const LogColumns& columns,
                      std::optional<TimeUnit> chosenUnit) {
    if (table.cell(0, columns.time).find(':') != std::string_view::npos) {
        return clockTimes(table, columns.time);
    }
    LogTimes times{table.numbers(columns.time)};
    const double first = times.seconds.front();
    const double perSecond = ticksInASecond(
        chosenUnit ? *chosenUnit : statedTimeUnit(table, columns).value_or(unitOfUnixTime(first)));
    for (double& time : times.seconds) {
        time = (time - first) / perSecond;
    }
    if (std::abs(first / perSecond) < earliestClockTime) {
        times.start = first / perSecond;
    }
    return times;
}

} // namespace camelback

#pragma once

#include "core/io/text/csv_writer.h"
#include "core/math/progress.h"
#include "core/math/units.h"
#include "core/physics/character.h"

#include <functional>
#include <span>

namespace camelback {

struct Derived;

/// What is set side by side when rides are compared.
struct RideSummary {
    std::string name;
    RideStatistics statistics;
    RideClass rideClass = RideClass::Kiddie;
    double excitement = 0.0;
    double intensity = 0.0;
    int errors = 0;
    int warnings = 0;
    double steelTonnes = 0.0;
    double cost = 0.0; ///< Of the structure, at the ride's own prices.
};

/// `derived` must have a ride, and have been checked. Its structure is designed if it has none yet.
RideSummary summaryOf(const Derived& derived, std::string name, const Progress& progress = {});

/// A column of the comparison, after the one of names.
struct ComparisonColumn {
    std::string_view label;
    Unit unit = Unit::None;
    int decimals = 0;
    std::function<double(const RideSummary&)> value; ///< Also what the column is sorted by.
    /// Takes the figure's place in a column of words.
    std::function<std::string_view(const RideSummary&)> word;
};

const std::vector<ComparisonColumn>& comparisonColumns();

/// A header with units, then a row for each ride.
std::string comparisonCsv(std::span<const RideSummary> rides, UnitSystem units, CsvStyle style);

} // namespace camelback

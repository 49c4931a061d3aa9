#pragma once

#include "core/math/units.h"
#include "core/physics/character.h"
#include "core/physics/figures.h"
#include "ui/analysis/facts.h"

namespace camelback {

// A ride's figures as rows, a section each. Each adds to the end of `facts`.

/// The figures that a park would print, `perRow` tiles abreast.
void addHeadlines(Facts& facts, const RideStatistics& statistics, UnitSystem units,
                  std::size_t perRow);
/// `seat` says whose figures they are, where that makes a difference.
void addFigures(Facts& facts, const RideStatistics& statistics, FigureGroup group, UnitSystem units,
                const QString& seat = "middle row");
/// The class, and the totals of the two ratings.
void addVerdict(Facts& facts, const RideStatistics& statistics, const Character& character);
/// Both ratings, term by term.
void addRatings(Facts& facts, const RideStatistics& statistics, const Character& character);
/// The ride's thirds, and up to `mostStretches` dull stretches.
void addPacing(Facts& facts, const Character& character, UnitSystem units,
               std::size_t mostStretches);
void addRecordedRides(Facts& facts, const RideStatistics& statistics, const Character& character,
                      UnitSystem units);
void addHeightClass(Facts& facts, const RideStatistics& statistics, UnitSystem units);

} // namespace camelback

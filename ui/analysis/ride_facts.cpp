#include "ui/analysis/ride_facts.h"

#include "core/physics/rating.h"
#include "core/physics/real_rides.h"
#include "ui/analysis/finding_colours.h"
#include "ui/widgets/conversions.h"

namespace camelback {
namespace {

constexpr QRgb excitementColour = 0x3d9bf5;
constexpr QRgb intensityColour = 0xee8f35;
constexpr QRgb pacingColour = 0x25b3bf;
constexpr double bestRating = 10.0;
/// A third of a ride that is this many g from rest on average fills its bar.
constexpr double busiestPacingG = 2.5;

QString plainNumber(double value, int decimals) {
    return quantityText(value, Unit::None, UnitSystem::Metric, decimals);
}

void addRating(Facts& facts, const QString& title, const Rating& rating, const QColor& colour) {
    facts.emplace_back(FactHeading{title, plainNumber(rating.total(), 1) + " of 10"});
    for (const RatingItem& item : rating.items) {
        facts.emplace_back(FactMeter{{toQString(item.label), plainNumber(item.points, 2)},
                                     item.points / item.mostPoints,
                                     item.mostPoints < 0.0 ? toQColor(errorColour) : colour});
    }
}

FactGauge gaugeOf(const RealComparison& one, UnitSystem units) {
    const auto text = [&](double value) {
        return quantityText(value, one.unit, units, one.decimals);
    };
    // The usual range takes the middle half of the scale; a lone median stands at its centre.
    const double reach = std::max(std::abs(one.median), 2.0);
    const Range scale = one.usual ? Range{one.usual->from - 0.5 * one.usual->size(),
                                          one.usual->to + 0.5 * one.usual->size()}
                                  : Range{one.median - reach, one.median + reach};
    const auto shareOf = [&](double value) { return (value - scale.from) / scale.size(); };
    FactGauge gauge{.figure = {toQString(one.label), text(one.value)},
                    .mark = shareOf(one.value),
                    .median = shareOf(one.median),
                    .others = "median " + text(one.median)};
    if (one.usual) {
        gauge.usual = Range{shareOf(one.usual->from), shareOf(one.usual->to)};
        gauge.others = spanText(*one.usual, one.unit, units, one.decimals);
    }
    return gauge;
}

} // namespace

void addHeadlines(Facts& facts, const RideStatistics& statistics, UnitSystem units,
                  std::size_t perRow) {
    const std::vector<FactValue> tiles{
        {"Length", quantityText(statistics.length, Unit::Metres, units, 0)},
        {"Height", quantityText(statistics.height, Unit::Metres, units, 1)},
        {"Top speed", quantityText(statistics.topSpeed, Unit::MetresPerSecond, units, 0)},
        {"Ride time", quantityText(statistics.rideTime, Unit::Seconds, units, 0)},
        {"Vertical g", spanText({statistics.minG, statistics.maxG}, Unit::None, units, 1)},
        {"Airtime", quantityText(statistics.airtime(), Unit::Seconds, units, 1)}};
    for (std::size_t index = 0; index < tiles.size(); ++index) {
        if (index % perRow == 0) {
            facts.emplace_back(FactTiles{});
        }
        std::get<FactTiles>(facts.back()).tiles.push_back(tiles[index]);
    }
}

void addFigures(Facts& facts, const RideStatistics& statistics, FigureGroup group, UnitSystem units,
                const QString& seat) {
    facts.emplace_back(FactHeading{toQString(nameOf(figureGroupNames, group)),
                                   group == FigureGroup::Shape ? QString() : seat});
    for (const Figure& figure : figures()) {
        if (figure.group == group) {
            facts.emplace_back(
                FactValue{toQString(figure.label), toQString(figure.text(statistics, units))});
        }
    }
}

void addVerdict(Facts& facts, const RideStatistics& statistics, const Character& character) {
    const auto total = [&](const QString& label, const Rating& rating, const QColor& colour) {
        facts.emplace_back(FactMeter{
            {label, plainNumber(rating.total(), 1)}, rating.total() / bestRating, colour});
    };
    facts.emplace_back(FactHeading{captionOf(nameOf(rideClassNames, character.rideClass)) + " ride",
                                   toQString(describePacing(character))});
    total("Excitement", rateExcitement(statistics, character), excitementColour);
    total("Intensity", rateIntensity(statistics, character), intensityColour);
}

void addRatings(Facts& facts, const RideStatistics& statistics, const Character& character) {
    addRating(facts, "Excitement", rateExcitement(statistics, character), excitementColour);
    addRating(facts, "Intensity", rateIntensity(statistics, character), intensityColour);
    facts.emplace_back(FactNote{"Both ratings are Camelback's own heuristic."});
}

void addPacing(Facts& facts, const Character& character, UnitSystem units,
               std::size_t mostStretches) {
    facts.emplace_back(FactHeading{"Pacing", "mean g from rest"});
    constexpr std::array<const char*, 3> thirds{"First third", "Second third", "Last third"};
    for (std::size_t third = 0; third < thirds.size(); ++third) {
        const double g = character.pacing.at(third);
        facts.emplace_back(
            FactMeter{{thirds.at(third), plainNumber(g, 2)}, g / busiestPacingG, pacingColour});
    }
    const std::span<const DullStretch> dull = character.dullStretches;
    for (const DullStretch& stretch : dull.first(std::min(dull.size(), mostStretches))) {
        facts.emplace_back(FactValue{"Dull from " + spanText(stretch.span, Unit::Metres, units, 0),
                                     quantityText(stretch.times.size(), Unit::Seconds, units),
                                     stretch.span});
    }
    if (dull.empty()) {
        facts.emplace_back(FactValue{"Dull stretches", "none"});
    } else if (dull.size() > mostStretches) {
        facts.emplace_back(
            FactValue{"More dull stretches", QString::number(dull.size() - mostStretches)});
    }
}

void addRecordedRides(Facts& facts, const RideStatistics& statistics, const Character& character,
                      UnitSystem units) {
    facts.emplace_back(FactHeading{"Beside large real rides"});
    for (const RealComparison& one : compareWithRecorded(statistics, character)) {
        facts.emplace_back(gaugeOf(one, units));
    }
    facts.emplace_back(FactNote{"Bars hold 80 % of 27 recorded rides."});
}

void addHeightClass(Facts& facts, const RideStatistics& statistics, UnitSystem units) {
    const HeightClassComparison like = compareWithHeightClass(statistics);
    facts.emplace_back(
        FactHeading{"Beside rides " + toQString(describeHeights(like.heights, units))});
    for (const RealComparison& one : like.figures) {
        facts.emplace_back(gaugeOf(one, units));
    }
}

} // namespace camelback

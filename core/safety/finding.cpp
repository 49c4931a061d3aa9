#include "core/safety/finding.h"

#include <fmt/core.h>

#include <tuple>

namespace camelback {
namespace {

struct RuleNames {
    Rule rule;
    std::string_view key;
    std::string_view title;
};

constexpr std::array<RuleNames, 23> ruleNames{{
    {Rule::IntoSeat, "into_seat", "Into the seat"},
    {Rule::OutOfSeat, "out_of_seat", "Out of the seat"},
    {Rule::Lateral, "lateral", "Lateral force"},
    {Rule::SpeedingUp, "speeding_up", "Speeding up"},
    {Rule::SlowingDown, "slowing_down", "Slowing down"},
    {Rule::AfterAirtime, "after_airtime", "After long airtime"},
    {Rule::Ellipse, "ellipse", "Combined forces"},
    {Rule::Reversal, "reversal", "Reversal"},
    {Rule::RiseFromAirtime, "rise_from_airtime", "Rise from airtime"},
    {Rule::Onset, "onset", "Onset rate"},
    {Rule::RollRate, "roll_rate", "Roll rate"},
    {Rule::Radius, "radius", "Tight radius"},
    {Rule::TrackClearance, "track_clearance", "Other track"},
    {Rule::GroundClearance, "ground_clearance", "Ground"},
    {Rule::SupportClearance, "support_clearance", "Support"},
    {Rule::BuildingClearance, "building_clearance", "Building"},
    {Rule::ObstacleClearance, "obstacle_clearance", "Obstacle"},
    {Rule::Boundary, "boundary", "Boundary"},
    {Rule::KeepOut, "keep_out", "Keep-out area"},
    {Rule::Ceiling, "ceiling", "Height ceiling"},
    {Rule::Stall, "stall", "Stall"},
    {Rule::CrestSpeed, "crest_speed", "Slow crest"},
    {Rule::Overrun, "overrun", "Brake overrun"},
}};
static_assert(ruleNames.back().rule == static_cast<Rule>(ruleNames.size() - 1));

int decimalsFor(Unit unit) {
    switch (unit) {
    case Unit::Seconds:
        return 3;
    case Unit::GPerSecond:
    case Unit::DegreesPerSecond:
    case Unit::MetresPerSecond:
        return 1;
    default:
        return 2;
    }
}

} // namespace

bool hasErrors(const Findings& findings) {
    return std::ranges::any_of(
        findings, [](const Finding& finding) { return finding.severity == Severity::Error; });
}

std::string_view keyOf(Rule rule) {
    return ruleNames.at(static_cast<std::size_t>(rule)).key;
}

std::string_view keyOf(Severity severity) {
    return severity == Severity::Error ? "error" : "warning";
}

std::string_view titleOf(Rule rule) {
    return ruleNames.at(static_cast<std::size_t>(rule)).title;
}

std::string titleOf(const Seat& seat) {
    if (seat.side == 0.0) {
        return fmt::format("Row {}", seat.row + 1);
    }
    return fmt::format("Row {}, {}", seat.row + 1, seat.side < 0.0 ? "left" : "right");
}

std::string formatFigures(const Finding& finding, UnitSystem units) {
    const auto format = [&](double figure) {
        return formatQuantity(figure, finding.unit, units, decimalsFor(finding.unit));
    };
    if (finding.limit == 0.0) {
        return format(finding.value);
    }
    return fmt::format("{}, {} {}", format(finding.value),
                       finding.severity == Severity::Error ? "limit" : "advised",
                       format(finding.limit));
}

std::string describe(const Finding& finding, UnitSystem units) {
    const std::string text = finding.message + ": " + formatFigures(finding, units);
    return finding.seat ? fmt::format("{} ({}).", text, titleOf(*finding.seat)) : text + ".";
}

} // namespace camelback

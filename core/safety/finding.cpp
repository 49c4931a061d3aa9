#include "core/safety/finding.h"

#include <fmt/core.h>

#include <tuple>

namespace camelback {
namespace {

struct RuleNames {
    Rule rule;
    std::string_view key;
    std::string_view title;
    /// How a value that has no limit beside it is read.
    std::string_view wording = "{}";
};

constexpr std::array<RuleNames, 32> ruleNames{{
    {Rule::IntoSeat, "into_seat", "Into the seat"},
    {Rule::OutOfSeat, "out_of_seat", "Lifted from the seat"},
    {Rule::Lateral, "lateral", "Lateral force"},
    {Rule::SpeedingUp, "speeding_up", "Speeding up"},
    {Rule::SlowingDown, "slowing_down", "Slowing down"},
    {Rule::AfterAirtime, "after_airtime", "After long airtime"},
    {Rule::Ellipse, "ellipse", "Combined forces"},
    {Rule::Reversal, "reversal", "Reversal"},
    {Rule::RiseFromAirtime, "rise_from_airtime", "Rise from airtime"},
    {Rule::Onset, "onset", "Onset rate"},
    {Rule::RollRate, "roll_rate", "Roll rate"},
    {Rule::RollAcceleration, "roll_acceleration", "Sudden roll"},
    {Rule::Radius, "radius", "Tight radius"},
    {Rule::TrackClearance, "track_clearance", "Other track", "by {}"},
    {Rule::GroundClearance, "ground_clearance", "Ground", "by {}"},
    {Rule::SupportClearance, "support_clearance", "Support", "by {}"},
    {Rule::BuildingClearance, "building_clearance", "Building", "by {}"},
    {Rule::ObstacleClearance, "obstacle_clearance", "Obstacle", "by {}"},
    {Rule::Boundary, "boundary", "Boundary", "by {}"},
    {Rule::KeepOut, "keep_out", "Keep-out area", "by {}"},
    {Rule::Ceiling, "ceiling", "Height ceiling", "by {}"},
    {Rule::Stall, "stall", "Stall", "{} short"},
    {Rule::CrestSpeed, "crest_speed", "Slow crest"},
    {Rule::Overrun, "overrun", "Brake overrun", "at {}"},
    {Rule::Cutting, "cutting", "Deep cutting", "{} deep"},
    {Rule::Trains, "trains", "Trains and blocks"},
    {Rule::BlockStop, "block_stop", "Block cannot stop", "at {}"},
    {Rule::BlockRestart, "block_restart", "No restart"},
    {Rule::WaitOnLaunch, "wait_on_launch", "Waiting on a launch", "by {}"},
    {Rule::Standing, "standing", "Tilted stop"},
    {Rule::Capacity, "capacity", "Capacity"},
    {Rule::Structure, "structure", "Structure"},
}};
static_assert(ruleNames.back().rule == static_cast<Rule>(ruleNames.size() - 1));

const RuleNames& namesOf(Rule rule) {
    return ruleNames.at(static_cast<std::size_t>(rule));
}

int decimalsFor(Unit unit) {
    switch (unit) {
    case Unit::Seconds:
        return 3;
    case Unit::DegreesPerSecondSquared:
    case Unit::Degrees:
        return 0;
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

bool tellsOf(const Finding& known, const Finding& found, double place, double lap) {
    const Range near{known.span.from - adjoiningGap, known.span.to + adjoiningGap};
    const bool isOfWholeRun = found.rule == Rule::Stall || found.rule == Rule::Overrun;
    return known.rule == found.rule && known.severity >= found.severity &&
           (isOfWholeRun || near.contains(place) || near.contains(place + lap));
}

double gravityOf(const Finding& finding) {
    const double miss = std::abs(finding.value - finding.limit);
    return finding.limit != 0.0 ? miss / std::abs(finding.limit) : miss;
}

std::string_view keyOf(Rule rule) {
    return namesOf(rule).key;
}

std::string_view keyOf(Severity severity) {
    return severity == Severity::Error ? "error" : "warning";
}

std::string_view titleOf(Rule rule) {
    return namesOf(rule).title;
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
    if (finding.rule == Rule::Ellipse || finding.rule == Rule::Structure) {
        return format(finding.value) + " times the limit";
    }
    if (finding.rule == Rule::Capacity) {
        return fmt::format("{:.0f} of {:.0f}", finding.value, finding.limit);
    }
    if (finding.unit == Unit::None) {
        return {};
    }
    if (finding.limit == 0.0) {
        return fmt::format(fmt::runtime(namesOf(finding.rule).wording), format(finding.value));
    }
    return fmt::format("{}, {} {}", format(finding.value),
                       finding.severity == Severity::Error ? "limit" : "advised",
                       format(finding.limit));
}

std::string describe(const Finding& finding, UnitSystem units) {
    const std::string figures = formatFigures(finding, units);
    const std::string text = finding.message + (figures.empty() ? "" : ": ") + figures;
    return finding.seat ? fmt::format("{} ({}).", text, titleOf(*finding.seat)) : text + ".";
}

} // namespace camelback

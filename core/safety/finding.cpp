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

/// Findings this many metres apart are one fault to a designer: both halves of one roll, say.
constexpr double adjoiningGap = 8.0;

/// Findings of one kind may merge. Those for a seat differ in wording only by how long a force was
/// held; the others name what is in the way.
auto kindOf(const Finding& finding) {
    const std::string_view subject = finding.seat ? std::string_view() : finding.message;
    return std::tuple(finding.rule, finding.severity, finding.running, subject);
}

/// How far the value is from the limit, as a share of the limit where there is one.
double gravityOf(const Finding& finding) {
    const double miss = std::abs(finding.value - finding.limit);
    return finding.limit != 0.0 ? miss / std::abs(finding.limit) : miss;
}

void absorb(Finding& kept, Finding other) {
    const Range span{kept.span.from, std::max(kept.span.to, other.span.to)};
    if (gravityOf(other) > gravityOf(kept)) {
        kept = std::move(other);
    }
    kept.span = span;
}

/// Whether `other` already tells the designer what `finding` would.
bool isCoveredBy(const Finding& finding, const Finding& other) {
    const auto rank = [](const Finding& one) {
        return std::pair(one.severity, one.running == Running::AsSet);
    };
    return other.rule == finding.rule && rank(other) > rank(finding) &&
           other.span.from <= finding.span.to && finding.span.from <= other.span.to;
}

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

Findings merged(Findings findings) {
    std::ranges::stable_sort(findings, {}, [](const Finding& finding) {
        return std::pair(kindOf(finding), finding.span.from);
    });
    Findings joined;
    for (Finding& finding : findings) {
        if (!joined.empty() && kindOf(joined.back()) == kindOf(finding) &&
            finding.span.from <= joined.back().span.to + adjoiningGap) {
            absorb(joined.back(), std::move(finding));
        } else {
            joined.push_back(std::move(finding));
        }
    }
    Findings kept;
    for (const Finding& finding : joined) {
        if (std::ranges::none_of(
                joined, [&](const Finding& other) { return isCoveredBy(finding, other); })) {
            kept.push_back(finding);
        }
    }
    std::ranges::stable_sort(kept, {}, &Finding::place);
    return kept;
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

std::string formatFigure(const Finding& finding, double figure, UnitSystem units) {
    return formatQuantity(figure, finding.unit, units, decimalsFor(finding.unit));
}

std::string describe(const Finding& finding, UnitSystem units) {
    std::string text = finding.message + ": " + formatFigure(finding, finding.value, units);
    if (finding.limit != 0.0) {
        text += fmt::format(", {} {}", finding.severity == Severity::Error ? "limit" : "advised",
                            formatFigure(finding, finding.limit, units));
    }
    return finding.seat ? fmt::format("{} ({}).", text, titleOf(*finding.seat)) : text + ".";
}

} // namespace camelback

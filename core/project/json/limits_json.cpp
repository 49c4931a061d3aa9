#include "core/project/limits_json.h"

#include "core/math/error.h"
#include "core/math/names.h"
#include "core/project/json/sections.h"

#include <nlohmann/json.hpp>

namespace camelback {
namespace {

constexpr Range limitSeconds{0.0, 3600.0};
constexpr Range limitG{0.01, 100.0};
constexpr std::size_t mostLimitPoints = 100;
constexpr std::size_t longestLimitsName = 200;

constexpr std::array<Named<LimitCurve Limits::*>, 6> limitCurveKeys{
    {{&Limits::intoSeat, "into_seat"},
     {&Limits::outOfSeat, "out_of_seat"},
     {&Limits::lateral, "lateral"},
     {&Limits::speedingUp, "speeding_up"},
     {&Limits::slowingDown, "slowing_down"},
     {&Limits::slowingDownOverShoulder, "slowing_down_over_shoulder"}}};

Json curveJson(const LimitCurve& curve) {
    Json points = Json::array();
    for (const LimitPoint& point : curve.points) {
        points.push_back({point.seconds, point.g});
    }
    return points;
}

Json limitsJson(const Limits& limits) {
    Json json{{"name", limits.name}};
    for (const auto& [curve, key] : limitCurveKeys) {
        json[std::string(key)] = curveJson(limits.*curve);
    }
    json["after_airtime"] = {{"airtime_s", limits.afterAirtime.airtime},
                             {"window_s", limits.afterAirtime.window},
                             {"curve", curveJson(limits.afterAirtime.curve)}};
    json["reversal"] = {{"gap_s", limits.reversal.gap}, {"share", limits.reversal.share}};
    json["rise_from_airtime"] = {{"airtime_s", limits.rise.airtime},
                                 {"to_g", limits.rise.toG},
                                 {"rise_s", limits.rise.seconds}};
    return json;
}

/// A misspelt key would leave a built-in limit in force unnoticed.
void refuseUnknownLimits(const JsonView& view, const Json& known) {
    if (!view.json().is_object()) {
        view.fail("must be an object of limits");
    }
    for (const auto& [key, value] : view.json().items()) {
        if (!known.contains(key)) {
            std::string keys;
            for (const auto& item : known.items()) {
                keys.append(keys.empty() ? "" : ", ").append(item.key());
            }
            view[key].fail("is not a known limit; the keys are " + keys);
        }
        if (known[key].is_object()) {
            refuseUnknownLimits(view[key], known[key]);
        }
    }
}

LimitCurve curveFrom(const JsonView& view) {
    const std::vector<JsonView> items = view.items();
    if (items.empty() || items.size() > mostLimitPoints) {
        view.fail(fmt::format("must have from 1 to {} points", mostLimitPoints));
    }
    LimitCurve curve;
    for (const JsonView& item : items) {
        const std::vector<JsonView> pair = item.items();
        if (pair.size() != 2) {
            item.fail("must be a pair [seconds, g]");
        }
        const LimitPoint point{pair[0].number(limitSeconds), pair[1].number(limitG)};
        if (!curve.points.empty() && point.seconds <= curve.points.back().seconds) {
            item.fail("must be for a longer time than the point before it");
        }
        if (!curve.points.empty() && point.g > curve.points.back().g) {
            item.fail("must not allow more g than the shorter time before it");
        }
        curve.points.push_back(point);
    }
    return curve;
}

void readLimitNumber(const JsonView& rule, std::string_view key, Range allowed, double& value) {
    if (const std::optional<JsonView> found = rule.find(key)) {
        value = found->number(allowed);
    }
}

void readLimitRules(const JsonView& view, Limits& limits) {
    if (const std::optional<JsonView> rule = view.find("after_airtime")) {
        readLimitNumber(*rule, "airtime_s", limitSeconds, limits.afterAirtime.airtime);
        readLimitNumber(*rule, "window_s", limitSeconds, limits.afterAirtime.window);
        if (const std::optional<JsonView> curve = rule->find("curve")) {
            limits.afterAirtime.curve = curveFrom(*curve);
        }
    }
    if (const std::optional<JsonView> rule = view.find("reversal")) {
        readLimitNumber(*rule, "gap_s", limitSeconds, limits.reversal.gap);
        readLimitNumber(*rule, "share", {0.01, 1.0}, limits.reversal.share);
    }
    if (const std::optional<JsonView> rule = view.find("rise_from_airtime")) {
        readLimitNumber(*rule, "airtime_s", limitSeconds, limits.rise.airtime);
        readLimitNumber(*rule, "to_g", limitG, limits.rise.toG);
        readLimitNumber(*rule, "rise_s", {0.0, 10.0}, limits.rise.seconds);
    }
}

Limits limitsFrom(const JsonView& view) {
    Limits limits;
    refuseUnknownLimits(view, limitsJson(limits));
    for (const auto& [curve, key] : limitCurveKeys) {
        if (const std::optional<JsonView> found = view.find(key)) {
            limits.*curve = curveFrom(*found);
        }
    }
    readLimitRules(view, limits);

    const bool changed = limits != Limits{};
    if (const std::optional<JsonView> name = view.find("name")) {
        limits.name = name->text();
        if (limits.name.size() > longestLimitsName) {
            name->fail(fmt::format("must have at most {} characters", longestLimitsName));
        }
    }
    if (changed && limits.name == Limits{}.name) {
        limits.name = "Custom";
    }
    return limits;
}

} // namespace

std::string limitsToJson(const Limits& limits) {
    // A line for each curve or rule, so that the file reads like a table.
    const Json json = limitsJson(limits);
    std::string text;
    for (const auto& [key, value] : json.items()) {
        text += fmt::format("{}\n  \"{}\": {}", text.empty() ? "{" : ",", key, value.dump());
    }
    return text + "\n}\n";
}

Limits limitsFromJson(std::string_view text) {
    const Json json = parseJson(text);
    return limitsFrom(JsonView(json));
}

void writeLimits(const Project& project, Json& root) {
    if (project.settings.safety.limits != Limits{}) {
        root["limits"] = limitsJson(project.settings.safety.limits);
    }
}

void readLimits(const JsonView& root, Project& project) {
    if (const std::optional<JsonView> limits = root.find("limits")) {
        project.settings.safety.limits = limitsFrom(*limits);
    }
}

} // namespace camelback

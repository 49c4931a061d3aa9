#include "core/project/json/sections.h"
#include "core/project/parameters.h"

#include <nlohmann/json.hpp>

namespace camelback {
namespace {

constexpr std::size_t mostPlotCorners = 10'000;
constexpr Range keepOutHeights{0.0, 500.0};

ParameterValue settingFrom(const JsonView& view, const Parameter& parameter) {
    const ParameterValue like = parameter.defaultValue();
    if (std::holds_alternative<double>(like)) {
        return view.number(parameter.info.hard);
    }
    if (std::holds_alternative<int>(like)) {
        return view.integer(parameter.info.hard);
    }
    if (std::holds_alternative<bool>(like)) {
        return view.boolean();
    }
    return parseValue(parameter.info, like, view.text());
}

Polygon plotPolygonFrom(const JsonView& view) {
    Polygon polygon = view.vec2s();
    if (polygon.size() < 3 || polygon.size() > mostPlotCorners) {
        view.fail("must have from 3 to " + std::to_string(mostPlotCorners) + " corners");
    }
    return polygon;
}

} // namespace

Json settingToJson(const Parameter& parameter, const Settings& settings) {
    const ParameterValue value = parameter.get(settings);
    return std::visit(
        [&]<typename Kind>(const Kind& plain) -> Json {
            if constexpr (std::is_arithmetic_v<Kind>) {
                return plain;
            } else {
                return formatValue(parameter.info, value);
            }
        },
        value);
}

void readSettingValues(const JsonView& values, Settings& settings) {
    for (const auto& item : values.json().items()) {
        const JsonView value = values[item.key()];
        const Parameter& parameter = parameterByKey(item.key());
        parameter.store(settings, settingFrom(value, parameter));
    }
}

void writeSettings(const Project& project, Json& root) {
    Json settings = Json::object();
    for (const Parameter& parameter : parameters()) {
        settings[std::string(parameter.info.key)] = settingToJson(parameter, project.settings);
    }
    root["settings"] = std::move(settings);
    if (project.preset) {
        root["preset"] = Json::object();
        for (const Parameter& parameter : parameters()) {
            if (parameter.get(*project.preset) != parameter.defaultValue()) {
                root["preset"][std::string(parameter.info.key)] =
                    settingToJson(parameter, *project.preset);
            }
        }
    }

    const Plot& plot = project.settings.plot;
    if (!plot.outline.empty()) {
        root["site_outline"] = toJson(plot.outline);
    }
    for (const Polygon& keepOut : plot.keepOuts) {
        root["keep_outs"].push_back(toJson(keepOut));
    }
    for (const LowKeepOut& area : plot.lowKeepOuts) {
        root["low_keep_outs"].push_back(
            Json{{"outline", toJson(area.outline)}, {"height_m", area.height}});
        if (area.isPond) {
            root["low_keep_outs"].back()["pond"] = true;
        }
    }
    if (!plot.guideLine.empty()) {
        root["guide_line"] = toJson(plot.guideLine);
    }
}

void readSettings(const JsonView& root, Project& project) {
    readSettingValues(root["settings"], project.settings);
    if (const auto values = root.find("preset")) {
        Settings preset;
        readSettingValues(*values, preset);
        project.preset = std::move(preset);
    }

    Plot& plot = project.settings.plot;
    if (const auto outline = root.find("site_outline")) {
        plot.outline = plotPolygonFrom(*outline);
    }
    if (const auto keepOuts = root.find("keep_outs")) {
        std::ranges::transform(keepOuts->items(), std::back_inserter(plot.keepOuts),
                               plotPolygonFrom);
    }
    if (const auto areas = root.find("low_keep_outs")) {
        for (const JsonView& area : areas->items()) {
            const std::optional<JsonView> pond = area.find("pond");
            plot.lowKeepOuts.push_back({plotPolygonFrom(area["outline"]),
                                        area["height_m"].number(keepOutHeights),
                                        pond && pond->boolean()});
        }
    }
    if (const auto line = root.find("guide_line")) {
        plot.guideLine = plotPolygonFrom(*line);
    }
}

} // namespace camelback

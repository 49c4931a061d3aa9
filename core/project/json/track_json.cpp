#include "core/edit/spans.h"
#include "core/project/json/sections.h"
#include "core/track/track_path.h"

#include <nlohmann/json.hpp>

namespace camelback {
namespace {

/// The exact bounds of a track's figures are for `validate` to state.
constexpr Range anyTrackFigure{0.0, 1e9};

Json zoneToJson(const Zone& zone) {
    Json passes = Json::array();
    for (const Pass& pass : zone.passes) {
        passes.push_back(pass ? Json(*pass) : Json());
    }
    return {{"kind", nameOf(zoneKindNames, zone.kind)},
            {"from_m", zone.span.from},
            {"to_m", zone.span.to},
            {"speed_mps", zone.speed},
            {"acceleration_g", zone.accelerationG},
            {"holds", zone.holds},
            {"mechanism", nameOf(mechanismNames, zone.mechanism)},
            {"peak_speed_mps", zone.peakSpeed},
            {"power_kw", zone.powerKw},
            {"passes_mps", std::move(passes)},
            {"pause_s", zone.pause}};
}

Zone zoneFrom(const JsonView& view) {
    Zone zone{view["kind"].choice(zoneKindNames),
              {view["from_m"].number(anyTrackFigure), view["to_m"].number(anyTrackFigure)},
              view["speed_mps"].number(anyTrackFigure),
              view["acceleration_g"].number(anyTrackFigure)};
    if (const auto holds = view.find("holds")) {
        zone.holds = holds->boolean();
    }
    if (const auto mechanism = view.find("mechanism")) {
        zone.mechanism = mechanism->choice(mechanismNames);
    }
    if (const auto speed = view.find("peak_speed_mps")) {
        zone.peakSpeed = speed->number(anyTrackFigure);
    }
    if (const auto power = view.find("power_kw")) {
        zone.powerKw = power->number(anyTrackFigure);
    }
    if (const auto pause = view.find("pause_s")) {
        zone.pause = pause->number(anyTrackFigure);
    }
    if (const auto passes = view.find("passes_mps")) {
        for (const JsonView& pass : passes->items()) {
            zone.passes.push_back(pass.json().is_null()
                                      ? Pass()
                                      : pass.number({-anyTrackFigure.to, anyTrackFigure.to}));
        }
    }
    return zone;
}

} // namespace

double reachFor(const JsonView& view, const Project& project) {
    if (!project.track) {
        view.fail("needs a track");
    }
    return TrackPath(*project.track).length() + samePlace;
}

void writeTrack(const Project& project, Json& root) {
    if (!project.track) {
        return;
    }
    const Track& track = *project.track;
    Json zones = Json::array();
    std::ranges::transform(track.zones, std::back_inserter(zones), zoneToJson);
    root["track"] = {{"closed", track.closed},       {"entry_speed_mps", track.entrySpeed},
                     {"zones", std::move(zones)},    {"segment_bounds_m", project.segmentBounds},
                     {"nodes", toJson(track.nodes)}, {"ups", toJson(track.ups)}};
}

void readTrack(const JsonView& root, Project& project) {
    const std::optional<JsonView> view = root.find("track");
    if (!view) {
        return;
    }
    Track track{.nodes = (*view)["nodes"].vec3s(),
                .ups = (*view)["ups"].vec3s(),
                .closed = (*view)["closed"].boolean(),
                .entrySpeed = (*view)["entry_speed_mps"].number(anyTrackFigure)};
    std::ranges::transform((*view)["zones"].items(), std::back_inserter(track.zones), zoneFrom);
    if (const auto bounds = view->find("segment_bounds_m")) {
        for (const JsonView& bound : bounds->items()) {
            const double least = project.segmentBounds.empty() ? 0.0 : project.segmentBounds.back();
            project.segmentBounds.push_back(bound.number({least, longestTrack}));
        }
    }
    // Measuring the track proves that it can be ridden.
    project.track = TrackPath(std::move(track)).track();
}

} // namespace camelback

#include "core/project/json/sections.h"
#include "core/scene/theming/theming_limits.h"

#include <nlohmann/json.hpp>

namespace camelback {
namespace {

constexpr Range anyHeadingDeg{-360.0, 360.0};

RockSurface rockSurfaceFrom(const JsonView& view) {
    return view.choice(rockSurfaceNames);
}

Json placedToJson(const Tunnel& tunnel) {
    return {{"from_m", tunnel.span.from},
            {"to_m", tunnel.span.to},
            {"surface", nameOf(rockSurfaceNames, tunnel.surface)},
            {"walkway", tunnel.walkway}};
}

void readPlaced(const JsonView& view, Tunnel& tunnel) {
    const double from = view["from_m"].number({-longestTrack, longestTrack});
    tunnel = {{from, view["to_m"].number({from, 2.0 * longestTrack})},
              rockSurfaceFrom(view["surface"]),
              view["walkway"].boolean()};
}

Json placedToJson(const RockBox& box) {
    return {{"base", toJson(box.base)},
            {"size_m", toJson(box.size)},
            {"heading_deg", box.headingDeg},
            {"surface", nameOf(rockSurfaceNames, box.surface)}};
}

void readPlaced(const JsonView& view, RockBox& box) {
    box = {view["base"].vec3(), view["size_m"].vec3(boxSides.to),
           view["heading_deg"].number(anyHeadingDeg), rockSurfaceFrom(view["surface"])};
    if (std::min({box.size.x, box.size.y, box.size.z}) < boxSides.from) {
        view["size_m"].fail("has a side that is too short");
    }
}

Json placedToJson(const Blockout& blockout) {
    const BlockoutMesh& shape = *blockout.shape;
    Json corners = Json::array();
    Json surfaces = Json::array();
    for (std::size_t index = 0; index < shape.surfaces.size(); ++index) {
        for (const std::uint32_t corner : shape.mesh.triangles[index]) {
            corners.push_back(corner);
        }
        surfaces.push_back(nameOf(rockSurfaceNames, shape.surfaces[index]));
    }
    return {{"name", blockout.name},
            {"origin", toJson(blockout.origin)},
            {"scale", blockout.scale},
            {"heading_deg", blockout.headingDeg},
            {"corners", std::move(corners)},
            {"surfaces", std::move(surfaces)},
            {"points", toJson(shape.mesh.points)}};
}

void readPlaced(const JsonView& view, Blockout& blockout) {
    BlockoutMesh shape{.mesh = {.points = view["points"].vec3s()}};
    const std::vector<JsonView> corners = view["corners"].items();
    std::ranges::transform(view["surfaces"].items(), std::back_inserter(shape.surfaces),
                           rockSurfaceFrom);
    if (corners.empty() || corners.size() != 3 * shape.surfaces.size()) {
        view["corners"].fail("must hold three numbers for each of the surfaces, and not be empty");
    }
    const Range points{0.0, static_cast<double>(shape.mesh.points.size()) - 1.0};
    shape.mesh.triangles.resize(shape.surfaces.size());
    for (std::size_t index = 0; index < corners.size(); ++index) {
        shape.mesh.triangles[index / 3][index % 3] =
            static_cast<std::uint32_t>(corners[index].integer(points));
    }
    blockout = {view["name"].text(), std::move(shape), view["origin"].vec3(),
                view["scale"].number(blockoutScales), view["heading_deg"].number(anyHeadingDeg)};
}

Json placedToJson(const WalkingRoute& route) {
    return {{"points", toJson(route.points)}};
}

void readPlaced(const JsonView& view, WalkingRoute& route) {
    route.points = view["points"].vec3s();
    if (route.points.size() < 2) {
        view["points"].fail("must hold at least two points");
    }
}

Json placedToJson(const IvySeed& seed) {
    return {{"position", toJson(seed.position)}, {"normal", toJson(seed.normal)}};
}

void readPlaced(const JsonView& view, IvySeed& seed) {
    seed = {view["position"].vec3(), view["normal"].vec3()};
}

/// Calls `visit` with the key and the list of each kind of placed thing.
void forEachPlacedKind(auto& theming, const auto& visit) {
    visit("tunnels", theming.tunnels);
    visit("boxes", theming.boxes);
    visit("routes", theming.routes);
    visit("ivy", theming.ivy);
    visit("blockouts", theming.blockouts);
}

} // namespace

void writeTheming(const Project& project, Json& root) {
    forEachPlacedKind(project.theming, [&](const char* key, const auto& things) {
        for (const auto& thing : things) {
            root["theming"][key].push_back(placedToJson(thing));
        }
    });
}

void readTheming(const JsonView& root, Project& project) {
    const std::optional<JsonView> theming = root.find("theming");
    forEachPlacedKind(project.theming, [&](const char* key, auto& things) {
        const std::optional<JsonView> list = theming ? theming->find(key) : std::nullopt;
        const std::vector<JsonView> items = list ? list->items() : std::vector<JsonView>();
        if (items.size() > mostPlacedOfAKind) {
            list->fail("holds more than " + std::to_string(mostPlacedOfAKind) + " entries");
        }
        for (const JsonView& item : items) {
            readPlaced(item, things.emplace_back());
        }
    });
}

} // namespace camelback

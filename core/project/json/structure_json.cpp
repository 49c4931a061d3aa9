#include "core/math/error.h"
#include "core/project/json/sections.h"
#include "core/structure/catalogue.h"

#include <nlohmann/json.hpp>

namespace camelback {
namespace {

constexpr Range anyMillimetres{0.0, 1e4};

SteelCatalogue catalogueFrom(const JsonView& view) {
    SteelCatalogue catalogue;
    for (const JsonView& tube : view["tubes"].items()) {
        catalogue.tubes.push_back(
            {tube["diameter_mm"].number(anyMillimetres), tube["wall_mm"].number(anyMillimetres)});
    }
    for (const JsonView& wall : view["spine_walls_mm"].items()) {
        catalogue.spineWallsMm.push_back(wall.number(anyMillimetres));
    }
    validate(catalogue);
    return catalogue;
}

SupportEdits supportEditsFrom(const JsonView& view, double reach) {
    SupportEdits edits;
    for (const JsonView& place : view["locked_m"].items()) {
        edits.locked.push_back(
            place.number({edits.locked.empty() ? 0.0 : edits.locked.back(), reach}));
    }
    for (const JsonView& span : view["cleared"].items()) {
        const double from = span["from_m"].number({0.0, reach});
        edits.cleared.push_back({from, span["to_m"].number({from, from + reach})});
    }
    return edits;
}

} // namespace

void writeStructure(const Project& project, Json& root) {
    if (const SteelCatalogue& catalogue = project.settings.structure.catalogue;
        catalogue != standardCatalogue()) {
        Json tubes = Json::array();
        for (const TubeSize& tube : catalogue.tubes) {
            tubes.push_back({{"diameter_mm", tube.diameterMm}, {"wall_mm", tube.wallMm}});
        }
        root["steel_catalogue"] = {{"tubes", std::move(tubes)},
                                   {"spine_walls_mm", catalogue.spineWallsMm}};
    }
    if (const SupportEdits& edits = project.supportEdits; !edits.empty()) {
        Json cleared = Json::array();
        for (const Range& span : edits.cleared) {
            cleared.push_back({{"from_m", span.from}, {"to_m", span.to}});
        }
        root["supports"] = {{"locked_m", edits.locked}, {"cleared", std::move(cleared)}};
    }
}

void readStructure(const JsonView& root, Project& project) {
    if (const auto catalogue = root.find("steel_catalogue")) {
        project.settings.structure.catalogue = catalogueFrom(*catalogue);
    }
    if (const auto supports = root.find("supports")) {
        project.supportEdits = supportEditsFrom(*supports, reachFor(*supports, project));
    }
}

} // namespace camelback

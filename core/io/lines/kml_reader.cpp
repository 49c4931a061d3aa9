#include "core/io/lines/line_points.h"
#include "core/io/lines/line_readers.h"
#include "core/io/lines/xml_text.h"
#include "core/io/text/strings.h"

namespace camelback {
namespace {

/// Longitude, latitude and perhaps height, with `gaps` between.
Vec3 kmlPoint(const XmlText& xml, pugi::xml_node node, std::string_view tuple,
              std::string_view gaps) {
    std::string_view rest = tuple;
    const std::array parts{takeWord(rest, gaps), takeWord(rest, gaps), takeWord(rest, gaps)};
    if (parts[1].empty() || !takeWord(rest, gaps).empty()) {
        xml.fail(node, excerpt(tuple) + " is not a longitude, a latitude and a height");
    }
    return {xml.number(node, parts[0]), xml.number(node, parts[1]),
            parts[2].empty() ? 0.0 : xml.number(node, parts[2])};
}

/// The next tuple of a list. Some programs put spaces after its commas.
std::string_view takeTuple(std::string_view& text) {
    const std::string_view first = takeWord(text);
    std::string_view last = first;
    while (last.ends_with(',')) {
        last = takeWord(text);
    }
    return {first.begin(), last.end()};
}

std::string placemarkName(pugi::xml_node node) {
    while (!node.empty() && localName(node) != "Placemark") {
        node = node.parent();
    }
    return nameWithin(node);
}

/// Empty if the geometry does not say. A polygon says it for its rings.
std::string_view altitudeModeOf(pugi::xml_node geometry) {
    // It comes first or nearly so, and any number of points or rings may follow it.
    constexpr int childrenSearched = 8;
    constexpr int levelsSearched = 3;
    for (int level = 0; level < levelsSearched; ++level, geometry = geometry.parent()) {
        pugi::xml_node child = geometry.first_child();
        for (int i = 0; i < childrenSearched; ++i, child = child.next_sibling()) {
            if (localName(child) == "altitudeMode") {
                return trimmed(child.text().get());
            }
        }
    }
    return {};
}

/// Programs that save a GPS track often have it drawn on the ground, and still give its true
/// heights.
void settleAltitudes(pugi::xml_node geometry, Polyline& line, LineFile& file) {
    const std::string_view mode = altitudeModeOf(geometry);
    line.aboveGround = mode.starts_with("relativeTo");
    const bool hasHeights =
        std::ranges::any_of(line.points, [](const Vec3& point) { return point.z != 0.0; });
    if (mode.starts_with("clampTo") && hasHeights && file.warnings.empty()) {
        file.warnings.emplace_back("The file has its lines drawn on the ground, yet gives them "
                                   "heights. Those were taken as heights above the sea.");
    }
}

} // namespace

LineFile parseKml(const XmlText& xml) {
    LineFile file{.format = LineFormat::Kml};
    std::size_t count = 0;
    for (const pugi::xml_node list : xml.elementsNamed("coordinates")) {
        Polyline line;
        std::string_view text = list.text().get();
        for (auto tuple = takeTuple(text); !tuple.empty(); tuple = takeTuple(text)) {
            checkPointCount(++count);
            line.points.push_back(kmlPoint(xml, list, tuple, ", \t\n"));
        }
        settleAltitudes(list.parent(), line, file);
        if (localName(list.parent()) == "LatLonQuad") {
            continue;
        }
        if (line.points.size() == 1 && line.aboveGround) {
            file.omissions.addHarmless("marker without a height above the sea");
        } else if (line.points.size() == 1) {
            file.loosePoints.push_back(line.points.front());
        } else if (!line.points.empty()) {
            line.name = placemarkName(list);
            file.lines.push_back(std::move(line));
        }
    }
    // A recorded track has an element for each point.
    pugi::xml_node track;
    for (const pugi::xml_node point : xml.elementsNamed("coord")) {
        if (point.parent() != track) {
            track = point.parent();
            file.lines.push_back({.name = placemarkName(track)});
            settleAltitudes(track, file.lines.back(), file);
        }
        checkPointCount(++count);
        file.lines.back().points.push_back(kmlPoint(xml, point, point.text().get(), " \t\n"));
    }
    file.omissions.add(networkLinkNoun, xml.elementsNamed("NetworkLink").size());
    file.omissions.addHarmless("model", xml.elementsNamed("Model").size());
    file.omissions.addHarmless("ground overlay", xml.elementsNamed("GroundOverlay").size());
    markAsDegrees(file);
    return file;
}

} // namespace camelback

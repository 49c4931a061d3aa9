#include "core/io/lines/line_points.h"
#include "core/io/lines/line_readers.h"
#include "core/io/lines/xml_text.h"

#include <algorithm>

namespace camelback {
namespace {

bool hasElevation(pugi::xml_node point) {
    return !childNamed(point, "ele").empty();
}

Vec3 gpxPoint(const XmlText& xml, pugi::xml_node point) {
    return {xml.number(point, point.attribute("lon").value()),
            xml.number(point, point.attribute("lat").value()),
            hasElevation(point) ? xml.childNumber(point, "ele") : 0.0};
}

/// Receivers leave out the height until they have a good fix; such points are skipped.
Polyline gpxLine(const XmlText& xml, const std::vector<pugi::xml_node>& points) {
    Polyline line{.planOnly = std::ranges::none_of(points, hasElevation)};
    for (const pugi::xml_node point : points) {
        if (line.planOnly || hasElevation(point)) {
            line.points.push_back(gpxPoint(xml, point));
        }
    }
    return line;
}

/// A line for each track, whose segments only mark lost signal, or for each route.
void addGpxLines(const XmlText& xml, std::string_view pointName, LineFile& file) {
    const auto ownerOf = [pointName](pugi::xml_node point) {
        return pointName == "trkpt" ? point.parent().parent() : point.parent();
    };
    const std::vector<pugi::xml_node> points = xml.elementsNamed(pointName);
    checkPointCount(points.size());
    for (auto first = points.begin(); first != points.end();) {
        const pugi::xml_node owner = ownerOf(*first);
        const auto end = std::find_if(
            first, points.end(), [&](pugi::xml_node point) { return ownerOf(point) != owner; });
        file.lines.push_back(gpxLine(xml, {first, end}));
        file.lines.back().name = nameWithin(owner);
        file.omissions.add("point without a height",
                           static_cast<std::size_t>(end - first) - file.lines.back().points.size());
        first = end;
    }
}

} // namespace

LineFile parseGpx(const XmlText& xml) {
    LineFile file{.format = LineFormat::Gpx};
    addGpxLines(xml, "trkpt", file);
    addGpxLines(xml, "rtept", file);
    if (file.lines.empty()) {
        addGpxLines(xml, "wpt", file);
    } else {
        file.omissions.addHarmless("waypoint", xml.elementsNamed("wpt").size());
    }
    markAsDegrees(file);
    return file;
}

} // namespace camelback

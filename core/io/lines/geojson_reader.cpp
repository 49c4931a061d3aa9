#include "core/io/lines/line_points.h"
#include "core/io/lines/line_readers.h"
#include "core/io/text/strings.h"
#include "core/math/error.h"
#include "core/project/json/json_view.h"

#include <nlohmann/json.hpp>

namespace camelback {
namespace {

constexpr std::size_t mostNumbersInAPosition = 4;
std::string featureName(const JsonView& object) {
    const Json& json = object.json();
    static const Json::json_pointer name("/properties/name");
    return json.contains(name) && json[name].is_string()
               ? lineNameFrom(json[name].get_ref<const std::string&>())
               : "";
}

/// `parseJson` has bounded the depth to which these call themselves.
class GeoJsonReader {
public:
    void addObject(const JsonView& object, const std::string& name) {
        const std::string type = object["type"].text();
        if (type == "FeatureCollection" || type == "GeometryCollection") {
            for (const JsonView& member :
                 object[type == "FeatureCollection" ? "features" : "geometries"].items()) {
                addObject(member, name);
            }
        } else if (type == "Feature") {
            if (const std::optional<JsonView> geometry = object.find("geometry")) {
                addObject(*geometry, featureName(object));
            } else {
                m_file.omissions.addHarmless("feature without geometry");
            }
        } else if (type == "Point") {
            m_file.loosePoints.push_back(position(object["coordinates"]));
        } else if (type == "MultiPoint") {
            for (const JsonView& point : object["coordinates"].items()) {
                m_file.loosePoints.push_back(position(point));
            }
        } else if (type.ends_with("LineString") || type.ends_with("Polygon")) {
            addLines(object["coordinates"], name);
        } else {
            object["type"].fail("is not one of GeoJSON's");
        }
    }

    LineFile take() { return std::move(m_file); }

private:
    Vec3 position(const JsonView& view) {
        checkPointCount(++m_count);
        const Json& parts = view.json();
        if (!parts.is_array() || parts.size() < 2 || parts.size() > mostNumbersInAPosition ||
            !parts[0].is_number() || !parts[1].is_number() ||
            (parts.size() > 2 && !parts[2].is_number())) {
            view.fail("must hold a longitude, a latitude and perhaps a height");
        }
        return {parts[0].get<double>(), parts[1].get<double>(),
                parts.size() > 2 ? parts[2].get<double>() : 0.0};
    }

    /// A list of positions, or lists of such lists.
    void addLines(const JsonView& list, const std::string& name) {
        checkPointCount(list.json().size());
        Polyline line{.name = name};
        for (const JsonView& item : list.items()) {
            if (item.json().is_array() && (item.json().empty() || item.json().front().is_array())) {
                addLines(item, name);
            } else {
                line.points.push_back(position(item));
            }
        }
        if (!line.points.empty()) {
            m_file.lines.push_back(std::move(line));
        }
    }

    LineFile m_file{.format = LineFormat::GeoJson, .up = UpAxis::Z};
    std::size_t m_count = 0;
};

/// The standard allows only degrees, but GIS programs still write map grids, and name them.
std::string namedSystem(const Json& root) {
    const Json::json_pointer name("/crs/properties/name");
    const Json::json_pointer code("/crs/properties/code");
    if (root.contains(name) && root[name].is_string()) {
        return root[name].get<std::string>();
    }
    return root.contains(code) && root[code].is_number_integer() ? "EPSG:" + root[code].dump() : "";
}

} // namespace

LineFile parseGeoJson(std::string_view text) {
    // Each point takes a bracket and up to four commas. Counting is far quicker than parsing.
    checkPointCount(std::max(countOf('[', text), countOf(',', text) / mostNumbersInAPosition));
    const Json root = parseJson(text);
    if (!root.contains("type")) {
        throw Error("it is JSON but not GeoJSON; a saved ride is opened, not imported");
    }
    GeoJsonReader reader;
    reader.addObject(JsonView(root), {});
    LineFile file = reader.take();
    file.system = namedSystem(root);
    const bool namesGps = file.system.ends_with("CRS84") || file.system.ends_with(":4326");
    const auto couldBeDegrees = [](const Vec3& point) { return isOnTheGlobe({point.x, point.y}); };
    if (file.system.empty() || namesGps) {
        file.system.clear();
        if (std::ranges::any_of(allPointsOf(file), couldBeDegrees)) {
            markAsDegrees(file);
        }
    }
    return file;
}

} // namespace camelback

#include "core/project/json/json_view.h"

#include "core/math/error.h"

#include <nlohmann/json.hpp>

namespace camelback {
namespace {

template <typename Point>
Json pointsToJson(const std::vector<Point>& points) {
    Json list = Json::array();
    for (const Point& point : points) {
        list.push_back(toJson(point));
    }
    return list;
}

template <typename Point>
Point pointFrom(const JsonView& view, double reach) {
    const std::vector<JsonView> parts = view.items();
    if (std::ssize(parts) != Point::length()) {
        view.fail(fmt::format("must hold {} numbers", Point::length()));
    }
    Point point;
    for (int axis = 0; axis < Point::length(); ++axis) {
        point[axis] = parts[static_cast<std::size_t>(axis)].number({-reach, reach});
    }
    return point;
}

} // namespace

JsonView::JsonView(const Json& value, std::string path)
    : m_value(&value), m_path(std::move(path)) {}

JsonView JsonView::operator[](std::string_view key) const {
    std::optional<JsonView> found = find(key);
    if (!found) {
        fail(fmt::format("lacks \"{}\"", key));
    }
    return *std::move(found);
}

std::optional<JsonView> JsonView::find(std::string_view key) const {
    if (!m_value->is_object()) {
        fail("must be an object");
    }
    const auto found = m_value->find(std::string(key));
    if (found == m_value->end() || found->is_null()) {
        return std::nullopt;
    }
    return JsonView(*found, fmt::format("{}{}{}", m_path, m_path.empty() ? "" : ".", key));
}

std::vector<JsonView> JsonView::items() const {
    if (!m_value->is_array()) {
        fail("must be a list");
    }
    constexpr std::size_t mostItems = 2'000'000;
    if (m_value->size() > mostItems) {
        fail(fmt::format("may hold {} items at most", mostItems));
    }
    std::vector<JsonView> views;
    views.reserve(m_value->size());
    for (const Json& item : *m_value) {
        views.emplace_back(item, m_path + '[' + std::to_string(views.size()) + ']');
    }
    return views;
}

double JsonView::number(Range allowed) const {
    if (!m_value->is_number()) {
        fail("must be a number");
    }
    const auto value = m_value->get<double>();
    if (!allowed.contains(value)) {
        fail(fmt::format("must be from {} to {}, not {}", allowed.from, allowed.to, value));
    }
    return value;
}

int JsonView::integer(Range allowed) const {
    constexpr double largest = std::numeric_limits<int>::max();
    const double value = number({std::max(allowed.from, -largest), std::min(allowed.to, largest)});
    if (value != std::floor(value)) {
        fail("must be a whole number");
    }
    return static_cast<int>(value);
}

bool JsonView::boolean() const {
    if (!m_value->is_boolean()) {
        fail("must be true or false");
    }
    return m_value->get<bool>();
}

std::string JsonView::text() const {
    if (!m_value->is_string()) {
        fail("must be text");
    }
    return m_value->get<std::string>();
}

Vec2 JsonView::vec2(double reach) const {
    return pointFrom<Vec2>(*this, reach);
}

Vec3 JsonView::vec3(double reach) const {
    return pointFrom<Vec3>(*this, reach);
}

std::vector<Vec2> JsonView::vec2s() const {
    std::vector<Vec2> points;
    std::ranges::transform(items(), std::back_inserter(points),
                           [](const JsonView& item) { return item.vec2(); });
    return points;
}

std::vector<Vec3> JsonView::vec3s() const {
    std::vector<Vec3> points;
    std::ranges::transform(items(), std::back_inserter(points),
                           [](const JsonView& item) { return item.vec3(); });
    return points;
}

void JsonView::fail(std::string_view problem) const {
    throw Error("{} {}", m_path.empty() ? "the file" : m_path, problem);
}

Json toJson(const Vec2& point) {
    return Json::array({point.x, point.y});
}

Json toJson(const Vec3& point) {
    return Json::array({point.x, point.y, point.z});
}

Json toJson(const std::vector<Vec2>& points) {
    return pointsToJson(points);
}

Json toJson(const std::vector<Vec3>& points) {
    return pointsToJson(points);
}

} // namespace camelback

#include "core/project/json/json_view.h"

#include "core/math/error.h"

#include <nlohmann/json.hpp>

namespace camelback {
namespace {

constexpr std::size_t deepestJson = 32;
constexpr std::size_t mostJsonValues = 12'000'000;
/// Objects keep their order, and so compare each new key with all those before it.
constexpr std::size_t mostKeysInAnObject = 2000;
constexpr std::size_t mostKeyComparisons = 50'000'000;
/// The parser keeps all the text between two values, in case it has to quote it.
constexpr std::size_t longestGapInJson = 1U << 20U;

/// Where the string that opens at `start` closes; the end of the text if it never does.
std::size_t endOfString(std::string_view text, std::size_t start) {
    for (std::size_t quote = text.find('"', start + 1); quote != std::string_view::npos;
         quote = text.find('"', quote + 1)) {
        const std::size_t backslashes = quote - 1 - text.find_last_not_of('\\', quote - 1);
        if (backslashes % 2 == 0) {
            return quote;
        }
    }
    return text.size();
}

/// Refuses, in one quick pass, text that would exhaust the stack, the memory or the designer's
/// patience when parsed.
class JsonScreen {
public:
    void check(std::string_view text) {
        std::size_t gapStart = 0;
        for (std::size_t i = 0; i < text.size(); ++i) {
            if (takeSign(text[i])) {
                i = text[i] == '"' ? endOfString(text, i) : i;
                gapStart = i;
                checkCounts();
            } else if (i - gapStart > longestGapInJson) {
                throw Error("it is damaged: not valid JSON (a megabyte of it holds no value)");
            }
        }
        // In a small file the parser soon finds the fault, and names its line.
        if (m_keysByDepth.size() > 1 && text.size() > longestGapInJson) {
            throw Error("it is incomplete: its JSON is cut short");
        }
    }

private:
    /// Counts `letter`, and returns whether it is one of JSON's signs.
    bool takeSign(char letter) {
        switch (letter) {
        case '[':
        case '{':
            m_keysByDepth.push_back(0);
            m_values += 2;
            return true;
        case ']':
        case '}':
            m_keysByDepth.resize(std::max<std::size_t>(m_keysByDepth.size() - 1, 1));
            return true;
        case ':':
            m_keyComparisons += m_keysByDepth.back()++;
            return true;
        case ',':
        case '"':
            ++m_values;
            return true;
        default:
            return false;
        }
    }

    void checkCounts() const {
        if (m_keysByDepth.size() > deepestJson) {
            throw Error("its JSON is nested more than {} levels deep", deepestJson);
        }
        if (m_values > mostJsonValues) {
            throw Error("its JSON holds more than {} values", mostJsonValues);
        }
        if (m_keysByDepth.back() > mostKeysInAnObject || m_keyComparisons > mostKeyComparisons) {
            throw Error("its JSON has objects with too many keys");
        }
    }

    std::vector<std::size_t> m_keysByDepth{0};
    std::size_t m_values = 0;
    std::size_t m_keyComparisons = 0;
};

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

Json parseJson(std::string_view text) {
    JsonScreen().check(text);
    try {
        return Json::parse(text);
    } catch (const Json::exception& error) {
        // The library's message starts with its own error number in brackets.
        const std::string_view message = error.what();
        throw Error("it is damaged or incomplete: not valid JSON ({:.200})",
                    message.substr(message.find("] ") + 2));
    }
}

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

#pragma once

#include "core/math/names.h"
#include "core/math/polygon.h"
#include "core/math/scalar.h"

#include <nlohmann/json_fwd.hpp>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace camelback {

using Json = nlohmann::ordered_json;

/// Parses JSON text. Throws `Error`, with the line, if it is malformed or absurdly nested.
Json parseJson(std::string_view text);

/// Reads a JSON value, which must outlive it. Whatever is missing, of the wrong type or out of
/// range throws an `Error` that names its path, such as "track.zones[2].speed_mps".
class JsonView {
public:
    explicit JsonView(const Json& value, std::string path = {});

    JsonView operator[](std::string_view key) const;
    /// None if the key is absent or null.
    std::optional<JsonView> find(std::string_view key) const;
    std::vector<JsonView> items() const;

    double number(Range allowed) const;
    int integer(Range allowed) const;
    bool boolean() const;
    std::string text() const;
    /// The value that the text names in a table of `Named` rows.
    template <typename Table>
    auto choice(const Table& names) const {
        const auto value = valueNamed(names, text());
        if (!value) {
            fail("must be one of " + listNames(names));
        }
        return *value;
    }
    /// [x, z] and [x, y, z], each within `reach` of 0.
    Vec2 vec2(double reach = 1e6) const;
    Vec3 vec3(double reach = 1e6) const;
    std::vector<Vec2> vec2s() const;
    std::vector<Vec3> vec3s() const;

    const Json& json() const { return *m_value; }
    [[noreturn]] void fail(std::string_view problem) const;

private:
    const Json* m_value;
    std::string m_path;
};

Json toJson(const Vec2& point);
Json toJson(const Vec3& point);
Json toJson(const std::vector<Vec2>& points);
Json toJson(const std::vector<Vec3>& points);

} // namespace camelback

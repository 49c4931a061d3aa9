#include "core/io/lines/dxf/dxf_entity.h"

#include "core/io/dxf_codes.h"
#include "core/io/lines/line_points.h"
#include "core/io/text/numbers.h"
#include "core/io/text/strings.h"
#include "core/math/error.h"

#include <algorithm>
#include <charconv>

namespace camelback {

double DxfGroup::number() const {
    const std::optional<double> parsed = parsePlainNumber(value);
    if (!parsed || std::abs(*parsed) > largestFileCoordinate) {
        throw Error("line {}: {} is not a number that a drawing can have", line, excerpt(value));
    }
    return *parsed;
}

std::string_view DxfEntity::text(int code) const {
    const auto found = std::ranges::find(groups, code, &DxfGroup::code);
    return found == groups.end() ? std::string_view() : found->value;
}

double DxfEntity::number(int code, double otherwise) const {
    const auto found = std::ranges::find(groups, code, &DxfGroup::code);
    return found == groups.end() ? otherwise : found->number();
}

bool DxfEntity::hasFlag(unsigned flag) const {
    return (static_cast<unsigned long long>(std::abs(number(dxf::flags))) & flag) != 0;
}

Vec3 DxfEntity::point(int code, const Vec3& otherwise) const {
    return {number(code, otherwise.x), number(code + dxf::nextAxis, otherwise.y),
            number(code + 2 * dxf::nextAxis, otherwise.z)};
}

std::vector<double> DxfEntity::numbers(int code) const {
    std::vector<double> values;
    for (const DxfGroup& group : groups) {
        if (group.code == code) {
            values.push_back(group.number());
        }
    }
    return values;
}

std::vector<Vec3> DxfEntity::points(int code) const {
    std::vector<Vec3> found;
    for (const DxfGroup& group : groups) {
        if (group.code == code) {
            found.emplace_back(group.number(), 0.0, 0.0);
        } else if (!found.empty() &&
                   (group.code == code + dxf::nextAxis || group.code == code + 2 * dxf::nextAxis)) {
            found.back()[(group.code - code) / dxf::nextAxis] = group.number();
        }
    }
    return found;
}

bool DxfScanner::next(DxfEntity& entity) {
    constexpr std::size_t groupsPerPoint = 4;
    while (!m_opening || m_opening->code != dxf::type) {
        m_opening = takeGroup();
        if (!m_opening) {
            return false;
        }
    }
    entity.type = m_opening->value;
    entity.groups.clear();
    if (entity.type == "EOF") {
        return false;
    }
    for (m_opening = takeGroup(); m_opening && m_opening->code != dxf::type;
         m_opening = takeGroup()) {
        checkPointCount(entity.groups.size() / groupsPerPoint);
        entity.groups.push_back(*m_opening);
    }
    return true;
}

std::optional<DxfGroup> DxfScanner::takeGroup() {
    std::string_view code;
    while (code.empty() && !m_rest.empty()) {
        code = trimmed(takeLine(m_rest));
        ++m_line;
    }
    if (code.empty()) {
        return std::nullopt;
    }
    DxfGroup group;
    const char* const end = code.data() + code.size();
    if (const auto [stop, fault] = std::from_chars(code.data(), end, group.code);
        stop != end || fault != std::errc()) {
        throw Error("line {}: {} is not a DXF group code", m_line, excerpt(code));
    }
    group.value = trimmed(takeLine(m_rest));
    group.line = ++m_line;
    return group;
}

} // namespace camelback

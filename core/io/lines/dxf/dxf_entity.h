#pragma once

#include "core/math/vec.h"

#include <optional>
#include <string_view>
#include <vector>

namespace camelback {

/// A code and its value.
struct DxfGroup {
    int code = 0;
    std::string_view value;
    std::size_t line = 0; ///< Of the value.

    /// Throws `Error`, naming the line, if the value is not one.
    double number() const;
};

/// The groups from one with code 0, which gives the type, up to the next.
struct DxfEntity {
    std::string_view type;
    std::vector<DxfGroup> groups;

    /// Of the first group with that code; empty or `otherwise` if there is none.
    std::string_view text(int code) const;
    double number(int code, double otherwise = 0.0) const;
    bool hasFlag(unsigned flag) const;
    /// The point whose X has that code.
    Vec3 point(int code, const Vec3& otherwise = {}) const;
    /// Of every group with that code.
    std::vector<double> numbers(int code) const;
    std::vector<Vec3> points(int code) const;
};

/// Splits decoded text, which must outlive it, into entities.
class DxfScanner {
public:
    explicit DxfScanner(std::string_view text) : m_rest(text) {}

    /// Fills `entity` with the next one; false at the end. Throws `Error` for a broken group.
    bool next(DxfEntity& entity);

private:
    std::optional<DxfGroup> takeGroup();

    std::string_view m_rest;
    std::size_t m_line = 0;
    std::optional<DxfGroup> m_opening; ///< Of the next entity, once it has been read.
};

} // namespace camelback

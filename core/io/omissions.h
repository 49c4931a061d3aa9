#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace camelback {

/// Things of one kind that a file holds and that were not read.
struct Omission {
    std::string noun; ///< Singular: "label", or "point without a height".
    std::size_t count = 0;
    bool mayMatter = true; ///< It could have changed the result, as a label could not.
};

/// What was not read, counted by kind.
class Omissions {
public:
    void add(std::string_view noun, std::size_t count = 1);
    void addHarmless(std::string_view noun, std::size_t count = 1);
    void add(const Omission& omission);
    void add(const std::vector<Omission>& omissions);

    const std::vector<Omission>& all() const { return m_kinds; }
    /// Such as "2 regions, 1 solid", of those that may matter or of the others; empty for none.
    std::string list(bool mayMatter) const;

private:
    std::vector<Omission> m_kinds;
};

} // namespace camelback

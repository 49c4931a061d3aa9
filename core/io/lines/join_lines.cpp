#include "core/io/lines/join_lines.h"

#include <glm/common.hpp>

#include <algorithm>
#include <unordered_map>
#include <utility>

namespace camelback {
namespace {

bool returnsToItsStart(const Polyline& line, const Vec3& tolerance) {
    return line.points.size() > 3 &&
           length((line.points.front() - line.points.back()) / tolerance) <= 1.0;
}

/// Numbers places in turn; one within 1 of an earlier place gets that one's number.
class PlaceNumbers {
public:
    std::size_t numberOf(const Vec3& place) {
        const Cell first = cellOf(place - 1.0);
        const Cell last = cellOf(place + 1.0);
        for (Cell cell = first; cell.x <= last.x; ++cell.x) {
            for (cell.y = first.y; cell.y <= last.y; ++cell.y) {
                for (cell.z = first.z; cell.z <= last.z; ++cell.z) {
                    if (const std::optional<std::size_t> number = nearIn(cell, place)) {
                        return *number;
                    }
                }
            }
        }
        m_inCell.emplace(keyOf(cellOf(place)), m_places.size());
        m_places.push_back(place);
        return m_places.size() - 1;
    }

private:
    using Cell = glm::vec<3, std::int64_t>;

    /// Wide enough that a place seldom reaches another cell, and off the round numbers where most
    /// lie.
    static Cell cellOf(const Vec3& place) {
        constexpr double width = 7.3;
        constexpr double farthest = 1e18;
        return glm::floor(glm::clamp(place / width + 0.5, -farthest, farthest));
    }

    static std::size_t keyOf(const Cell& cell) {
        return std::hash<std::string_view>()({reinterpret_cast<const char*>(&cell), sizeof(cell)});
    }

    std::optional<std::size_t> nearIn(const Cell& cell, const Vec3& place) const {
        const auto [first, last] = m_inCell.equal_range(keyOf(cell));
        const auto found = std::find_if(first, last, [&](const auto& entry) {
            return distance(m_places[entry.second], place) <= 1.0;
        });
        return found == last ? std::nullopt : std::optional(found->second);
    }

    std::vector<Vec3> m_places;
    std::unordered_multimap<std::size_t, std::size_t> m_inCell;
};

/// End 2n is the first point of piece n, and end 2n + 1 its last.
class LineJoiner {
public:
    LineJoiner(std::vector<Polyline> pieces, const Vec3& tolerance)
        : m_pieces(std::move(pieces)), m_tolerance(tolerance),
          m_junctionOfEnd(2 * m_pieces.size()) {
        PlaceNumbers numbers;
        for (std::size_t i = 0; i < m_pieces.size(); ++i) {
            if (const Polyline& piece = m_pieces[i]; !piece.closed) {
                m_ends.emplace_back(numbers.numberOf(piece.points.front() / tolerance), 2 * i);
                m_ends.emplace_back(numbers.numberOf(piece.points.back() / tolerance), 2 * i + 1);
            }
        }
        std::ranges::sort(m_ends);
        for (std::size_t i = 0; i < m_ends.size(); ++i) {
            if (i == 0 || m_ends[i].first != m_ends[i - 1].first) {
                m_junctions.push_back({i, i});
            }
            ++m_junctions.back().stop;
            m_junctionOfEnd[m_ends[i].second] = m_junctions.size() - 1;
        }
    }

    std::vector<Polyline> join() {
        std::vector<Polyline> lines;
        lines.reserve(m_pieces.size());
        for (std::size_t i = 0; i < m_pieces.size(); ++i) {
            if (m_pieces[i].points.empty()) {
                continue;
            }
            Polyline line = std::exchange(m_pieces[i], {});
            // Forwards, then backwards, which leaves the first piece running as it did.
            for (const std::size_t end : {2 * i + 1, 2 * i}) {
                extend(line, end);
                std::ranges::reverse(line.points);
            }
            lines.push_back(std::move(line));
        }
        return lines;
    }

private:
    /// The run of `m_ends` that meet at one place and have not been tried.
    struct Junction {
        std::size_t next = 0;
        std::size_t stop = 0;
    };

    /// Adds pieces to the back of `line`, which lies at `end`.
    void extend(Polyline& line, std::size_t end) {
        while (!line.closed && !returnsToItsStart(line, m_tolerance)) {
            Junction& junction = m_junctions[m_junctionOfEnd[end]];
            if (junction.next == junction.stop) {
                return;
            }
            const std::size_t met = m_ends[junction.next++].second;
            if (m_pieces[met / 2].points.empty() ||
                m_pieces[met / 2].aboveGround != line.aboveGround) {
                continue;
            }
            Polyline next = std::exchange(m_pieces[met / 2], {});
            const bool metAtItsBack = met % 2 == 1;
            if (metAtItsBack) {
                std::ranges::reverse(next.points);
            }
            line.points.insert(line.points.end(), next.points.begin() + 1, next.points.end());
            line.planOnly = line.planOnly && next.planOnly;
            end = metAtItsBack ? met - 1 : met + 1;
        }
    }

    std::vector<Polyline> m_pieces; ///< Emptied as they are used.
    Vec3 m_tolerance;
    /// Those of the open pieces, each after the number of its place, in order.
    std::vector<std::pair<std::size_t, std::size_t>> m_ends;
    std::vector<Junction> m_junctions;
    std::vector<std::size_t> m_junctionOfEnd;
};

/// In steps of `unit`, which is about as long on the ground along each axis.
double polylineLength(const Polyline& line, const Vec3& unit) {
    double steps = line.closed ? length((line.points.front() - line.points.back()) / unit) : 0.0;
    for (std::size_t i = 1; i < line.points.size(); ++i) {
        steps += length((line.points[i] - line.points[i - 1]) / unit);
    }
    return steps;
}

std::vector<Polyline> longestFirst(std::vector<Polyline> lines, const Vec3& unit) {
    std::vector<std::pair<double, std::size_t>> order(lines.size());
    for (std::size_t i = 0; i < lines.size(); ++i) {
        order[i] = {-polylineLength(lines[i], unit), i};
    }
    std::ranges::sort(order);
    std::vector<Polyline> sorted;
    sorted.reserve(lines.size());
    for (const auto& [length, index] : order) {
        sorted.push_back(std::move(lines[index]));
    }
    return sorted;
}

} // namespace

std::vector<Polyline> joinedLines(std::vector<Polyline> lines, const Vec3& tolerance) {
    std::erase_if(lines, [](const Polyline& line) { return line.points.empty(); });
    // A line with more than its points is its file's only one, so nothing else needs joining.
    if (lines.size() > 1) {
        lines = longestFirst(LineJoiner(std::move(lines), tolerance).join(), tolerance);
    }
    for (Polyline& line : lines) {
        line.closed = line.closed || returnsToItsStart(line, tolerance);
    }
    return lines;
}

} // namespace camelback

#include "core/io/lines/join_lines.h"

#include <algorithm>
#include <map>
#include <utility>

namespace camelback {
namespace {

/// Ends meet if they round to the same thousandth of the file's unit.
using EndKey = std::array<long long, 3>;

EndKey endKeyOf(const Vec3& point) {
    constexpr double cellsPerUnit = 1000.0;
    return {std::llround(point.x * cellsPerUnit), std::llround(point.y * cellsPerUnit),
            std::llround(point.z * cellsPerUnit)};
}

bool returnsToItsStart(const Polyline& line) {
    return line.points.size() > 3 && endKeyOf(line.points.front()) == endKeyOf(line.points.back());
}

class LineJoiner {
public:
    explicit LineJoiner(std::vector<Polyline> pieces) : m_pieces(std::move(pieces)) {
        for (std::size_t i = 0; i < m_pieces.size(); ++i) {
            if (const Polyline& piece = m_pieces[i]; !piece.closed) {
                m_ends.emplace(endKeyOf(piece.points.front()), i);
                m_ends.emplace(endKeyOf(piece.points.back()), i);
            }
        }
    }

    std::vector<Polyline> join() {
        std::vector<Polyline> lines;
        for (Polyline& piece : m_pieces) {
            if (piece.points.empty()) {
                continue;
            }
            Polyline line = std::exchange(piece, {});
            // Forwards, then backwards, which leaves the first piece running as it did.
            for (int side = 0; side < 2; ++side) {
                extend(line);
                std::ranges::reverse(line.points);
            }
            lines.push_back(std::move(line));
        }
        return lines;
    }

private:
    void extend(Polyline& line) {
        while (!line.closed && !returnsToItsStart(line)) {
            const EndKey key = endKeyOf(line.points.back());
            const auto found = m_ends.lower_bound(key);
            if (found == m_ends.end() || found->first != key) {
                return;
            }
            Polyline next = std::exchange(m_pieces[found->second], {});
            m_ends.erase(found);
            if (!next.points.empty()) {
                if (endKeyOf(next.points.front()) != key) {
                    std::ranges::reverse(next.points);
                }
                line.points.insert(line.points.end(), next.points.begin() + 1, next.points.end());
                line.planOnly = line.planOnly && next.planOnly;
            }
        }
    }

    std::vector<Polyline> m_pieces; ///< Emptied as they are used.
    std::multimap<EndKey, std::size_t> m_ends;
};

double polylineLength(const Polyline& line) {
    double length = line.closed ? distance(line.points.front(), line.points.back()) : 0.0;
    for (std::size_t i = 1; i < line.points.size(); ++i) {
        length += distance(line.points[i - 1], line.points[i]);
    }
    return length;
}

std::vector<Polyline> longestFirst(std::vector<Polyline> lines) {
    std::multimap<double, Polyline, std::greater<>> byLength;
    for (Polyline& line : lines) {
        const double length = polylineLength(line);
        byLength.emplace(length, std::move(line));
    }
    std::ranges::transform(byLength, lines.begin(),
                           [](auto& row) { return std::move(row.second); });
    return lines;
}

} // namespace

std::vector<Polyline> joinedLines(std::vector<Polyline> lines) {
    std::erase_if(lines, [](const Polyline& line) { return line.points.empty(); });
    // A line with more than its points is its file's only one, so nothing else needs joining.
    if (lines.size() > 1) {
        lines = longestFirst(LineJoiner(std::move(lines)).join());
    }
    for (Polyline& line : lines) {
        line.closed = line.closed || returnsToItsStart(line);
    }
    return lines;
}

} // namespace camelback

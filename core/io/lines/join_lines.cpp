#include "core/io/lines/join_lines.h"

#include <algorithm>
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

/// End 2n is the first point of piece n, and end 2n + 1 its last.
class LineJoiner {
public:
    explicit LineJoiner(std::vector<Polyline> pieces)
        : m_pieces(std::move(pieces)), m_junctionOfEnd(2 * m_pieces.size()) {
        for (std::size_t i = 0; i < m_pieces.size(); ++i) {
            if (const Polyline& piece = m_pieces[i]; !piece.closed) {
                m_ends.emplace_back(endKeyOf(piece.points.front()), 2 * i);
                m_ends.emplace_back(endKeyOf(piece.points.back()), 2 * i + 1);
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
        while (!line.closed && !returnsToItsStart(line)) {
            Junction& junction = m_junctions[m_junctionOfEnd[end]];
            if (junction.next == junction.stop) {
                return;
            }
            const std::size_t met = m_ends[junction.next++].second;
            if (m_pieces[met / 2].points.empty()) {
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

    std::vector<Polyline> m_pieces;                     ///< Emptied as they are used.
    std::vector<std::pair<EndKey, std::size_t>> m_ends; ///< Of the open pieces, in order of place.
    std::vector<Junction> m_junctions;
    std::vector<std::size_t> m_junctionOfEnd;
};

double polylineLength(const Polyline& line) {
    double length = line.closed ? distance(line.points.front(), line.points.back()) : 0.0;
    for (std::size_t i = 1; i < line.points.size(); ++i) {
        length += distance(line.points[i - 1], line.points[i]);
    }
    return length;
}

std::vector<Polyline> longestFirst(std::vector<Polyline> lines) {
    std::vector<std::pair<double, std::size_t>> order(lines.size());
    for (std::size_t i = 0; i < lines.size(); ++i) {
        order[i] = {-polylineLength(lines[i]), i};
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

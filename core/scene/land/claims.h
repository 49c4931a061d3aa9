#pragma once

#include "core/math/polygon.h"
#include "core/math/scalar.h"
#include "core/math/triangle_mesh.h"
#include "core/safety/envelope.h"

#include <limits>
#include <vector>

namespace camelback {

constexpr Range allHeights{std::numeric_limits<double>::lowest(),
                           std::numeric_limits<double>::max()};

/// An upright cylinder of space.
struct Claim {
    Vec2 centre;
    double radius = 0.0;
    Range heights = allHeights;
};

/// The space that is already taken, for placing things so that none overlaps another. Queries are
/// quick within `bounds`, and still right beyond them.
class Claims {
public:
    explicit Claims(const PlanBox& bounds);

    void add(const Claim& claim);
    void add(const Polygon& outline, const Range& heights = allHeights);
    void add(const Capsule& capsule);
    /// Each square metre or so of the plan that the mesh covers, from its lowest point to its
    /// highest there.
    void add(const TriangleMesh& mesh);

    bool isFree(const Claim& claim) const;
    bool isFree(const Capsule& capsule) const;

    /// The distance in plan to the nearest claim, at any height: 0 inside one, and at most `reach`.
    double gapAt(const Vec2& place, double reach) const;

private:
    /// A cylinder or, if it has an outline, a prism within that cylinder.
    struct Taken {
        Claim claim;
        int outline = -1;
    };
    /// A link of one cell's list.
    struct Entry {
        int taken = 0;
        int next = -1;
    };

    void insert(const Taken& taken);
    double gapTo(const Taken& taken, const Vec2& place) const;
    /// Stops, and returns true, as soon as `visit` does.
    template <typename Visit>
    bool anyCellNear(const Vec2& centre, double reach, Visit visit) const;
    template <typename Visit>
    bool anyTakenNear(const Vec2& centre, double reach, Visit visit) const;

    Vec2 m_origin;
    double m_cell;
    glm::ivec2 m_cells;
    std::vector<int> m_firstEntries;
    std::vector<Entry> m_entries;
    std::vector<Taken> m_taken;
    std::vector<Polygon> m_outlines;
};

} // namespace camelback

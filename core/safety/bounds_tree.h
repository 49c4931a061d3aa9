#pragma once

#include "core/math/bounds.h"

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

namespace camelback {

/// A hierarchy of bounds over things that lie in order along a line, so neighbours are near.
class BoundsTree {
public:
    /// `leaves` must not be empty.
    explicit BoundsTree(std::span<const Bounds> leaves);

    /// Calls `visit(index)`, in order, for each leaf from `firstLeaf` on that overlaps `bounds`,
    /// until it returns false.
    template <typename Visit>
    void search(const Bounds& bounds, const Visit& visit, std::size_t firstLeaf = 0) const {
        for (std::size_t index = 0; index < m_nodes.size();) {
            const Node& node = m_nodes[index];
            if (node.lastLeaf < firstLeaf || !node.bounds.meets(bounds)) {
                index = node.next;
                continue;
            }
            ++index;
            if (node.next == index && !visit(node.lastLeaf)) {
                return;
            }
        }
    }

    /// The least of `reach` and each leaf's `distanceTo(index)`: the signed distance from `point`
    /// to something within the leaf's bounds.
    template <typename Distance>
    double least(const Vec3& point, double reach, const Distance& distanceTo,
                 std::size_t root = 0) const {
        if (m_nodes[root].next == root + 1) {
            return std::min(reach, distanceTo(m_nodes[root].lastLeaf));
        }
        const auto rank = [&](std::size_t node) {
            return std::pair(m_nodes[node].bounds.distanceTo(point), node);
        };
        const auto [near, far] = std::minmax({rank(root + 1), rank(m_nodes[root + 1].next)});
        for (const auto& [gap, node] : {near, far}) {
            if (gap <= std::max(reach, 0.0)) {
                reach = least(point, reach, distanceTo, node);
            }
        }
        return reach;
    }

private:
    /// Nodes are stored depth first.
    struct Node {
        Bounds bounds;
        std::size_t lastLeaf = 0;
        std::size_t next = 0; ///< The first node that is not below this one.
    };

    Bounds build(std::span<const Bounds> leaves, std::size_t firstLeaf);

    std::vector<Node> m_nodes;
};

} // namespace camelback

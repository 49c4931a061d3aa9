#include "core/safety/bounds_tree.h"

namespace camelback {

BoundsTree::BoundsTree(std::span<const Bounds> leaves) {
    m_nodes.reserve(2 * leaves.size());
    build(leaves, 0);
}

Bounds BoundsTree::build(std::span<const Bounds> leaves, std::size_t firstLeaf) {
    const std::size_t index = m_nodes.size();
    m_nodes.emplace_back();
    Bounds bounds = leaves.front();
    if (leaves.size() > 1) {
        const std::size_t half = leaves.size() / 2;
        bounds = build(leaves.first(half), firstLeaf);
        bounds.takeIn(build(leaves.subspan(half), firstLeaf + half));
    }
    m_nodes[index] = {bounds, firstLeaf + leaves.size() - 1, m_nodes.size()};
    return bounds;
}

} // namespace camelback

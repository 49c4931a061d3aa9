#include "core/safety/bounds_tree.h"

namespace camelback {

BoundsTree::BoundsTree(std::span<const WorldBounds> leaves) {
    m_nodes.reserve(2 * leaves.size());
    build(leaves, 0);
}

WorldBounds BoundsTree::build(std::span<const WorldBounds> leaves, std::size_t firstLeaf) {
    const std::size_t index = m_nodes.size();
    m_nodes.emplace_back();
    WorldBounds bounds = leaves.front();
    if (leaves.size() > 1) {
        const std::size_t half = leaves.size() / 2;
        const WorldBounds before = build(leaves.first(half), firstLeaf);
        const WorldBounds after = build(leaves.subspan(half), firstLeaf + half);
        bounds = {glm::min(before.min, after.min), glm::max(before.max, after.max)};
    }
    m_nodes[index] = {bounds, firstLeaf + leaves.size() - 1, m_nodes.size()};
    return bounds;
}

} // namespace camelback

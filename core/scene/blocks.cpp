#include "core/scene/blocks.h"

#include "core/scene/materials.h"

namespace camelback {

Box boxIn(const Pose& pose, const Vec3& corner, const Vec3& opposite) {
    return {placed(pose, 0.5 * (corner + opposite)),
            0.5 * abs(opposite - corner),
            {pose.frame.front, pose.frame.up, pose.frame.right()}};
}

Box boxAlong(const Vec3& from, const Vec3& to, const Vec2& size, const Vec3& upHint) {
    return boxIn({from, frameFacing(to - from, upHint)}, {0.0, -0.5 * size.y, -0.5 * size.x},
                 {distance(from, to), 0.5 * size.y, 0.5 * size.x});
}

std::vector<Box> boxesOf(const Blocks& blocks) {
    std::vector<Box> boxes;
    boxes.reserve(blocks.size());
    for (const Block& block : blocks) {
        boxes.push_back(block.box);
    }
    return boxes;
}

Colour colourOf(Facing facing, const StyleSettings& style, Colour wall) {
    switch (facing) {
    case Facing::Concrete:
        return concreteGrey;
    case Facing::Paving:
        return pavingBuff;
    case Facing::Grating:
        return galvanisedGrey;
    case Facing::Frame:
        return style.track == TrackStyle::Wooden ? style.timberColour : style.supportColour;
    case Facing::Timber:
        return style.timberColour;
    case Facing::Trim:
        return style.trimColour;
    case Facing::Roof:
        return style.roofColour;
    case Facing::Wall:
        break;
    }
    return wall;
}

void addBlocks(MeshBuilder& mesh, const Blocks& blocks, const StyleSettings& style, Colour wall) {
    for (const auto& [box, facing] : blocks) {
        mesh.setColour(colourOf(facing, style, wall));
        mesh.setPlacement({box.centre, {box.axes[0], box.axes[1]}});
        mesh.addBox(-box.halfSize, box.halfSize);
    }
    mesh.setPlacement({});
}

} // namespace camelback

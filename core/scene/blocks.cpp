#include "core/scene/blocks.h"

#include "core/scene/materials.h"
#include "core/scene/models.h"

namespace camelback {
namespace {

constexpr Colour windowGlass = rgb(0x3d5a70);

Finish finishOf(Facing facing, const StyleSettings& style) {
    if (facing == Facing::Concrete || facing == Facing::Paving || facing == Facing::Wall) {
        return Finish::Concrete;
    }
    const bool isTimberFrame = facing == Facing::Frame && style.track == TrackStyle::Wooden;
    return facing == Facing::Timber || isTimberFrame ? Finish::Wood : Finish::Plain;
}

} // namespace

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
    case Facing::Livery:
        return style.trainColour;
    case Facing::Glass:
        return windowGlass;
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

void addBuilding(Scene& scene, const Model& like, const Blocks& blocks, const StyleSettings& style,
                 Colour wall) {
    for (const Material& material : {paintedSteel(like.name), concrete(like.name + "-masonry"),
                                     timber(like.name + "-timber")}) {
        Blocks faced;
        std::ranges::copy_if(blocks, std::back_inserter(faced), [&](const Block& block) {
            return finishOf(block.facing, style) == material.finish;
        });
        MeshBuilder mesh;
        addBlocks(mesh, faced, style, wall);
        Model model = like;
        model.name = material.name;
        model.material = material;
        addModel(scene, std::move(model), mesh.take());
    }
}

} // namespace camelback

#include "core/io/lines/dxf/dxf_blocks.h"

#include "core/io/dxf_codes.h"
#include "core/io/lines/dxf/dxf_curves.h"
#include "core/io/lines/line_points.h"
#include "core/io/text/strings.h"
#include "core/math/error.h"

#include <glm/geometric.hpp>

namespace camelback {
namespace {

/// From a block's coordinates to the drawing's.
struct BlockPlace {
    glm::dmat3 axes{1.0};
    Vec3 origin;

    Vec3 of(const Vec3& point) const { return origin + axes * point; }
};

class BlockExpander {
public:
    BlockExpander(const DxfBlocks& blocks, LineFile& file) : m_blocks(blocks), m_file(file) {}

    void add(const DxfBlock& block, const BlockPlace& place, int depth) {
        constexpr int deepestBlocks = 32;
        if (depth > deepestBlocks) {
            throw Error("its blocks are nested over {} deep, or hold themselves", deepestBlocks);
        }
        count(1 + block.points.size() + block.inserts.size() + block.omissions.all().size());
        for (Polyline line : block.lines) {
            count(1 + line.points.size());
            std::ranges::transform(line.points, line.points.begin(),
                                   std::bind_front(&BlockPlace::of, place));
            line.planOnly = line.planOnly && place.axes[0].z == 0.0 && place.axes[1].z == 0.0;
            m_file.lines.push_back(std::move(line));
        }
        std::ranges::transform(block.points, std::back_inserter(m_file.loosePoints),
                               std::bind_front(&BlockPlace::of, place));
        m_file.omissions.add(block.omissions.all());
        for (const DxfEntity& insert : block.inserts) {
            addCopies(insert, place, depth);
        }
    }

private:
    void count(std::size_t things) { checkPointCount(m_count += things); }

    void addCopies(const DxfEntity& insert, const BlockPlace& outer, int depth) {
        const auto found = m_blocks.find(lowered(insert.text(dxf::blockName)));
        if (found == m_blocks.end() || found->second.isExternal) {
            m_file.omissions.add("block with its contents in another file");
            return;
        }
        const glm::dmat3 plane = planeOf(insert);
        const double angle = radians(insert.number(dxf::rotation));
        const glm::dmat3 turned =
            plane * glm::dmat3(Vec3(std::cos(angle), std::sin(angle), 0.0),
                               Vec3(-std::sin(angle), std::cos(angle), 0.0), Vec3(0.0, 0.0, 1.0));
        glm::dmat3 axes = turned;
        for (int axis = 0; axis < 3; ++axis) {
            axes[axis] *= insert.number(dxf::scale + axis, 1.0);
        }
        const Vec3 first = plane * insert.point(dxf::firstPoint) - axes * found->second.base;
        const Vec3 spacing{insert.number(dxf::columnSpacing), insert.number(dxf::rowSpacing), 0.0};
        const glm::ivec2 copies =
            glm::clamp(Vec2(insert.number(dxf::columnCount), insert.number(dxf::rowCount)), 1.0,
                       double{mostLinePoints});
        for (int row = 0; row < copies.y; ++row) {
            for (int column = 0; column < copies.x; ++column) {
                add(found->second,
                    {outer.axes * axes,
                     outer.of(first + turned * (spacing * Vec3(column, row, 0.0)))},
                    depth + 1);
            }
        }
    }

    const DxfBlocks& m_blocks;
    LineFile& m_file;
    std::size_t m_count = 0;
};

} // namespace

void addDrawing(const DxfBlock& drawing, const DxfBlocks& blocks, LineFile& file) {
    BlockExpander(blocks, file).add(drawing, {}, 0);
}

} // namespace camelback

#pragma once

#include "core/io/lines/dxf/dxf_entity.h"
#include "core/io/lines/line_file.h"

#include <map>

namespace camelback {

/// The entities of a block, or of the drawing itself.
struct DxfBlock {
    Vec3 base; ///< The point by which it is inserted.
    bool isExternal = false;
    std::vector<Polyline> lines;
    std::vector<Vec3> points;
    std::vector<DxfEntity> inserts;
    Omissions omissions;
};

/// By their names, in lower case.
using DxfBlocks = std::map<std::string, DxfBlock>;

/// Adds the drawing to `file`, with a copy of each block wherever it is inserted. Throws `Error` if
/// that makes too many points.
void addDrawing(const DxfBlock& drawing, const DxfBlocks& blocks, LineFile& file);

} // namespace camelback

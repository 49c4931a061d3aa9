#include "core/io/dxf_codes.h"
#include "core/io/lines/dxf/dxf_blocks.h"
#include "core/io/lines/dxf/dxf_curves.h"
#include "core/io/lines/line_points.h"
#include "core/io/lines/line_readers.h"
#include "core/io/text/strings.h"
#include "core/math/error.h"

#include <algorithm>

namespace camelback {
namespace {

/// Entities that only annotate a drawing, each with what it is called.
constexpr auto annotations = std::to_array<Named<std::string_view>>({{"label", "TEXT"},
                                                                     {"label", "MTEXT"},
                                                                     {"label", "ATTRIB"},
                                                                     {"label", "ATTDEF"},
                                                                     {"dimension", "DIMENSION"},
                                                                     {"dimension", "TOLERANCE"},
                                                                     {"leader", "LEADER"},
                                                                     {"leader", "MULTILEADER"},
                                                                     {"leader", "MLEADER"},
                                                                     {"fill", "HATCH"},
                                                                     {"fill", "SOLID"},
                                                                     {"fill", "WIPEOUT"},
                                                                     {"picture", "IMAGE"},
                                                                     {"viewport", "VIEWPORT"},
                                                                     {"construction line", "XLINE"},
                                                                     {"construction line", "RAY"}});

void readDrawingUnit(const DxfEntity& header, LineFile& file) {
    const auto name = std::ranges::find(header.groups, "$INSUNITS", &DxfGroup::value);
    if (name == header.groups.end() || name + 1 == header.groups.end()) {
        return;
    }
    const double stated = name[1].number();
    for (const auto& [unit, code] : dxf::unitCodes) {
        file.unit = stated == code ? unit : file.unit;
    }
    for (const auto& [unit, code] : dxf::rareUnitCodes) {
        file.rareUnit = stated == code ? unit : file.rareUnit;
    }
}

class DxfReader {
public:
    explicit DxfReader(std::string_view text) : m_scanner(text) {}

    LineFile read() {
        LineFile file{.format = LineFormat::Dxf, .up = UpAxis::Z};
        std::string_view section;
        DxfBlock* block = nullptr;
        for (DxfEntity entity; m_scanner.next(entity);) {
            if (entity.type == "SECTION" || entity.type == "ENDSEC") {
                section = entity.text(dxf::sectionName);
                block = section == "ENTITIES" ? &m_drawing : nullptr;
                if (section == "HEADER") {
                    readDrawingUnit(entity, file);
                }
            } else if (section == "BLOCKS" && (entity.type == "BLOCK" || entity.type == "ENDBLK")) {
                block = entity.type == "BLOCK" ? &startBlock(entity) : nullptr;
            } else if (block != nullptr) {
                addEntity(entity, *block);
            }
        }
        if (!section.empty()) {
            throw Error("it is cut short: its section {} does not end", excerpt(section));
        }
        addDrawing(m_drawing, m_blocks, file);
        return file;
    }

private:
    DxfBlock& startBlock(const DxfEntity& entity) {
        checkPointCount(++m_pointCount);
        return m_blocks[lowered(entity.text(dxf::blockName))] = {
                   .base = entity.point(dxf::firstPoint),
                   .isExternal = entity.hasFlag(dxf::externalBlock)};
    }

    void addEntity(const DxfEntity& entity, DxfBlock& block) {
        if (entity.type == "SEQEND" || entity.type == "VERTEX") {
            return;
        }
        if (entity.number(dxf::inPaperSpace) != 0.0) {
            block.omissions.addHarmless("paper-space object");
        } else if (entity.type == "POLYLINE") {
            addPolyline(entity, block);
        } else if (std::optional<Polyline> curve = curveOf(entity)) {
            addLine(entity, std::move(*curve), block);
        } else if (entity.type == "POINT" || entity.type == "MESH") {
            addPoints(entity.points(dxf::firstPoint), block);
        } else if (entity.type == "3DFACE") {
            addPoints(cornersOfFace(entity), block);
        } else if (entity.type == "INSERT") {
            checkPointCount(m_pointCount += 1 + entity.groups.size() / 16);
            block.inserts.push_back(entity);
        } else if (const auto noun = valueNamed(annotations, entity.type)) {
            block.omissions.addHarmless(*noun);
        } else {
            block.omissions.add(withoutControls(lineNameFrom(entity.type)) + " object");
        }
    }

    /// A triangle repeats its third corner, or has no fourth.
    static std::vector<Vec3> cornersOfFace(const DxfEntity& face) {
        std::vector<Vec3> corners{face.point(dxf::firstPoint), face.point(dxf::secondPoint),
                                  face.point(dxf::thirdPoint)};
        if (!face.text(dxf::fourthPoint).empty() &&
            face.point(dxf::fourthPoint) != corners.back()) {
            corners.push_back(face.point(dxf::fourthPoint));
        }
        return corners;
    }

    void addPolyline(const DxfEntity& polyline, DxfBlock& block) {
        const bool isMesh = polyline.hasFlag(dxf::meshPolyline);
        const bool hasArcs = !polyline.hasFlag(dxf::spacePolyline);
        std::vector<BulgedCorner> corners;
        for (DxfEntity vertex; m_scanner.next(vertex) && vertex.type == "VERTEX";) {
            if (isMesh && vertex.hasFlag(dxf::meshVertex)) {
                addPoints({vertex.point(dxf::firstPoint)}, block);
            } else if (!isMesh && !vertex.hasFlag(dxf::splineFrameVertex)) {
                checkPointCount(corners.size());
                corners.push_back(
                    {vertex.point(dxf::firstPoint), hasArcs ? vertex.number(dxf::bulge) : 0.0});
            }
        }
        addLine(polyline, polylineOf(polyline, std::move(corners)), block);
    }

    void addLine(const DxfEntity& entity, Polyline line, DxfBlock& block) {
        checkPointCount(m_pointCount += line.points.size() + 1);
        line.name = lineNameFrom(entity.text(dxf::layer));
        block.lines.push_back(std::move(line));
    }

    void addPoints(const std::vector<Vec3>& points, DxfBlock& block) {
        checkPointCount(m_pointCount += points.size());
        block.points.insert(block.points.end(), points.begin(), points.end());
    }

    DxfScanner m_scanner;
    DxfBlock m_drawing;
    DxfBlocks m_blocks;
    std::size_t m_pointCount = 0;
};

} // namespace

LineFile parseDxf(std::string_view text) {
    return DxfReader(text).read();
}

} // namespace camelback

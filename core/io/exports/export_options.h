#pragma once

#include "core/io/coordinates.h"
#include "core/io/text/csv_writer.h"
#include "core/math/scalar.h"
#include "core/math/units.h"
#include "core/physics/train.h"
#include "core/scene/scene.h"

#include <filesystem>
#include <optional>
#include <vector>

namespace camelback {

enum class ExportFormat {
    ForceTable,
    Nl2Csv,
    Nl2Element,
    Dxf,
    Glb,
    Gltf,
    Obj,
    Stl,
    Ply,
    Fbx,
    Collada,
    Trains,
    Footers,
    Members,
    SitePlan,
    Calculix,
};

/// What a format holds, which decides the options that apply to it.
enum class ExportKind {
    Forces,
    Line,
    SharedMeshes, ///< Copies of a mesh are nodes that refer to it.
    FlatMeshes,   ///< Every copy is written out in full.
    Timetable,
    StructureTable,
    SitePlan,
    Frame,
};

struct ExportFormatInfo {
    ExportFormat value;
    std::string_view name; ///< As `--format` takes it.
    std::string_view extension;
    std::string_view label;
    ExportKind kind;
};

/// In the enum's order. Where two share an extension, it means the first.
constexpr auto exportFormats = std::to_array<ExportFormatInfo>({
    {ExportFormat::ForceTable, "forces", ".csv", "Force table", ExportKind::Forces},
    {ExportFormat::Nl2Csv, "nl2-csv", ".csv", "NoLimits 2 spline", ExportKind::Line},
    {ExportFormat::Nl2Element, "nl2elem", ".nl2elem", "NoLimits 2 element", ExportKind::Line},
    {ExportFormat::Dxf, "dxf", ".dxf", "DXF centre line", ExportKind::Line},
    {ExportFormat::Glb, "glb", ".glb", "glTF binary", ExportKind::SharedMeshes},
    {ExportFormat::Gltf, "gltf", ".gltf", "glTF", ExportKind::SharedMeshes},
    {ExportFormat::Obj, "obj", ".obj", "Wavefront OBJ", ExportKind::FlatMeshes},
    {ExportFormat::Stl, "stl", ".stl", "STL", ExportKind::FlatMeshes},
    {ExportFormat::Ply, "ply", ".ply", "PLY", ExportKind::FlatMeshes},
    {ExportFormat::Fbx, "fbx", ".fbx", "FBX", ExportKind::SharedMeshes},
    {ExportFormat::Collada, "collada", ".dae", "Collada", ExportKind::SharedMeshes},
    {ExportFormat::Trains, "trains", ".csv", "Trains in service", ExportKind::Timetable},
    {ExportFormat::Footers, "footers", ".csv", "Footer table", ExportKind::StructureTable},
    {ExportFormat::Members, "members", ".csv", "Steel member table", ExportKind::StructureTable},
    {ExportFormat::SitePlan, "site-plan", ".dxf", "DXF site plan", ExportKind::SitePlan},
    {ExportFormat::Calculix, "calculix", ".inp", "CalculiX frame", ExportKind::Frame},
});

constexpr const ExportFormatInfo& infoOf(ExportFormat format) {
    return exportFormats[static_cast<std::size_t>(format)];
}

constexpr bool holdsMeshes(ExportFormat format) {
    return infoOf(format).kind == ExportKind::SharedMeshes ||
           infoOf(format).kind == ExportKind::FlatMeshes;
}

constexpr bool holdsStructure(ExportFormat format) {
    const ExportKind kind = infoOf(format).kind;
    return kind == ExportKind::StructureTable || kind == ExportKind::SitePlan ||
           kind == ExportKind::Frame;
}

/// The format that a path's extension means, in either case.
std::optional<ExportFormat> exportFormatOf(const std::filesystem::path& path);

/// Every part or, for a format that would write each blade of grass in full, the coaster alone.
std::vector<Part> usualParts(ExportFormat format);

enum class TableAxis { Time, Distance };

constexpr std::array<Named<TableAxis>, 2> tableAxisNames{
    {{TableAxis::Time, "time"}, {TableAxis::Distance, "distance"}}};

/// Seconds, or metres, between the rows of a force table or the points of a line.
constexpr Range exportStepRange{0.001, 10.0};
constexpr double usualExportSpacing = 0.5;

struct ForceTableOptions {
    std::optional<Seat> seat; ///< None is the centre of the middle row.
    TableAxis axis = TableAxis::Time;
    UnitSystem units = UnitSystem::Metric;
    CsvStyle style = CsvStyle::Comma;
};

struct ExportOptions {
    ExportFormat format = ExportFormat::ForceTable;
    /// Puts back the origin of the survey that the ride or its site came from.
    bool siteCoordinates = false;
    /// Within `exportStepRange`. None is 0.01 s or `usualExportSpacing`.
    std::optional<double> step;
    ForceTableOptions table;
    TrackLine line = TrackLine::Heartline;
    LengthUnit drawingUnit = LengthUnit::Metres; ///< For DXF.
    std::vector<Part> parts;                     ///< Empty means `usualParts`.
    UpAxis meshUp = UpAxis::Y;                   ///< For formats with `FlatMeshes`.
    /// Has a NoLimits 2 element start at the origin, heading along -Z, as FVD++ writes it.
    bool fromOrigin = false;
};

} // namespace camelback

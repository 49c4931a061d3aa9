#pragma once

#include "core/io/coordinates.h"
#include "core/io/omissions.h"
#include "core/math/progress.h"
#include "core/math/triangle_mesh.h"
#include "core/track/zone.h"

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace camelback {

enum class LineFormat {
    Points,
    Nl2Csv,
    ForceTable,
    Nl2Element,
    Dxf,
    Obj,
    Gpx,
    Kml,
    GeoJson,
    Nl2Park,
    LandXml,
    Features
};

constexpr auto lineFormatLabels = std::to_array<Named<LineFormat>>({
    {LineFormat::Points, "point list"},
    {LineFormat::Nl2Csv, "NoLimits 2 spline"},
    {LineFormat::ForceTable, "force table"},
    {LineFormat::Nl2Element, "NoLimits 2 element"},
    {LineFormat::Dxf, "DXF drawing"},
    {LineFormat::Obj, "OBJ polyline"},
    {LineFormat::Gpx, "GPX track"},
    {LineFormat::Kml, "KML path"},
    {LineFormat::GeoJson, "GeoJSON line"},
    {LineFormat::Nl2Park, "NoLimits 2 park"},
    {LineFormat::LandXml, "LandXML file"},
    {LineFormat::Features, "GIS layer"},
});

constexpr auto lineExtensions = std::to_array<std::string_view>(
    {".csv", ".tsv", ".txt", ".xyz", ".pts", ".dat", ".nl2elem", ".dxf", ".obj", ".gpx", ".kml",
     ".kmz", ".geojson", ".shp", ".gpkg", ".xlsx"});

/// Over all the lines of a file: a point every 10 cm of the longest track.
constexpr std::size_t mostLinePoints = 1'000'000;

/// Points in order, in the file's own axes and unit. Each of the other lists is empty, or has an
/// entry for every point.
struct Polyline {
    std::string name;
    std::vector<Vec3> points;
    bool closed = false;
    bool planOnly = false;     ///< The file gives it no heights.
    bool aboveGround = false;  ///< Its heights count from the ground beneath it.
    std::vector<Vec3> ups;     ///< Zero where the file gives none.
    std::vector<Vec3> rights;  ///< From the left rail to the right.
    std::vector<double> banks; ///< Radians, positive to the right.
    /// Quaternions that turn the train, with their parts in the order of the columns.
    std::vector<std::array<double, 4>> orientations;
    std::vector<std::size_t> fileLines; ///< On which line of the file each point stands.
    /// The file's own, in any number. Their spans count points, and one that ends before it starts
    /// lies in the gap between the ends of a circuit.
    std::vector<Zone> zones;
};

struct NamedSurface {
    std::string name;
    TriangleMesh mesh;
};

/// What a file of lines holds, and what it says about them.
struct LineFile {
    LineFormat format = LineFormat::Points;
    std::vector<Polyline> lines;
    std::vector<Vec3> loosePoints; ///< On no line, as spot heights are.
    std::optional<LengthUnit> unit;
    std::optional<UpAxis> up;
    std::optional<TrackLine> line;
    std::optional<double> entrySpeed;
    std::optional<RareUnit> rareUnit;     ///< In place of `unit`.
    std::optional<LengthUnit> heightUnit; ///< If heights have one of their own.
    std::string system;                 ///< Its reference system, as PROJ takes it; empty for none.
    std::vector<NamedSurface> surfaces; ///< The one with the most faces first.
    Omissions omissions;
    std::vector<std::string> remarks; ///< Whole sentences, as are the warnings.
    std::vector<std::string> warnings;
    /// For a table, its columns as `parseColumns` takes them.
    std::string columns;
    bool columnsFromHeader = false;
};

/// Reads decoded text; the format follows from the content, and for OBJ from `extension`. Lines
/// that meet end to end are joined, and the longest comes first. `columns` overrides a table's
/// header. Throws `Error`, naming the cause and where it can the line.
LineFile parseLineFile(std::string text, std::string_view extension,
                       const std::optional<std::string>& columns = std::nullopt);

/// As `parseLineFile`, for binary formats too, and naming the path in its errors. A file that names
/// no reference system has that of a `.prj` file beside it.
LineFile readLineFile(const std::filesystem::path& path,
                      const std::optional<std::string>& columns = std::nullopt,
                      const Progress& progress = {});

/// Those of all its lines, and the loose ones.
std::vector<Vec3> allPointsOf(const LineFile& file);

} // namespace camelback

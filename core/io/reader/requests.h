#pragma once

#include "core/io/coordinates.h"
#include "core/io/omissions.h"
#include "core/io/sites/grid_frame.h"
#include "core/math/triangle_mesh.h"

#include <chrono>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace camelback {

// What the program camelback-reader can be asked, and what it answers. Paths are absolute. A
// reference system is any text that PROJ takes, such as "EPSG:32632" or WKT, and empty for none.

constexpr std::size_t readerMemory = 900U << 20U;
constexpr std::chrono::seconds readerTime{60}; ///< For each request.

/// Every triangle of a file where its nodes put it, with corners shared. It is in metres if the
/// format declares its unit.
struct ImportedMesh {
    TriangleMesh mesh;
    std::vector<std::string> materialNames;
    std::vector<std::uint32_t> materialOfTriangle; ///< Indexes `materialNames`.
    /// Z, if the file declares that. Any other axis that it declares has been turned to Y.
    std::optional<UpAxis> up;
    std::vector<Omission> omissions;
};

struct ReadMesh {
    using Answer = ImportedMesh;
    std::string path;
};

struct FeatureLine {
    std::string name;
    std::vector<Vec3> points;
    bool hasHeights = false;
};

/// The geometry of a shapefile or a GeoPackage, all in one system.
struct Features {
    std::vector<FeatureLine> lines;
    std::vector<FeatureLine> points; ///< Each holds points that are on no line.
    std::string system;
    std::string heightField; ///< The attribute that gave heights to geometry without any.
    std::vector<Omission> omissions;
};

struct ReadFeatures {
    using Answer = Features;
    std::string path;
};

/// Text that was taken out of a file that packs it.
struct UnpackedTexts {
    std::vector<std::string> texts;
    std::vector<Omission> omissions;
};

/// The sheet of a workbook that has the most rows, as a table with semicolons.
struct ReadSheet {
    using Answer = UnpackedTexts;
    std::string path;
};

/// Every KML document of a KMZ archive.
struct ReadKmz {
    using Answer = UnpackedTexts;
    std::string path;
};

struct RasterInfo {
    glm::ivec2 size{0};
    int bands = 0;
    bool isPicture = false;      ///< Its values are colours, or greys of 8 bits.
    bool holdsFractions = false; ///< Its values are floating-point numbers.
    std::optional<GridFrame> frame;
    std::string system;
    std::string heightUnit; ///< As the file spells it.
};

/// None for a GeoPackage that holds no raster.
struct DescribeRaster {
    using Answer = std::optional<RasterInfo>;
    std::string path;
};

enum class RasterValues {
    Heights, ///< Scaled and offset as the file says, and NaN where it has none.
    Greys,   ///< From 0 for black to 1 for white; of a colour, its red.
};

/// The first band, row by row.
struct ReadRaster {
    using Answer = std::vector<float>;
    std::string path;
    PixelWindow window;
    RasterValues values = RasterValues::Heights;
};

/// The bytes of a JPEG file or, if it has see-through parts, a PNG file.
struct ReadPicture {
    using Answer = std::string;
    std::string path;
    PixelWindow window;
    bool upsideDown = false; ///< The last row is to come first.
};

enum class SystemKind {
    Degrees,
    Grid,
    Local, ///< A site's own grid, which is not tied to the globe.
};

struct SystemInfo {
    std::string definition; ///< Of its plan: a code if it has one, or else WKT.
    std::string name;
    SystemKind kind = SystemKind::Grid;
    double metresPerUnit = 1.0; ///< In plan; 1 for degrees.
    std::optional<double> metresPerHeightUnit;
};

struct DescribeSystem {
    using Answer = SystemInfo;
    std::string system;
};

struct TransformedPlaces {
    std::vector<Vec2> places;   ///< NaN for one that has no place in the other system.
    bool ignoresDatums = false; ///< No shift between the two datums is known.
};

/// Places are easting or longitude first, in each system's own unit.
struct TransformPlaces {
    using Answer = TransformedPlaces;
    std::string from;
    std::string to;
    std::vector<Vec2> places;
};

using ReaderRequest = std::variant<ReadMesh, ReadFeatures, ReadSheet, ReadKmz, DescribeRaster,
                                   ReadRaster, ReadPicture, DescribeSystem, TransformPlaces>;

/// Why a request failed, in words for the designer.
struct ReaderRefusal {
    std::string cause;
};

using ReaderAnswer =
    std::variant<ReaderRefusal, ImportedMesh, Features, UnpackedTexts, std::optional<RasterInfo>,
                 std::vector<float>, std::string, SystemInfo, TransformedPlaces>;

} // namespace camelback

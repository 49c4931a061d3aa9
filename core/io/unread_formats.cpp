#include "core/io/unread_formats.h"

#include "core/io/text/strings.h"
#include "core/math/error.h"

#include <algorithm>
#include <array>

namespace camelback {
namespace {

struct UnreadFormat {
    std::string_view extensions; ///< With spaces between.
    std::string_view name;
    std::string_view wayRound;
    std::string_view signature; ///< What such a file starts with, whatever it is called.
};

constexpr std::string_view viaPointList =
    "export the points from the instrument's software as a CSV file (PNEZD), LandXML or DXF";
constexpr std::string_view viaMesh = "export it as a GLB, FBX or OBJ mesh, or its lines as DXF";

constexpr auto unreadFormats = std::to_array<UnreadFormat>({
    {".kex", "a KexEdit project",
     "export the track from KexEdit as a NoLimits 2 element (.nl2elem)"},
    {".fvd", "an FVD++ project", "export the track from FVD++ as a NoLimits 2 element (.nl2elem)"},
    {".nltrack .nlelem", "a NoLimits 1 file",
     "load it into NoLimits 2 and save the park (.nl2park)"},
    {".nl2pkg", "a NoLimits 2 package",
     "ask its author for the park (.nl2park) or a spline export"},
    {".gsi", "a Leica GSI instrument dump", viaPointList, "*1100"},
    {".sdr", "a Sokkia SDR instrument dump", viaPointList, "00NMSDR"},
    {".rw5", "a Carlson or TDS raw instrument dump", viaPointList, "JB,NM"},
    {".job .jxl .dc .gt7 .fbk", "a survey instrument's job", viaPointList},
    {".dwg", "an AutoCAD DWG drawing", "save it as DXF", "AC10"},
    {".dgn", "a MicroStation drawing", "save it as DXF"},
    {".skp .3dm .blend .max .rvt .ifc .step .stp .iges .igs", "a modelling program's own file",
     viaMesh},
    {".e57 .rcp .rcs", "a scanner's point cloud", "export it as LAS or LAZ", "ASTM-E57"},
    {".jp2 .ecw .sid .img .dem .hgt .bil .flt .adf .vrt .nc", "a GIS raster of a rarer kind",
     "save it as GeoTIFF, with QGIS for one"},
    {".gml .tab .mif .gdb .fgb .osm", "GIS data of a rarer kind",
     "save it as a GeoPackage, with QGIS for one"},
    {".shx .dbf .prj", "one part of a shapefile", "open the .shp file beside it"},
    {".fit .tcx", "a sports watch's recording", "export it as GPX"},
    {".xls .ods .numbers", "a spreadsheet of a rarer kind", "save it as xlsx or CSV"},
    {".pdf", "a PDF document", "ask for the drawing as DXF, or save the page as a PNG plan image",
     "%PDF-"},
    {".zip .7z .rar .gz", "an archive", "unpack it, and open the file inside", "PK\x03\x04"},
});

bool hasExtension(const UnreadFormat& format, std::string_view extension) {
    return std::ranges::count(splitWords(format.extensions), extension) != 0;
}

} // namespace

void refuseUnreadFormat(std::string_view extension, std::string_view bytes) {
    const auto* format = std::ranges::find_if(
        unreadFormats, [&](const UnreadFormat& each) { return hasExtension(each, extension); });
    if (format == unreadFormats.end()) {
        // A point's name may start as a signature does, but a list has it in a cell of its own.
        const bool isList =
            bytes.substr(0, bytes.find('\n')).find_first_of(",;\t") < bytes.size() &&
            bytes.find('\0') == std::string_view::npos && !bytes.starts_with("JB,");
        format = std::ranges::find_if(unreadFormats, [&](const UnreadFormat& each) {
            return !isList && !each.signature.empty() && bytes.starts_with(each.signature);
        });
    }
    if (format != unreadFormats.end()) {
        throw Error("it is {}, which cannot be opened here; {}", format->name, format->wayRound);
    }
}

} // namespace camelback

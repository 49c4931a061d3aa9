#include "core/io/mesh/mesh_screening.h"

#include "core/io/text/numbers.h"
#include "core/io/text/strings.h"
#include "core/math/error.h"

#include <algorithm>

namespace camelback {
namespace {

/// A line for each triangle, for its corners with their normals and texture places, and to spare.
constexpr std::size_t mostObjLines = 11 * mostMeshTriangles;

void screenObj(std::string_view text) {
    if (countOf('\n', text) > mostObjLines) {
        throw Error("it has more than the {} lines that can be read", mostObjLines);
    }
    if (text.find('f') == std::string_view::npos) {
        refuseForNoTriangles();
    }
    std::size_t faces = 0;
    while (!text.empty()) {
        if (takeLine(text).starts_with("f ")) {
            checkTriangleCount(++faces);
        }
    }
}

/// The count that a PLY header gives for an element, such as "face"; 0 if it has none.
double plyCountOf(std::string_view element, std::string_view header) {
    constexpr std::string_view gaps = " \t\r\n";
    for (auto word = takeWord(header, gaps); !word.empty(); word = takeWord(header, gaps)) {
        if (word == "element" && takeWord(header, gaps) == element) {
            return parsePlainNumber(takeWord(header, gaps)).value_or(0.0);
        }
    }
    return 0.0;
}

void screenPly(std::string_view bytes) {
    constexpr std::size_t longestHeader = 1U << 16U;
    const std::size_t end = bytes.substr(0, longestHeader).find("end_header");
    if (end == std::string_view::npos) {
        return;
    }
    const std::string_view header = bytes.substr(0, end);
    const double faces = plyCountOf("face", header);
    if (faces <= 0.0 && plyCountOf("tristrips", header) <= 0.0) {
        refuseForNoTriangles();
    }
    const double atLeast = std::max({faces, plyCountOf("vertex", header) / 3.0, 0.0});
    checkTriangleCount(static_cast<std::size_t>(std::min(atLeast, mostMeshTriangles + 1.0)));
}

/// Binary STL is a header and then records of one size. Text takes more bytes for a triangle.
void screenStl(std::string_view bytes) {
    constexpr std::size_t headerSize = 84;
    constexpr std::size_t recordSize = 50;
    if (bytes.size() > headerSize && !bytes.starts_with("solid")) {
        checkTriangleCount((bytes.size() - headerSize) / recordSize);
    }
}

} // namespace

void checkTriangleCount(std::size_t count) {
    if (count > mostMeshTriangles) {
        throw Error("it has more than the {} triangles that can be read", mostMeshTriangles);
    }
}

void refuseForNoTriangles() {
    throw Error("it holds no triangles");
}

void screenMeshFile(std::string_view bytes, std::string_view extension) {
    if (bytes.empty()) {
        throw Error("it is empty");
    }
    if (extension == ".obj") {
        screenObj(bytes);
    } else if (extension == ".ply") {
        screenPly(bytes);
    } else if (extension == ".stl") {
        screenStl(bytes);
    }
}

} // namespace camelback

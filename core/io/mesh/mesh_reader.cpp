#include "core/io/mesh/mesh_reader.h"

#include "core/io/files.h"
#include "core/io/mesh/mesh_screening.h"
#include "core/io/reader/reader_process.h"
#include "core/io/text/decode.h"
#include "core/io/unread_formats.h"

#include <algorithm>
#include <utility>

namespace camelback {

bool isMeshFile(const std::filesystem::path& path) {
    return std::ranges::count(meshExtensions, extensionOf(path)) != 0;
}

ImportedMesh readMeshFile(const std::filesystem::path& path, const Progress& progress) {
    constexpr std::size_t largestMeshFile = 128U << 20U;
    std::string bytes = readFile(path, largestMeshFile);
    return namingFile(path, [&] {
        if (!isMeshFile(path)) {
            refuseUnreadFormat(extensionOf(path), bytes);
            throw Error("it is not a GLB, glTF, OBJ, STL, PLY, FBX, Collada or 3DS mesh");
        }
        screenMeshFile(std::exchange(bytes, {}), extensionOf(path));
        // The reader opens the file itself, to find those beside it.
        return ReaderProcess(progress).ask(ReadMesh{pathForReader(path)});
    });
}

} // namespace camelback

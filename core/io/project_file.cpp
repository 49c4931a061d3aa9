#include "core/io/project_file.h"

#include "core/io/files.h"
#include "core/io/text/decode.h"
#include "core/math/error.h"
#include "core/project/project_json.h"

namespace camelback {
namespace {

constexpr std::size_t largestProjectFile = std::size_t{256} << 20U;

} // namespace

Project loadProject(const std::filesystem::path& path) {
    std::string bytes = readFile(path, largestProjectFile);
    try {
        return projectFromJson(decodeText(std::move(bytes)));
    } catch (const Error& error) {
        throw Error("cannot open {}: {}", path.string(), error.what());
    }
}

void saveProject(const Project& project, const std::filesystem::path& path) {
    const std::string text = projectToJson(project);
    if (text.size() > largestProjectFile) {
        throw Error("cannot write {}: the project is over {} MB, and could not be opened again; "
                    "remove some imported terrain, meshes or images",
                    path.string(), largestProjectFile >> 20U);
    }
    writeFileAtomically(path, text);
}

} // namespace camelback

#include "core/io/project_file.h"

#include "core/io/files.h"
#include "core/io/text/decode.h"
#include "core/io/text/strings.h"
#include "core/io/utf8_paths.h"
#include "core/math/error.h"
#include "core/project/project_json.h"

namespace camelback {
namespace {

constexpr std::size_t largestProjectFile = std::size_t{256} << 20U;

/// Spares whoever opens a table or a drawing the JSON parser's account of it.
void checkOpensLikeAProject(std::string_view text) {
    const std::string_view content = trimmed(text);
    if (content.empty()) {
        throw Error("it is empty");
    }
    if (!content.starts_with('{')) {
        throw Error(
            "it is not a Camelback project; a track or a site in another format must be imported");
    }
}

/// A project can outgrow what a file may hold, and must not then replace one that opens.
void checkOpensAgain(std::string_view text) {
    if (text.size() > largestProjectFile) {
        throw Error("it is over {} MB; remove some imported terrain, meshes or images",
                    largestProjectFile >> 20U);
    }
    projectFromJson(text);
}

} // namespace

Project loadProject(const std::filesystem::path& path) {
    std::string bytes = readFile(path, largestProjectFile);
    try {
        const std::string text = decodeText(std::move(bytes));
        checkOpensLikeAProject(text);
        return projectFromJson(text);
    } catch (const Error& error) {
        throw Error("cannot open {}: {}", utf8Of(path), error.what());
    }
}

void saveProject(const Project& project, const std::filesystem::path& path) {
    const std::string text = projectToJson(project);
    try {
        checkOpensAgain(text);
    } catch (const Error& error) {
        throw Error("cannot write {}, as it could not be opened again: {}", utf8Of(path),
                    error.what());
    }
    writeFileAtomically(path, text);
}

} // namespace camelback

#include "tests/support/test_files.h"

#include <cerrno>
#include <cstdlib>
#include <fstream>
#include <sstream>
#include <system_error>

namespace camelback {

std::filesystem::path sourcePath(std::string_view relative) {
    return std::filesystem::path(CAMELBACK_SOURCE_DIR) / relative;
}

std::string sourceText(std::string_view relative) {
    std::ifstream file;
    file.exceptions(std::ios::failbit);
    file.open(sourcePath(relative));
    std::ostringstream text;
    text << file.rdbuf();
    return text.str();
}

std::optional<std::filesystem::path> outsideFile(std::string_view relative) {
    const char* const chosen = std::getenv("CAMELBACK_OUTSIDE_DATA");
    const std::filesystem::path folder = chosen != nullptr ? chosen : sourcePath("../shared/data");
    return exists(folder / relative) ? std::optional(folder / relative) : std::nullopt;
}

ScratchFolder::ScratchFolder() {
    std::string pattern = std::filesystem::temp_directory_path() / "camelback-test-XXXXXX";
    if (::mkdtemp(pattern.data()) == nullptr) {
        throw std::system_error(errno, std::generic_category(), pattern);
    }
    m_path = pattern;
}

ScratchFolder::~ScratchFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(m_path, ignored);
}

} // namespace camelback

#include "core/io/maps/system_file.h"

#include "core/io/text/decode.h"
#include "core/io/text/strings.h"

namespace camelback {

std::string systemBeside(const std::filesystem::path& path) {
    constexpr std::size_t largestSystemFile = 1U << 20U;
    for (const char* extension : {".prj", ".PRJ"}) {
        const std::filesystem::path beside =
            std::filesystem::path(path).replace_extension(extension);
        if (std::error_code ignored; std::filesystem::is_regular_file(beside, ignored)) {
            return std::string(trimmed(readTextFile(beside, largestSystemFile)));
        }
    }
    return {};
}

} // namespace camelback

#include "core/io/analysis/limits_file.h"

#include "core/io/files.h"
#include "core/io/text/decode.h"
#include "core/project/limits_json.h"

namespace camelback {

Limits loadLimits(const std::filesystem::path& path) {
    constexpr std::size_t largestLimitsFile = 1U << 20U;
    const std::string text = readTextFile(path, largestLimitsFile);
    return namingFile(path, [&] { return limitsFromJson(text); });
}

void saveLimits(const Limits& limits, const std::filesystem::path& path) {
    writeFileAtomically(path, limitsToJson(limits));
}

} // namespace camelback

#include "app/cli/generator_options.h"

#include "core/math/parallel.h"
#include "core/math/random.h"

#include <charconv>
#include <limits>

namespace camelback {

std::uint64_t parseSeed(std::string_view option, std::string_view text) {
    std::uint64_t seed = 0;
    const char* const end = text.data() + text.size();
    const auto [stop, error] = std::from_chars(text.data(), end, seed);
    if (error != std::errc{} || stop != end) {
        throw UsageError("{} takes whole numbers from 0 up, not \"{}\"", option, text);
    }
    return seed;
}

int seedSetting(std::uint64_t typed) {
    constexpr std::uint64_t largest = std::numeric_limits<int>::max();
    return static_cast<int>(typed <= largest ? typed : mixSeed(typed, 0) & largest);
}

Option threadsOption() {
    return {"--threads", "N", "At most this many (default: every core); the ride is the same"};
}

void withThreadsOption(const Arguments& arguments, const std::function<void()>& work) {
    constexpr Range threadCounts{1.0, 4096.0};
    constexpr int everyCore = 0;
    withThreads(arguments.integer("--threads", threadCounts).value_or(everyCore), work);
}

} // namespace camelback

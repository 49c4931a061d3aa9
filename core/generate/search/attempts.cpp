#include "core/generate/search/attempts.h"

namespace camelback {
namespace {

constexpr int leastAttempts = 2;
constexpr int mostAttempts = 60;
constexpr double attemptsToFullPatience = 4.0;

} // namespace

bool keepTrying(const SearchRecord& record, const std::function<bool(const Attempt&)>& isDone,
                long candidateBudget) {
    for (int i = 0; i < mostAttempts && (i < leastAttempts || record.candidates < candidateBudget);
         ++i) {
        if (isDone({i, std::min(i / attemptsToFullPatience, 1.0)})) {
            return true;
        }
    }
    return false;
}

} // namespace camelback

#include "core/generate/search/attempts.h"

namespace camelback {
namespace {

/// This many candidates take two cores about two seconds. A count, unlike a clock, gives the same
/// answer on every machine.
constexpr long candidateBudget = 400'000;
constexpr int leastAttempts = 2;
constexpr int mostAttempts = 60;
constexpr double attemptsToFullPatience = 4.0;

} // namespace

bool keepTrying(const SearchRecord& record, const std::function<bool(const Attempt&)>& succeeds) {
    for (int i = 0; i < mostAttempts && (i < leastAttempts || record.candidates < candidateBudget);
         ++i) {
        if (succeeds({i, std::min(i / attemptsToFullPatience, 1.0)})) {
            return true;
        }
    }
    return false;
}

} // namespace camelback

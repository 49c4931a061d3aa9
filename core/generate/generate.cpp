#include "core/generate/generate.h"

#include "core/generate/refusal/diagnosis.h"

#include <deque>

namespace camelback {
namespace {

/// Candidates for trying one remedy, and for a whole refusal with the search that failed.
constexpr long trialBudget = 45'000;
constexpr long refusalBudget = usualCandidateBudget + 4 * trialBudget;
/// An order is harder to meet the longer it is, so each of its first elements earns more.
constexpr long budgetAnElement = 50'000;
constexpr long mostBudgetedElements = 10;
/// No more remedies than this are looked at, of which most need no search.
constexpr int mostRemedies = 60;

/// The first remedy with which the seed gives a ride. One that fails is diagnosed in its turn.
std::optional<Remedy> firstThatWorks(const Diagnosis& diagnosis, long budget,
                                     const Progress& progress) {
    std::deque<Remedy> waiting(diagnosis.remedies.begin(), diagnosis.remedies.end());
    std::vector<std::vector<SettingAdvice>> seen(1);
    while (!waiting.empty() && budget > 0 && seen.size() <= mostRemedies) {
        Remedy remedy = std::move(waiting.front());
        waiting.pop_front();
        if (std::ranges::find(seen, remedy.advice()) != seen.end()) {
            continue;
        }
        seen.push_back(remedy.advice());
        if (const std::optional<Diagnosis> next = impossibilityOf(remedy)) {
            waiting.insert(waiting.begin(), next->remedies.begin(), next->remedies.end());
            continue;
        }
        const CircuitSearch trial =
            searchCircuit(remedy.brief(), trialBudget, {progress.isCancelled});
        if (trial.layout) {
            return remedy;
        }
        budget -= trial.record.candidates;
        std::ranges::copy(diagnosisOf(remedy, trial).remedies, std::back_inserter(waiting));
    }
    return std::nullopt;
}

[[noreturn]] void refuse(const Diagnosis& diagnosis, CircuitSearch failed,
                         const Progress& progress) {
    const long budget = std::max(refusalBudget - failed.record.candidates, 2 * trialBudget);
    if (const std::optional<Remedy> remedy = firstThatWorks(diagnosis, budget, progress)) {
        throw Refusal(fmt::format("{}: {}, which was tried and gives a ride", diagnosis.cause,
                                  remedy->inWords()),
                      remedy->advice(), std::move(failed.nearest));
    }
    throw Refusal(
        fmt::format("{}, and no small change of the settings was found to help; {}",
                    diagnosis.cause,
                    diagnosis.hint.empty() ? "start again from a preset" : diagnosis.hint),
        {}, std::move(failed.nearest));
}

} // namespace

Layout generate(const Brief& asked, const Progress& progress, KeepRejected keepRejected) {
    const Remedy unchanged(asked);
    if (const std::optional<Diagnosis> impossibility = impossibilityOf(unchanged)) {
        refuse(*impossibility, {}, progress);
    }
    const long listed = std::min(std::ssize(asked.layout.elements.order), mostBudgetedElements);
    CircuitSearch search = searchCircuit(asked, usualCandidateBudget + listed * budgetAnElement,
                                         progress, keepRejected);
    if (!search.layout) {
        const Diagnosis diagnosis = diagnosisOf(unchanged, search);
        refuse(diagnosis, std::move(search), progress);
    }
    return *std::move(search.layout);
}

} // namespace camelback

#include "core/safety/merge_findings.h"

#include <algorithm>
#include <tuple>

namespace camelback {
namespace {

/// Findings of one kind may merge. Those for a seat differ in wording only by how long a force was
/// held; the others name what is in the way.
auto kindOf(const Finding& finding) {
    const std::string_view subject = finding.seat ? std::string_view() : finding.message;
    return std::tuple(finding.rule, finding.severity, finding.running, subject);
}

void absorb(Finding& kept, Finding other) {
    const Range span{kept.span.from, std::max(kept.span.to, other.span.to)};
    if (gravityOf(other) > gravityOf(kept)) {
        kept = std::move(other);
    }
    kept.span = span;
}

/// Whether `other` already tells the designer what `finding` would.
bool isCoveredBy(const Finding& finding, const Finding& other) {
    const auto rank = [](const Finding& one) {
        return std::pair(one.severity, one.running == Running::AsSet);
    };
    return other.rule == finding.rule && rank(other) > rank(finding) &&
           other.span.from <= finding.span.to && finding.span.from <= other.span.to;
}

} // namespace

Findings merged(Findings findings) {
    std::ranges::stable_sort(findings, {}, [](const Finding& finding) {
        return std::pair(kindOf(finding), finding.span.from);
    });
    Findings joined;
    for (Finding& finding : findings) {
        if (!joined.empty() && kindOf(joined.back()) == kindOf(finding) &&
            finding.span.from <= joined.back().span.to + adjoiningGap) {
            absorb(joined.back(), std::move(finding));
        } else {
            joined.push_back(std::move(finding));
        }
    }
    Findings kept;
    for (const Finding& finding : joined) {
        if (std::ranges::none_of(
                joined, [&](const Finding& other) { return isCoveredBy(finding, other); })) {
            kept.push_back(finding);
        }
    }
    std::ranges::stable_sort(kept, {}, &Finding::place);
    return kept;
}

} // namespace camelback

#include "core/structure/structure_findings.h"

#include <fmt/core.h>

namespace camelback {
namespace {

std::string_view failureOf(const MemberUse& use) {
    if (use.highest() == use.fatigue) {
        return "would crack from fatigue";
    }
    return use.highest() == use.stress ? "is overstressed" : "would buckle";
}

} // namespace

Findings checkStructure(const Structure& structure, Severity severity) {
    Findings findings;
    if (!structure.analysis) {
        return findings;
    }
    const auto add = [&](Range span, double use, std::string message) {
        findings.push_back({.rule = Rule::Structure,
                            .severity = severity,
                            .span = span,
                            .place = span.from,
                            .value = use,
                            .limit = 1.0,
                            .message = std::move(message)});
    };
    for (const SteelPart& part : structure.analysis->frame.parts) {
        if (part.use.highest() > 1.0) {
            const std::string subject =
                part.place ? "Support " + supportName(part.place->support) : "The track";
            add(part.span, part.use.highest(), fmt::format("{} {}", subject, failureOf(part.use)));
        }
    }
    if (const double factor = structure.analysis->bucklingFactor; factor < 1.0) {
        add({}, 1.0 / factor, "The whole frame would buckle under its own weight");
    }
    return findings;
}

} // namespace camelback

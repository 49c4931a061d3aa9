#include "core/scene/scenery_findings.h"

#include "core/safety/check_solids.h"
#include "core/scene/queue/room_blocks.h"

namespace camelback {

Findings checkSupports(const RideSpace& space, const Supports& supports) {
    Solid solid{"A support"};
    for (const Support& support : supports.all) {
        for (const Member& member : support.members) {
            solid.capsules.push_back(member.shape);
        }
        for (const Footer& footer : support.footers) {
            solid.boxes.push_back(footer.box());
        }
    }
    Findings findings = checkSolids(space.envelope(), {&solid, 1}, Rule::SupportClearance);
    const double lap = space.path().length();
    for (const Range& span : supports.overlongSpans) {
        const double from = wrap(span.from, lap);
        findings.push_back({.rule = Rule::SupportClearance,
                            .severity = Severity::Warning,
                            .span = {from, from + span.size()},
                            .place = wrap(span.middle(), lap),
                            .value = span.size(),
                            .limit = space.design().longestSpan,
                            .unit = Unit::Metres,
                            .message = "The free span between supports is too long"});
    }
    const auto warnAt = [&](double distance, std::string message) {
        findings.push_back({.rule = Rule::SupportClearance,
                            .severity = Severity::Warning,
                            .span = {distance, distance},
                            .place = distance,
                            .message = std::move(message)});
    };
    for (const double distance : supports.unbuilt) {
        warnAt(distance, "No support fits where one is locked");
    }
    for (const Support& support : supports.all) {
        if (support.passesThroughRock) {
            warnAt(support.distance, "No support fits here without passing through rock");
        }
    }
    return findings;
}

Findings checkBuildings(const RideSpace& space, const Ground& ground, const Station* station,
                        const QueueHouse* queueHouse, const Park& park) {
    std::vector<Solid> solids;
    if (station != nullptr) {
        solids.push_back({.name = "The station", .boxes = boxesOf(station->blocks)});
    }
    for (std::size_t room = 0; queueHouse != nullptr && room < queueHouse->rooms.size(); ++room) {
        solids.push_back(
            {.name = "The queue house", .boxes = boxesOf(blocksOfRoom(*queueHouse, room, ground))});
    }
    for (const House& house : park.houses) {
        solids.push_back({.name = "A house", .boxes = {house.box()}});
    }
    return checkSolids(space.envelope(), solids, Rule::BuildingClearance);
}

} // namespace camelback

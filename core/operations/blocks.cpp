#include "core/operations/blocks.h"

#include <utility>

namespace camelback {
namespace {

/// A rise of fewer metres than this after a launch is no hill.
constexpr double leastHill = 1.0;
constexpr double hillSearchStep = 1.0;

/// The crest of the first hill after `distance`, or `distance` if there is none.
double crestAfter(const TrackPath& path, double distance) {
    double lowest = path.at(distance).position.y;
    for (int step = 1; step * hillSearchStep < path.length(); ++step) {
        const TrackPoint point = path.at(distance + step * hillSearchStep);
        lowest = std::min(lowest, point.position.y);
        if (point.frame.front.y < 0.0 && point.position.y > lowest + leastHill) {
            return distance + step * hillSearchStep;
        }
    }
    return distance;
}

class BlockFinder {
public:
    BlockFinder(const Ride& ride, const Drives& drives)
        : m_ride(ride), m_rails(*ride.rails), m_zones(ride.path().track().zones),
          m_half(0.5 * ride.train.length()), m_run(drives.run()) {}

    std::vector<BlockSection> find() const {
        const BlockSection station = stationBlock();
        const double leavesStation = station.clear - m_rails.length();
        std::vector<BlockSection> blocks{station};
        if (!swingsOver({m_run.from - m_half, leavesStation})) {
            for (const BlockSection& block : candidatesFromTheLast()) {
                if (block.clear <= blocks.back().stand.rail && block.stand.rail >= leavesStation &&
                    !swingsOver({block.entry, block.clear})) {
                    blocks.push_back(block);
                }
            }
        }
        std::ranges::reverse(blocks);

        const double lap = m_ride.path().length();
        double from = station.span.to - lap;
        for (BlockSection& block : blocks) {
            const double length = block.span.to - from;
            block.span.from = wrap(std::exchange(from, block.span.to), lap);
            block.span.to = block.span.from + length;
        }
        return blocks;
    }

    BlockSection stationBlock() const {
        const auto station = std::ranges::find(m_zones, ZoneKind::Station, &Zone::kind);
        const double lap = m_rails.length();
        const double end =
            std::max(m_rails.railAt(station->span.to) + lap, m_run.to + m_half + standingMargin);
        return {{0.0, m_rails.distanceAt(end)},
                {static_cast<std::size_t>(station - m_zones.begin()), m_run.to},
                m_rails.railAt(station->span.from) + lap - m_half,
                end + m_half};
    }

private:
    /// The zone's span along the rails, as the train meets it after dispatch.
    Range railsOf(const Zone& zone) const {
        const Range rails{m_rails.railAt(zone.span.from), m_rails.railAt(zone.span.to)};
        const double shift = rails.from < m_run.from ? m_rails.length() : 0.0;
        return {rails.from + shift, rails.to + shift};
    }

    std::vector<BlockSection> candidatesFromTheLast() const {
        std::vector<BlockSection> candidates;
        for (std::size_t index = 0; index < m_zones.size(); ++index) {
            if (endsBlock(m_zones[index]) && m_zones[index].kind != ZoneKind::Station) {
                const Range rails = railsOf(m_zones[index]);
                candidates.push_back({{0.0, m_rails.distanceAt(rails.to)},
                                      {index, rails.to - m_half - standingMargin},
                                      rails.from - m_half,
                                      pastLaunchesBefore(rails.to) + m_half});
            }
        }
        std::ranges::sort(candidates, std::greater{},
                          [](const BlockSection& block) { return block.stand.rail; });
        return candidates;
    }

    /// `end`, or beyond: a train may roll back onto a launch until it has cleared the next hill.
    double pastLaunchesBefore(double end) const {
        double past = end;
        for (const Zone& zone : m_zones) {
            const double launchEnd = railsOf(zone).to;
            if (zone.kind == ZoneKind::Launch && launchEnd <= end) {
                const double crest = crestAfter(m_ride.path(), m_rails.distanceAt(launchEnd));
                past = std::max(past, m_rails.railAt(crest));
            }
        }
        return past;
    }

    bool swingsOver(Range rails) const {
        return m_ride.reversals > 0 && std::ranges::any_of(m_ride.states, [&](const auto& state) {
                   return state.speed < 0.0 && rails.contains(state.rail);
               });
    }

    const Ride& m_ride;
    const Rails& m_rails;
    const std::vector<Zone>& m_zones;
    double m_half;
    Range m_run;
};

} // namespace

std::vector<BlockSection> blocksOf(const Ride& ride) {
    const Drives drives(*ride.rails, ride.train);
    if (!drives.endsInStation()) {
        return {};
    }
    const BlockFinder finder(ride, drives);
    if (ride.path().closed()) {
        return finder.find();
    }
    const double start = drives.run().from;
    return {{{0.0, ride.path().length()}, {finder.stationBlock().stand.zone, start}, start, start}};
}

std::string_view titleOf(const BlockSection& block, const Track& track) {
    return titleOf(track.zones[block.stand.zone]);
}

} // namespace camelback

#include "core/scene/coaster/depot.h"

#include "core/scene/coaster/station_layout.h"
#include "core/scene/roofs.h"
#include "core/scene/storeys.h"
#include "core/scene/train/car_parts.h"

namespace camelback {
namespace {

constexpr int mostStorageTracks = 3;
/// Beyond each end of a train: on the transfer track, and in the shed.
constexpr double transferOverrun = 0.5;
constexpr double shedOverrun = 2.4;
/// The transfer track is sought this far from the station, in such steps.
constexpr double depotSearchReach = 90.0;
constexpr double depotSearchStep = 3.0;
/// It may bend this far from a line, and lean or slope by about 5°.
constexpr double mostTransferBend = 0.5;
constexpr double leastTransferUprightness = 0.996;
/// Between the rider envelope and the shed; the wider ones leave room for supports.
constexpr std::array shedGaps{2.0, 4.0, 6.5};
constexpr double storageAisle = 1.2;
constexpr double shedWall = 0.25;
constexpr double shedPitch = 0.3;
constexpr double shedOverhang = 0.5;
constexpr double shedFooting = 0.6;
constexpr double beamDepth = 0.45;
/// The shed keeps this far from the foot of the station's stairs.
constexpr double entranceBerth = 7.0;

/// Lays out one choice of place. Sideways offsets count from the track towards the shed, and
/// heights from the rails.
class DepotPlanner {
public:
    DepotPlanner(const DepotBrief& brief, Range span, double side, double gap, int tracks)
        : m_brief(brief), m_space(brief.space), m_pose(levelled(m_space.line().at(span.middle()))),
          m_side(side), m_half(0.5 * m_space.train().length() + shedOverrun), m_tracks(tracks) {
        const double front = m_space.envelopeSize().halfWidth + gap;
        const double pitch = 2.0 * CarPlan{m_space.train()}.halfWidth() + storageAisle;
        const double depth = m_space.design().depth();
        const bool hung = m_space.train().hung;
        m_across = {front, front + tracks * pitch + storageAisle};
        m_beam = hung ? Range{depth, depth + beamDepth} : Range{-depth - beamDepth, -depth};
        m_room = hung ? Range{deckLevel(m_space.train(), m_space.envelopeSize()), m_beam.to + 0.6}
                      : Range{m_beam.from, m_space.envelopeSize().height + 1.2};
        m_depot.transferSpan = span;
        for (const Vec2& corner :
             cornersOf(PlanBox{{-m_half - shedOverhang, m_across.from - shedOverhang},
                               {m_half + shedOverhang, m_across.to + shedOverhang}})) {
            m_depot.outline.push_back(placeAt(corner.x, corner.y));
        }
    }

    std::optional<Depot> plan() && {
        if (!hasRoom()) {
            return std::nullopt;
        }
        addShed();
        for (int track = 0; track < m_tracks; ++track) {
            addStorageTrack(m_across.from + 0.5 * storageAisle +
                            (track + 0.5) * (m_across.size() - storageAisle) / m_tracks);
        }
        const bool clear = std::ranges::all_of(
            m_depot.blocks, [this](const Block& block) { return m_space.clears(block.box); });
        return clear && addTransferTable() ? std::optional(std::move(m_depot)) : std::nullopt;
    }

private:
    Vec2 placeAt(double along, double across) const {
        return inPlan(placed(m_pose, {along, 0.0, m_side * across}));
    }
    double groundAt(double along, double across) const {
        return m_brief.ground.heightAt(placeAt(along, across)) - m_pose.position.y;
    }

    Box box(Range along, Range heights, Range across) const {
        return boxIn(m_pose, {along.from, heights.from, m_side * across.from},
                     {along.to, heights.to, m_side * across.to});
    }
    void add(Range along, Range heights, Range across, Facing facing) {
        m_depot.blocks.push_back({box(along, heights, across), facing});
    }
    static Range about(double middle, double half) { return {middle - half, middle + half}; }

    bool isFreeAt(double along, double across, double radius) const {
        const Vec2 place = placeAt(along, across);
        const double top = m_pose.position.y + m_room.to + 0.5 * m_across.size() * shedPitch;
        return m_brief.taken.isFree(Claim{place, radius, {allHeights.from, top}}) &&
               (m_brief.boundary.empty() || depthInside(m_brief.boundary, place) > radius);
    }

    /// Whether the shed's ground is free, and lies below its floor.
    bool hasRoom() const {
        constexpr double probeRadius = 0.9;
        const glm::ivec2 steps = glm::ivec2(Vec2(2.0 * m_half, m_across.size()) / probeRadius) + 1;
        for (int row = 0; row <= steps.y; ++row) {
            for (int column = 0; column <= steps.x; ++column) {
                const double along = std::lerp(-m_half, m_half, double(column) / steps.x);
                const double across = std::lerp(m_across.from, m_across.to, double(row) / steps.y);
                if (!isFreeAt(along, across, probeRadius) ||
                    groundAt(along, across) > m_room.from + beamDepth) {
                    return false;
                }
            }
        }
        return depthInside(m_depot.outline, inPlan(m_brief.station.entrance.position)) <
               -entranceBerth;
    }

    /// Closed on three sides, with a row of windows, and open towards the track.
    void addShed() {
        const Facing wall = m_space.design().isTimber() ? Facing::Timber : Facing::Wall;
        const Range length{-m_half, m_half};
        const double foot =
            std::min({groundAt(-m_half, m_across.from), groundAt(m_half, m_across.from),
                      groundAt(-m_half, m_across.to), groundAt(m_half, m_across.to), m_room.from}) -
            shedFooting;
        const Pose floor{placed(m_pose, {0.0, m_room.from, m_side * m_across.middle()}),
                         m_pose.frame};
        append(m_depot.blocks,
               storeysUnder(floor, {m_half, 0.5 * m_across.size()}, m_room.from - foot, wall));
        add(length, m_room, {m_across.to - shedWall, m_across.to}, wall);
        add(length, {m_room.to - 0.5, m_room.to}, {m_across.from - 0.02, m_across.from + shedWall},
            Facing::Livery);
        const Range windows{m_room.to - 1.9, m_room.to - 0.8};
        for (const double end : {-1.0, 1.0}) {
            add(about(end * (m_half - 0.5 * shedWall), 0.5 * shedWall), m_room,
                {m_across.from, m_across.to - shedWall}, wall);
            add(about(end * m_half, 0.03), windows,
                about(m_across.middle(), 0.25 * m_across.size()), Facing::Glass);
        }
        const int bays = std::max(1, static_cast<int>(length.size() / usualStationBay));
        for (int bay = 0; bay < bays; ++bay) {
            add(about(std::lerp(-m_half, m_half, (bay + 0.5) / bays), 0.3 * length.size() / bays),
                windows, about(m_across.to, 0.03), Facing::Glass);
        }
        const Pose eaves{placed(m_pose, {0.0, m_room.to, m_side * m_across.middle()}),
                         m_pose.frame};
        append(
            m_depot.blocks,
            wholeRoof(
                {eaves, {m_half - 0.5 * shedWall, 0.5 * m_across.size()}, shedPitch, shedOverhang},
                wall));
    }

    void addStorageTrack(double across) {
        const Range length = about(0.0, m_half - 2.0 * shedWall);
        const double rail = 0.5 * m_space.gauge();
        const double towardsBeam = m_beam.from > 0.0 ? 1.0 : -1.0;
        const Range spine{towardsBeam * 3.0 * railRadius, towardsBeam * m_space.design().depth()};
        add(length, spine, about(across, 0.2), Facing::Frame);
        for (const double side : {-rail, rail}) {
            add(length, about(0.0, railRadius), about(across + side, railRadius), Facing::Grating);
        }
        const int ties = static_cast<int>(length.size() / usualStationBay) + 1;
        for (int tie = 0; tie < ties; ++tie) {
            add(about(std::lerp(length.from, length.to, (tie + 0.5) / ties), 0.06),
                {towardsBeam * railRadius, spine.from}, about(across, rail), Facing::Frame);
        }
        m_depot.storageTracks.push_back(
            {placed(m_pose, {0.0, 0.0, m_side * across}), m_pose.frame});
    }

    /// Two beams from beyond the track into the shed, each on a pier, with a carriage under the
    /// track.
    bool addTransferTable() {
        constexpr double beamShare =
            0.32; // Of the transfer track's length, each way from its middle.
        const double pier = -m_space.envelopeSize().halfWidth - 0.7;
        for (const double share : {-beamShare, beamShare}) {
            const double along = share * m_depot.transferSpan.size();
            const double distance = m_depot.transferSpan.middle() + along;
            const double rise = m_space.line().at(distance).position.y - m_pose.position.y;
            const Range beam{m_beam.from + rise, m_beam.to + rise};
            const double foot = std::min(groundAt(along, pier), beam.from) - shedFooting;
            const Blocks table{
                {box(about(along, 0.18), beam, {pier - 0.3, m_across.to - shedWall}), Facing::Trim},
                {box(about(along, 0.7), about(beam.middle(), 0.6 * beamDepth),
                     about(0.0, 0.5 * m_space.gauge() + 0.3)),
                 Facing::Livery},
                {box(about(along, 0.22), {foot, beam.from}, about(pier, 0.22)), Facing::Concrete}};
            const bool isInside = m_brief.boundary.empty() ||
                                  depthInside(m_brief.boundary, placeAt(along, pier)) > 0.0;
            if (!isInside || !std::ranges::all_of(table, [&](const Block& block) {
                    return m_space.clears(block.box, distance);
                })) {
                return false;
            }
            append(m_depot.blocks, table);
        }
        return true;
    }

    const DepotBrief& m_brief;
    const RideSpace& m_space;
    Pose m_pose;
    double m_side; ///< 1 if the shed is on the riders' right, else -1.
    double m_half; ///< Of the shed's length.
    int m_tracks;
    Range m_across; ///< The shed's front and back.
    Range m_beam;   ///< The heights of the beams that carry the tracks.
    Range m_room;   ///< The shed's floor and eaves.
    Depot m_depot;
};

bool canTransferAt(const RailLine& line, Range span) {
    if (!line.path().closed() &&
        !(line.whole().contains(span.from) && line.whole().contains(span.to))) {
        return false;
    }
    const Pose middle = levelled(line.at(span.middle()));
    const double hanging = line.hung() ? -1.0 : 1.0;
    return std::ranges::all_of(line.evenRun(span, depotSearchStep).poses, [&](const Pose& pose) {
        return std::abs(dot(pose.position - middle.position, middle.frame.right())) <=
                   mostTransferBend &&
               hanging * pose.frame.up.y >= leastTransferUprightness;
    });
}

/// Nearest the station first, and before it rather than after it.
std::vector<Range> transferSpans(const DepotBrief& brief) {
    const double length = brief.space.train().length() + 2.0 * transferOverrun;
    const Range station = brief.station.span;
    std::vector<Range> spans;
    for (int step = 1; step * depotSearchStep <= depotSearchReach; ++step) {
        const double gap = step * depotSearchStep;
        for (const Range& span : {Range{station.from - gap - length, station.from - gap},
                                  Range{station.to + gap, station.to + gap + length}}) {
            if (canTransferAt(brief.space.line(), span)) {
                spans.push_back(span);
            }
        }
    }
    return spans;
}

std::optional<Depot> depotBeside(const DepotBrief& brief, Range span, int tracks) {
    for (const double gap : shedGaps) {
        for (const double side : {-1.0, 1.0}) {
            if (std::optional<Depot> depot = DepotPlanner(brief, span, side, gap, tracks).plan()) {
                return depot;
            }
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<Depot> planDepot(const DepotBrief& brief) {
    const std::vector<Range> spans = transferSpans(brief);
    for (int tracks = std::clamp(brief.spareTrains, 1, mostStorageTracks); tracks > 0; --tracks) {
        for (const Range& span : spans) {
            if (std::optional<Depot> depot = depotBeside(brief, span, tracks)) {
                return depot;
            }
        }
    }
    return std::nullopt;
}

} // namespace camelback

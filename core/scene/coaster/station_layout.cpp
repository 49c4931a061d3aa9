#include "core/scene/coaster/station_layout.h"

#include "core/scene/coaster/station_dressing.h"
#include "core/scene/models.h"
#include "core/scene/roofs.h"
#include "core/scene/stairs.h"
#include "core/scene/train/car_parts.h"

namespace camelback {
namespace {

constexpr double slabDepth = 0.25;
/// A platform higher than this stands on piers rather than on a wall.
constexpr double highestPlinth = 4.0;
constexpr double roofOverhang = 0.7;
constexpr double stairWidth = 2.2;
constexpr double longestStairs = 25.0;
constexpr double railingHeight = 1.05;
constexpr double railingInset = 0.15;
/// Posts and plinths reach this far below the ground.
constexpr double footingDepth = 0.4;
constexpr double plinthDepth = 0.6;
/// A platform's edge keeps this far from the cars' sides, and from the rails.
constexpr double gapToCars = 0.06;
constexpr double gapToRails = 0.3;
/// The eaves are this far above a hung train's track, or above the envelope of one that sits.
constexpr double eavesOverTrack = 0.5;
constexpr double eavesOverRiders = 0.6;
constexpr double lowestEaves = 3.5;

/// Lays the station out bay by bay. Sideways offsets count towards the boarding platform, and
/// heights from the rails.
class StationPlanner {
public:
    StationPlanner(const RideSpace& space, const Ground& ground, Range span, double side,
                   const StationSize& size)
        : m_space(space), m_ground(ground), m_side(side), m_size(size) {
        const bool hung = space.train().hung;
        const EnvelopeSize& envelope = space.envelopeSize();
        m_station.span = span;
        m_sides = {-envelope.halfWidth - size.leavingWidth,
                   envelope.halfWidth + size.boardingWidth};
        m_railings = {m_sides.from + railingInset, m_sides.to - railingInset};
        m_deck = deckLevel(space.train(), envelope);
        m_edge = hung ? 0.0
                      : std::max(CarPlan{space.train()}.halfWidth() + gapToCars,
                                 0.5 * space.gauge() + gapToRails);
        m_eaves = hung ? space.design().depth() + eavesOverTrack
                       : std::max(envelope.height + eavesOverRiders, lowestEaves);
    }

    Station plan() && {
        const Range span = m_station.span;
        // An odd number of bays puts one in the middle, for the stairs.
        const int bays = static_cast<int>(span.size() / usualStationBay) / 2 * 2 + 1;
        const auto distanceOf = [&](int frame) { return span.from + span.size() * frame / bays; };
        for (int frame = 0; frame <= bays; ++frame) {
            addFrame(distanceOf(frame));
        }
        for (int bay = 0; bay < bays; ++bay) {
            addBay({distanceOf(bay), distanceOf(bay + 1)}, bay == bays / 2);
        }
        for (const double end : {span.from, span.to}) {
            addEnd(levelPose(end));
        }
        addGates();
        addStairs();
        append(
            m_station.blocks,
            stationDressing({m_bays, m_side, m_sides, m_deck, m_eaves, m_size.roofPitch}, m_space));
        return std::move(m_station);
    }

private:
    Pose levelPose(double distance) const { return levelled(m_space.line().at(distance)); }

    Vec3 at(const Pose& pose, double along, double height, double across) const {
        return placed(pose, {along, height, m_side * across});
    }

    double groundUnder(const Pose& pose, double across) const {
        return m_ground.heightAt(inPlan(at(pose, 0.0, 0.0, across))) - pose.position.y;
    }

    bool add(const Box& box, Facing facing, std::optional<double> fixedAt = std::nullopt) {
        const bool clear = m_space.clears(box, fixedAt);
        if (clear) {
            m_station.blocks.push_back({box, facing});
        } else {
            ++m_station.blocksLeftOut;
        }
        return clear;
    }

    Box slab(const Pose& pose, double halfLength, Range heights, Range across) const {
        return boxIn(pose, {-halfLength, heights.from, m_side * across.from},
                     {halfLength, heights.to, m_side * across.to});
    }

    Box post(const Pose& pose, double across, Range heights, double width) const {
        return slab(pose, 0.5 * width, heights, {across - 0.5 * width, across + 0.5 * width});
    }

    double ridgeHeight() const { return m_eaves + 0.5 * m_sides.size() * m_size.roofPitch; }

    /// Two posts and a roof truss, and what holds the track there.
    void addFrame(double distance) {
        const Pose pose = levelPose(distance);
        bool stands = true;
        for (const double across : {m_railings.from, m_railings.to}) {
            const double foot = std::min(groundUnder(pose, across), m_deck) - footingDepth;
            stands = add(post(pose, across, {foot, m_eaves}, 0.26), Facing::Frame) && stands;
            add(boxAlong(at(pose, 0.0, m_eaves - 0.08, across),
                         at(pose, 0.0, ridgeHeight() - 0.14, m_sides.middle()), {0.16, 0.2}),
                Facing::Frame);
        }
        stands = add(slab(pose, 0.1, {m_eaves - 0.24, m_eaves - 0.02}, m_sides), Facing::Frame) &&
                 stands;
        add(post(pose, m_sides.middle(), {m_eaves - 0.1, ridgeHeight() - 0.1}, 0.14),
            Facing::Frame);

        const double spine = m_space.design().spineDrop;
        const bool carries =
            m_space.train().hung
                ? stands &&
                      add(post(pose, 0.0, {spine, m_eaves - 0.1}, 0.18), Facing::Frame, distance)
                : add(slab(pose, 0.25,
                           {std::min(groundUnder(pose, 0.0), -1.0) - footingDepth, -spine},
                           {-0.6, 0.6}),
                      Facing::Concrete, distance);
        if (carries && (m_space.path().closed() || m_space.line().whole().contains(distance))) {
            m_station.bearings.push_back(distance);
        }
    }

    void addBay(Range bay, bool hasStairs) {
        const Pose start = levelPose(bay.from);
        const Pose end = levelPose(bay.to);
        const Pose pose{0.5 * (start.position + end.position),
                        frameFacing(end.position - start.position)};
        // On a curve the bays are lengthened to meet at their outer edge.
        const double half =
            0.5 * std::max(distance(at(start, 0, 0, m_sides.to), at(end, 0, 0, m_sides.to)),
                           distance(at(start, 0, 0, m_sides.from), at(end, 0, 0, m_sides.from)));
        m_bays.push_back({pose, half,
                          std::min(groundUnder(pose, m_sides.from), groundUnder(pose, m_sides.to)) -
                              plinthDepth});
        if (addPlatform(pose, half, {m_edge, m_sides.to})) {
            const double gap = hasStairs ? 0.5 * stairWidth : 0.0;
            addRailing(at(pose, -half, m_deck, m_railings.to),
                       at(pose, -gap, m_deck, m_railings.to), Facing::Frame);
            addRailing(at(pose, gap, m_deck, m_railings.to), at(pose, half, m_deck, m_railings.to),
                       Facing::Frame);
            m_boardingBays.push_back(bay);
        }
        if (addPlatform(pose, half, {m_sides.from, -m_edge})) {
            addRailing(at(pose, -half, m_deck, m_railings.from),
                       at(pose, half, m_deck, m_railings.from), Facing::Frame);
        }
        const bool isEnd = bay.from == m_station.span.from || bay.to >= m_station.span.to - 1e-6;
        const double outward = bay.middle() < m_station.span.middle() ? -1.0 : 1.0;
        const double overhang = isEnd ? 0.5 * roofOverhang : 0.0;
        addRoof({at(pose, outward * overhang, 0.0, 0.0), pose.frame}, half + overhang);

        const Range across{m_sides.from - roofOverhang, m_sides.to + roofOverhang};
        const double reach = half + roofOverhang;
        m_station.outlines.push_back(
            {inPlan(at(pose, -reach, 0, across.from)), inPlan(at(pose, reach, 0, across.from)),
             inPlan(at(pose, reach, 0, across.to)), inPlan(at(pose, -reach, 0, across.to))});
    }

    bool addPlatform(const Pose& pose, double half, Range across) {
        if (!add(slab(pose, half, {m_deck - slabDepth, m_deck}, across), Facing::Paving)) {
            return false;
        }
        const double warningLine =
            std::copysign(m_space.envelopeSize().halfWidth - 0.2, across.middle());
        add(slab(pose, half, {m_deck, m_deck + 0.015}, {warningLine - 0.08, warningLine + 0.08}),
            Facing::Trim);

        const double foot =
            std::min({groundUnder(pose, across.from), groundUnder(pose, across.to), m_deck}) -
            plinthDepth;
        const Range heights{foot, m_deck - slabDepth};
        if (heights.size() > highestPlinth ||
            !add(slab(pose, half, heights, {across.from + 0.12, across.to - 0.12}),
                 Facing::Concrete)) {
            add(post(pose, across.middle(), heights, 0.5), Facing::Concrete);
        }
        return true;
    }

    void addRoof(const Pose& pose, double half) {
        const Vec3 ridge = at(pose, 0.0, ridgeHeight() + 0.05, m_sides.middle());
        for (const double across : {m_sides.from - roofOverhang, m_sides.to + roofOverhang}) {
            const Vec3 eave =
                at(pose, 0.0, m_eaves + 0.05 - roofOverhang * m_size.roofPitch, across);
            if (add(boxAlong(ridge, eave, {2.0 * half, 0.12}, pose.frame.up), Facing::Roof)) {
                const Vec3 along = half * pose.frame.front;
                add(boxAlong(eave - along, eave + along, {0.08, 0.24}), Facing::Frame);
            }
        }
        add(boxAlong(ridge - half * pose.frame.front, ridge + half * pose.frame.front, {0.3, 0.2}),
            Facing::Frame);
    }

    void addRailing(const Vec3& from, const Vec3& to, Facing facing) {
        for (const double height : {0.5 * railingHeight, railingHeight}) {
            add(boxAlong(from + height * worldUp, to + height * worldUp, {0.05, 0.05}), facing);
        }
        for (const Vec3& foot : {from, to}) {
            add(boxAlong(foot, foot + railingHeight * worldUp, {0.06, 0.06}, to - from), facing);
        }
    }

    void addEnd(const Pose& pose) {
        const double clear = m_space.envelopeSize().halfWidth + 0.1;
        addRailing(at(pose, 0.0, m_deck, clear), at(pose, 0.0, m_deck, m_railings.to),
                   Facing::Frame);
        addRailing(at(pose, 0.0, m_deck, -clear), at(pose, 0.0, m_deck, m_railings.from),
                   Facing::Frame);
    }

    /// A lane for each row of the train, where its riders wait.
    void addGates() {
        constexpr double narrowestLane = 0.9;
        constexpr double waitingSpacing = 0.85;
        const Train& train = m_space.train();
        const int lanes =
            std::clamp(static_cast<int>(train.length() / narrowestLane), 1, train.rows());
        const double width = train.length() / lanes;
        const double gate = m_space.envelopeSize().halfWidth + 0.15;
        for (int lane = 0; lane <= lanes; ++lane) {
            const double distance = m_station.span.from + platformOverrun + lane * width;
            if (std::ranges::none_of(m_boardingBays,
                                     [&](Range bay) { return bay.contains(distance); })) {
                continue;
            }
            const Pose pose = levelPose(distance);
            addRailing(at(pose, 0.0, m_deck, gate),
                       at(pose, 0.0, m_deck, gate + 0.47 * m_size.boardingWidth), Facing::Trim);
            for (int place = 0; (place + 1.5) * waitingSpacing < m_size.boardingWidth; ++place) {
                const double back = (place + 0.6) * waitingSpacing;
                m_station.waitingSpots.push_back({at(pose, 0.5 * width, m_deck, gate + back),
                                                  {-m_side * pose.frame.right(), worldUp}});
            }
        }
    }

    void addStairs() {
        const Pose middle = levelPose(m_station.span.middle());
        const Pose head{at(middle, 0.0, m_deck, m_sides.to),
                        {m_side * middle.frame.right(), worldUp}};
        const Stairs stairs = stairsFrom(head, stairWidth, longestStairs, m_ground);
        for (const Block& block : stairs.blocks) {
            add(block.box, block.facing);
        }
        const Vec2 top = inPlan(head.position);
        const Vec2 foot = inPlan(stairs.foot);
        const Vec2 aside = 0.5 * stairWidth * inPlan(middle.frame.front);
        m_station.outlines.push_back({top - aside, top + aside, foot + aside, foot - aside});
        m_station.top = middle.position.y + ridgeHeight();
        m_station.entrance = {stairs.foot, head.frame};
    }

    const RideSpace& m_space;
    const Ground& m_ground;
    double m_side; ///< 1 if the boarding platform is on the riders' right, else -1.
    StationSize m_size;
    Range m_sides;    ///< The outer edges of the two platforms.
    Range m_railings; ///< Where the posts and railings along those edges stand.
    double m_deck = 0.0;
    double m_edge = 0.0; ///< Of each platform, from the track's centre.
    double m_eaves = 0.0;
    std::vector<StationShell::Bay> m_bays;
    std::vector<Range> m_boardingBays;
    Station m_station;
};

} // namespace

double deckLevel(const Train& train, const EnvelopeSize& size) {
    constexpr double underFeet = 0.06;
    constexpr double overRails = 0.14;
    return train.hung ? -size.height - underFeet : overRails;
}

Pose levelled(const Pose& rails) {
    return standingAt(rails.position, headingOf(rails.frame.front));
}

Station layOutStation(const RideSpace& space, const Ground& ground, Range span, double side,
                      const StationSize& size) {
    return StationPlanner(space, ground, span, side, size).plan();
}

} // namespace camelback

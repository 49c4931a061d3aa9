#include "core/scene/coaster/station_dressing.h"

#include "core/scene/roofs.h"
#include "core/scene/storeys.h"

namespace camelback {
namespace {

constexpr double parapetHeight = 1.1;
constexpr double friezeDepth = 0.7;
constexpr double pierHalfWidth = 0.32;
/// Walls stand round the posts and railings, which are this far in from the platforms' edges.
constexpr Range wallInsets{-0.04, 0.32};
/// The end walls leave this much beside the rider envelope.
constexpr double portalGap = 0.5;
constexpr double endWallRelief = 0.16;
constexpr double porchReach = 2.6;
constexpr double towerHalfWidth = 1.35;
constexpr double towerHeight = 3.6; ///< Above the ridge.
constexpr double flagpoleHeight = 3.0;
/// Nothing rises above the ridge unless the air is free of track this far to each side and above,
/// which leaves supports their way over the roof.
constexpr double openSkyReach = 6.0;
constexpr double openSkyHeight = 150.0;

class StationDresser {
public:
    StationDresser(const StationShell& shell, const RideSpace& space)
        : m_shell(shell), m_space(space),
          m_wall(space.design().isTimber() ? Facing::Timber : Facing::Wall) {}

    Blocks dress() && {
        const std::size_t middle = m_shell.bays.size() / 2;
        for (std::size_t index = 0; index < m_shell.bays.size(); ++index) {
            const Bay& bay = m_shell.bays[index];
            if (bay.foot < underside()) {
                addIfClear(
                    storeysUnder(poseIn(bay, underside(), m_shell.walls.middle()),
                                 {bay.halfLength + endWallRelief, 0.5 * m_shell.walls.size()},
                                 underside() - bay.foot, m_wall));
            }
            addIfClear(arcade(
                bay, {m_shell.walls.from + wallInsets.from, m_shell.walls.from + wallInsets.to},
                Opening::Window));
            addIfClear(
                arcade(bay, {m_shell.walls.to - wallInsets.to, m_shell.walls.to - wallInsets.from},
                       index == middle ? Opening::Door : Opening::Window));
            if (index > 0 && index + 1 < m_shell.bays.size() && hasOpenSky(bay)) {
                addIfClear(index == middle ? clockTower(bay) : roofLight(bay));
            }
        }
        addEnd(m_shell.bays.front(), -1.0);
        addEnd(m_shell.bays.back(), 1.0);
        addIfClear(porch(m_shell.bays[middle]));
        addIfClear(booth(m_shell.bays.back()));
        return std::move(m_blocks);
    }

private:
    using Bay = StationShell::Bay;
    enum class Opening { Window, Door };

    void addIfClear(const Blocks& part) {
        if (std::ranges::all_of(part,
                                [this](const Block& block) { return m_space.clears(block.box); })) {
            append(m_blocks, part);
        }
    }

    Block block(const Bay& bay, Range along, Range heights, Range across, Facing facing) const {
        return {boxIn(bay.pose, {along.from, heights.from, m_shell.side * across.from},
                      {along.to, heights.to, m_shell.side * across.to}),
                facing};
    }

    Pose poseIn(const Bay& bay, double height, double across) const {
        return {placed(bay.pose, {0.0, height, m_shell.side * across}), bay.pose.frame};
    }

    static Range widened(Range range, double margin) {
        return {range.from - margin, range.to + margin};
    }
    double ridge() const { return m_shell.eaves + 0.5 * m_shell.walls.size() * m_shell.roofPitch; }

    /// Below the platforms and, for a train that sits on it, the track.
    double underside() const {
        constexpr double gap = 0.25;
        return std::min(m_shell.deck, -m_space.design().depth()) - gap;
    }

    bool hasOpenSky(const Bay& bay) const {
        const Range reach{-openSkyReach, openSkyReach};
        return m_space.clears(block(bay, reach, {ridge(), ridge() + openSkyHeight},
                                    widened(m_shell.walls, openSkyReach), m_wall)
                                  .box);
    }

    /// One bay of a side wall: piers with corbels under a banded frieze.
    Blocks arcade(const Bay& bay, Range wall, Opening opening) const {
        const double half = bay.halfLength;
        const double lintel = m_shell.eaves - friezeDepth;
        Blocks part{block(bay, {-half, half}, {lintel, m_shell.eaves - 0.05}, wall, m_wall),
                    block(bay, {-half, half}, {lintel + 0.15, lintel + 0.4}, widened(wall, 0.03),
                          Facing::Livery)};
        for (const double end : {-1.0, 1.0}) {
            const auto pier = [&](double width) { return Range{end * half, end * (half - width)}; };
            part.push_back(block(bay, pier(pierHalfWidth), {underside(), lintel},
                                 widened(wall, 0.06), m_wall));
            part.push_back(
                block(bay, pier(2.0 * pierHalfWidth), {lintel - 0.25, lintel}, wall, m_wall));
        }
        if (opening == Opening::Window) {
            const double sill = m_shell.deck + parapetHeight;
            part.push_back(block(bay, {-half, half}, {underside(), sill}, wall, m_wall));
            part.push_back(
                block(bay, {-half, half}, {sill, sill + 0.07}, widened(wall, 0.04), Facing::Roof));
        }
        return part;
    }

    /// A gable, and a wall on each side of the train's way in or out.
    void addEnd(const Bay& bay, double end) {
        const Range& walls = m_shell.walls;
        const PitchedRoof roof{poseIn(bay, m_shell.eaves, walls.middle()),
                               {bay.halfLength + 0.12, 0.5 * walls.size()},
                               m_shell.roofPitch};
        addIfClear(gableOf(roof, end, m_wall));
        const Range along{end * (bay.halfLength - 0.2), end * (bay.halfLength + endWallRelief)};
        const double portal = m_space.envelopeSize().halfWidth + portalGap;
        for (const Range& across : {Range{walls.from, -portal}, Range{portal, walls.to}}) {
            if (across.size() > 0.0) {
                const double lintel = m_shell.eaves - friezeDepth;
                addIfClear(
                    {block(bay, along, {underside(), m_shell.eaves}, across, m_wall),
                     block(bay,
                           widened({std::min(along.from, along.to), std::max(along.from, along.to)},
                                   0.03),
                           {lintel + 0.15, lintel + 0.4}, across, Facing::Livery)});
            }
        }
    }

    /// A gabled hood over the head of the stairs, with a sign board.
    Blocks porch(const Bay& bay) const {
        constexpr double porchPitch = 0.6;
        constexpr double intoRoof = 3.2;
        const double wall = m_shell.walls.to;
        const double outer = wall + porchReach;
        const Pose eaves{poseIn(bay, m_shell.eaves, wall + 0.5 * (porchReach - intoRoof)).position,
                         {m_shell.side * bay.pose.frame.right(), worldUp}};
        const PitchedRoof roof{
            eaves, {0.5 * (porchReach + intoRoof), bay.halfLength}, porchPitch, 0.25};
        Blocks part = slopesOf(roof);
        append(part, gableOf(roof, 1.0, m_wall));
        const Range sign{m_shell.eaves - friezeDepth, m_shell.eaves};
        part.push_back(block(bay, {-bay.halfLength, bay.halfLength}, sign,
                             {outer - 0.1, outer + 0.1}, Facing::Livery));
        part.push_back(block(bay, {-0.7 * bay.halfLength, 0.7 * bay.halfLength},
                             widened(sign, -0.22), {outer, outer + 0.14}, Facing::Trim));
        for (const double end : {-1.0, 1.0}) {
            const double x = end * (bay.halfLength - 0.15);
            part.push_back(
                {boxAlong(placed(poseIn(bay, sign.from - 1.4, wall), {x, 0.0, 0.0}),
                          placed(poseIn(bay, sign.from, outer), {x, 0.0, 0.0}), {0.14, 0.14}),
                 Facing::Frame});
        }
        return part;
    }

    /// Where the operator stands, at the front of the leaving platform.
    Blocks booth(const Bay& bay) const {
        constexpr double narrowestBooth = 0.9;
        const Range across{m_shell.walls.from + wallInsets.to,
                           -m_space.envelopeSize().halfWidth - 0.3};
        if (across.size() < narrowestBooth) {
            return {};
        }
        const Range along{bay.halfLength - 2.2, bay.halfLength - 0.3};
        const double floor = m_shell.deck;
        return {block(bay, along, {floor, floor + 1.1}, across, Facing::Livery),
                block(bay, widened(along, -0.04), {floor + 1.1, floor + 2.1},
                      widened(across, -0.04), Facing::Glass),
                block(bay, widened(along, 0.08), {floor + 2.1, floor + 2.25}, widened(across, 0.08),
                      Facing::Trim)};
    }

    Blocks roofLight(const Bay& bay) const {
        constexpr double halfWidth = 1.1;
        const double top = ridge() + 0.5;
        const double centre = m_shell.walls.middle();
        Blocks part = wholeRoof(
            {poseIn(bay, top, centre), {bay.halfLength - 0.3, halfWidth}, m_shell.roofPitch, 0.3},
            m_wall);
        part.push_back(block(bay, {0.3 - bay.halfLength, bay.halfLength - 0.3},
                             {ridge() - halfWidth * m_shell.roofPitch, top},
                             {centre - halfWidth, centre + halfWidth}, Facing::Glass));
        return part;
    }

    Blocks clockTower(const Bay& bay) const {
        constexpr double spirePitch = 1.1;
        const double top = ridge() + towerHeight;
        const Pose head = poseIn(bay, top, m_shell.walls.middle());
        const Range along{-towerHalfWidth, towerHalfWidth};
        const Range across{m_shell.walls.middle() - towerHalfWidth,
                           m_shell.walls.middle() + towerHalfWidth};
        Blocks part{
            block(bay, along, {ridge() - towerHalfWidth * m_shell.roofPitch, top}, across, m_wall),
            block(bay, widened(along, 0.05), {top - 2.55, top - 2.3}, widened(across, 0.05),
                  Facing::Livery)};
        for (const Vec3& front : {head.frame.front, head.frame.right()}) {
            append(part,
                   wholeRoof(
                       {{head.position, {front, worldUp}}, Vec2(towerHalfWidth), spirePitch, 0.25},
                       m_wall));
            append(part, clockFaces({head.position - 1.1 * worldUp, {front, worldUp}}));
        }
        const double mast = spirePitch * towerHalfWidth + flagpoleHeight;
        part.push_back({boxIn(head, {-0.04, 0.0, -0.04}, {0.04, mast, 0.04}), Facing::Grating});
        part.push_back(
            {boxIn(head, {0.04, mast - 1.0, -0.01}, {1.7, mast - 0.05, 0.01}), Facing::Trim});
        return part;
    }

    /// A dial and its hands, which pass right through the tower to show on two of its sides.
    static Blocks clockFaces(const Pose& centre) {
        constexpr int dialPlates = 3; // Squares, turned against each other, make a rosette.
        constexpr double dialHalfWidth = 0.58;
        const auto turned = [&centre](double angle) {
            return Pose{centre.position, rolled(centre.frame, angle)};
        };
        Blocks part;
        for (int plate = 0; plate < dialPlates; ++plate) {
            const Vec3 corner(towerHalfWidth + 0.04, dialHalfWidth, dialHalfWidth);
            part.push_back(
                {boxIn(turned(0.5 * pi * plate / dialPlates), -corner, corner), Facing::Trim});
        }
        const double through = towerHalfWidth + 0.08;
        part.push_back(
            {boxIn(centre, {-through, -0.05, -0.04}, {through, 0.55, 0.04}), Facing::Glass});
        part.push_back({boxIn(turned(0.6 * pi), {-through, -0.05, -0.04}, {through, 0.38, 0.04}),
                        Facing::Glass});
        return part;
    }

    const StationShell& m_shell;
    const RideSpace& m_space;
    Facing m_wall;
    Blocks m_blocks;
};

} // namespace

Blocks stationDressing(const StationShell& shell, const RideSpace& space) {
    return StationDresser(shell, space).dress();
}

} // namespace camelback

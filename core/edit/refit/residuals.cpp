#include "core/edit/refit/residuals.h"

#include "core/edit/refit/spot_measures.h"
#include "core/edit/spans.h"
#include "core/math/head.h"

namespace camelback {
namespace {

/// What a spot keeps to: vertical g, lateral g, roll rate and stretch.
constexpr std::size_t keptCount = 4;

/// For each of those, the miss that costs 1 if it lasts a second; then the same for how fast the
/// miss changes, which keeps a bend smooth.
struct Tolerances {
    std::array<double, keptCount> miss;
    std::array<double, keptCount> change;
};

constexpr Tolerances tolerancesOf(Hold hold) {
    switch (hold) {
    case Hold::Usual:
        return {{0.06, 0.05, radians(6.0), 0.08}, {0.2, 0.15, radians(20.0), 0.12}};
    case Hold::Exact:
        return {{0.003, 0.003, radians(0.3), 0.003}, {0.1, 0.1, radians(10.0), 0.05}};
    case Hold::Supple:
        return {{0.2, 0.12, radians(15.0), 0.2}, {0.5, 0.3, radians(45.0), 0.25}};
    case Hold::Free:
        return {{0.8, 0.25, radians(50.0), 1.0}, {1.5, 0.6, radians(80.0), 0.4}};
    case Hold::Rigid:
        break;
    }
    return {{0.03, 0.03, radians(1.0), 0.003}, {0.2, 0.2, radians(5.0), 0.3}};
}

/// Forces say little of the shape where the train is slow, so there it is held as if the train had
/// this much head; and a drive as if it had the second.
constexpr double steadyingHead = 3.0;
constexpr double rigidHead = 20.0;
/// Radians by which a drive may turn, and any track may roll.
constexpr double rigidTurn = 0.001;
constexpr double tolerableRoll = radians(15.0);
/// The stretch of a telescoping straight, and the radius from which track counts as straight.
constexpr double telescopingStretch = 0.5;
constexpr double straightRadius = 3000.0;
/// Metres of head that the energy balance may miss by in a second; that a drive may be out by on
/// the way; and where it lets go of the train.
constexpr double energyLeak = 0.003;
constexpr double headOnADrive = 2.0;
constexpr double headOffADrive = 0.01;
/// Makes the equations solvable even where nothing else bears on an unknown.
constexpr double faintestPull = 1e-6;

/// Beyond these sizes the cost of a residual only rises in proportion (Huber's loss). So a goal
/// pulls with no more than a certain force, and a limit can always push back harder.
constexpr double fullPull = 8.0;
constexpr double fullPush = 40.0;
constexpr double unboundedForce = std::numeric_limits<double>::infinity();
/// A wish may miss by this many times as much as a demand.
constexpr double wishSlack = 20.0;

/// A residual that ties distant pieces together has a part in each.
template <typename Number>
using Parts = std::vector<std::pair<std::size_t, Number>>;

struct CostSum {
    double cost = 0.0;

    void add(std::size_t /*piece*/, double value, Sides sides = Sides::Both,
             double fullForce = unboundedForce) {
        const double size = sides == Sides::Both ? std::abs(value) : std::max(value, 0.0);
        cost += size > fullForce ? fullForce * (2.0 * size - fullForce) : square(size);
    }
    void add(double value, const Parts<double>& /*parts*/, Sides sides, double fullForce) {
        add(0, value, sides, fullForce);
    }
    void pull(std::size_t /*unknown*/, double stiffness, double value) {
        cost += stiffness * square(value);
    }
};

struct Linearisation {
    BandedLeastSquares problem;

    static ResidualPart partOf(std::size_t piece, const Sloped& number, double scale) {
        return {static_cast<Eigen::Index>(piece * unknownsPerCoefficient),
                scale * number.derivatives()};
    }
    static double scaleOf(double value, Sides sides, double fullForce) {
        const double size = sides == Sides::Both ? std::abs(value) : value;
        return size > fullForce ? std::sqrt(fullForce / size) : 1.0;
    }

    void add(std::size_t piece, const Sloped& number, Sides sides = Sides::Both,
             double fullForce = unboundedForce) {
        const double scale = scaleOf(number.value(), sides, fullForce);
        problem.add(scale * number.value(), partOf(piece, number, scale), sides);
    }
    void add(double value, const Parts<Sloped>& parts, Sides sides, double fullForce) {
        const double scale = scaleOf(value, sides, fullForce);
        std::vector<ResidualPart> scaled;
        scaled.reserve(parts.size());
        for (const auto& [piece, number] : parts) {
            scaled.push_back(partOf(piece, number, scale));
        }
        problem.add(scale * value, std::move(scaled), sides);
    }
    void pull(std::size_t unknown, double stiffness, double value) {
        problem.pull(static_cast<Eigen::Index>(unknown), stiffness, -value);
    }
};

/// Works out every residual, as a `double` for a `CostSum` or `Sloped` for a `Linearisation`.
template <typename Number>
class ResidualWalk {
public:
    ResidualWalk(const Residuals& residuals, const BentTrack& bent)
        : m_basis(residuals.basis), m_calibration(residuals.calibration), m_aims(residuals.aims),
          m_bent(bent) {}

    template <typename Sink>
    void feed(Sink& sink) const {
        for (std::size_t piece = 0; piece < m_basis.lattice.pieceCount(); ++piece) {
            feedPiece(sink, piece);
        }
        for (const SpotGoal& goal : m_aims.goals) {
            feedGoal(sink, goal);
        }
        for (const Contact& contact : m_bent.contacts) {
            feedContact(sink, contact);
        }
        feedPulls(sink);
    }

    /// The goal's quantity, in a part for each piece that it depends on.
    Parts<Number> quantityOf(const SpotGoal& goal) const {
        if (goal.quantity == Quantity::Length) {
            return addedLengths();
        }
        const std::size_t piece = m_basis.lattice.pieceOf(goal.spot);
        const Motion at = motionAt(goal.spot, piece);
        return {{piece, localQuantity(goal.quantity, at)}};
    }

private:
    using Motion = SpotMotion<Number>;
    using Misses = std::array<Number, keptCount>;

    Motion motionAt(std::size_t spot, std::size_t piece) const {
        return {m_basis, m_bent, m_calibration, spot, piece};
    }

    template <typename Sink>
    void feedPiece(Sink& sink, std::size_t piece) const {
        const std::size_t first = 2 * piece;
        const std::array motions{motionAt(first, piece), motionAt(first + 1, piece),
                                 motionAt(first + 2, piece)};
        const std::array misses{missesAt(motions[0]), missesAt(motions[1]), missesAt(motions[2])};
        const std::array losses{lossAt(motions[0]), lossAt(motions[1]), lossAt(motions[2])};
        for (std::size_t slot = 0; slot < 2; ++slot) {
            const Motion& here = motions[slot];
            const Motion& next = motions[slot + 1];
            feedMisses(sink, piece, first + slot, misses[slot], misses[slot + 1]);
            feedEnergy(sink, piece, here, next, losses[slot] + losses[slot + 1]);
            feedCeilings(sink, piece, here, next);
            if (m_aims.spots[first + slot].hold == Hold::Rigid) {
                feedDirection(sink, piece, here);
            }
        }
        if (first + 3 == m_basis.spots.size()) {
            feedCeilings(sink, piece, motions[2], motions[2]);
        }
    }

    Misses missesAt(const Motion& at) const {
        using std::log;
        const Spot& spot = m_basis.spots[at.index()];
        const SpotAim& aim = m_aims.spots[at.index()];
        const Number head = at.movingHead(aim.row);
        const double oldHead = spot.movingHead(aim.row);
        const bool keepsTime = aim.hold != Hold::Rigid && aim.hold != Hold::Free;
        double steadying =
            keepsTime && aim.hold != Hold::Exact ? excessOver(steadyingHead, oldHead) : 0.0;
        steadying = aim.hold == Hold::Rigid ? rigidHead : steadying;

        Number stretch = log(at.pace / spot.pace) - aim.stretch;
        if (keepsTime) {
            stretch -= 0.5 * log((head + steadying) / (oldHead + steadying));
        }
        const Vec3& bend = spot.point.curvature;
        const Frame& frame = spot.point.frame;
        return {at.verticalG(head) - aim.verticalG +
                    2.0 * steadying * (at.bendUp - dot(bend, frame.up)),
                at.lateralG(head) - aim.lateralG +
                    2.0 * steadying * (at.bendRight - dot(bend, frame.right())),
                at.rollRate(head) - aim.rollRate, stretch};
    }

    template <typename Sink>
    void feedMisses(Sink& sink, std::size_t piece, std::size_t index, const Misses& here,
                    const Misses& next) const {
        const Spot& spot = m_basis.spots[index];
        const SpotAim& aim = m_aims.spots[index];
        const SpotAim& nextAim = m_aims.spots[index + 1];
        Tolerances tolerances = tolerancesOf(aim.hold);
        if (aim.telescopes) {
            tolerances.miss.back() =
                telescopingStretch / std::hypot(1.0, straightRadius * length(spot.point.curvature));
        }
        // Where a join meets other track their aims differ, and it is the forces that must not
        // jump.
        std::array<double, keptCount> jumps{};
        if (aim.hold == Hold::Free || nextAim.hold == Hold::Free) {
            tolerances.change = tolerancesOf(Hold::Free).change;
            jumps = {nextAim.verticalG - aim.verticalG, nextAim.lateralG - aim.lateralG,
                     nextAim.rollRate - aim.rollRate, 0.0};
        }
        const double lasting = std::sqrt(spot.duration);
        const double passing = 1.0 / std::sqrt(m_basis.spots[index + 1].time - spot.time);
        for (std::size_t kept = 0; kept < keptCount; ++kept) {
            sink.add(piece, here[kept] * (lasting / tolerances.miss[kept]));
            sink.add(piece,
                     (next[kept] - here[kept] + jumps[kept]) * (passing / tolerances.change[kept]));
        }
    }

    /// How much more head is lost in a unit of the parameter than before.
    Number lossAt(const Motion& at) const {
        using std::sqrt;
        const Spot& spot = m_basis.spots[at.index()];
        const Train& train = m_basis.setting.train;
        // Rounds off the wheel load where it passes through zero.
        constexpr double softLoad = 0.3;
        const auto loss = [&]<typename Each>(const Each& verticalG, const Each& lateralG,
                                             const Each& head) -> Each {
            const Each load = sqrt(verticalG * verticalG + lateralG * lateralG + square(softLoad));
            return train.rollingFriction * load + 2.0 * train.dragPerMass() * head;
        };
        const Number head = at.movingHead(RowChoice::Middle);
        const double oldHead = spot.movingHead(RowChoice::Middle);
        return at.pace * loss(at.verticalG(head), at.lateralG(head), head) -
               spot.pace * loss(spot.verticalG, spot.lateralG, oldHead);
    }

    /// Coasting, the train's energy changes only by its losses. On a drive it has the drive's
    /// speed.
    template <typename Sink>
    void feedEnergy(Sink& sink, std::size_t piece, const Motion& here, const Motion& next,
                    const Number& losses) const {
        const Spot& spot = m_basis.spots[here.index()];
        const Spot& nextSpot = m_basis.spots[next.index()];
        if (!nextSpot.driven) {
            const double step = nextSpot.parameter - spot.parameter;
            sink.add(piece, (next.energy - here.energy + 0.5 * step * losses) /
                                (energyLeak * std::sqrt(nextSpot.time - spot.time)));
        }
        if (spot.driven || here.index() == 0) {
            const Number gained = here.energy - (here.height - spot.point.position.y);
            sink.add(piece, (gained - headAddedAt(spot)) /
                                (nextSpot.driven ? headOnADrive : headOffADrive));
        }
    }

    double headAddedAt(const Spot& spot) const {
        for (std::size_t index = 0; index < m_aims.zones.size(); ++index) {
            // A drive acts until the last car has left it.
            const Zone& zone = m_basis.path.track().zones[index];
            const Range reach{zone.span.from, zone.span.to + m_basis.setting.train.length()};
            if (m_aims.zones[index].speed != zone.speed &&
                covers(m_basis.path, reach, spot.distance)) {
                return headOf(m_aims.zones[index].speed) - headOf(zone.speed);
            }
        }
        return 0.0;
    }

    template <typename Sink>
    void feedDirection(Sink& sink, std::size_t piece, const Motion& at) const {
        const Spot& spot = m_basis.spots[at.index()];
        const Frame& frame = spot.point.frame;
        const double weight = std::sqrt(spot.duration) / rigidTurn;
        sink.add(piece, at.facing(frame.up) * weight);
        sink.add(piece, at.facing(frame.right()) * weight);
        sink.add(piece,
                 at.figure(dot(at.bent().point.frame.up, frame.right()), {.roll = 1.0}) * weight);
    }

    template <typename Sink>
    void feedCeilings(Sink& sink, std::size_t piece, const Motion& here, const Motion& next) const {
        const Measures& ceilings = m_aims.spots[here.index()].ceilings;
        for (const MeasureInfo& info : measureInfos) {
            const double ceiling = ceilings[info.measure];
            const double measured = here.bent().measured[info.measure];
            if (measured < ceiling - info.watch || info.measure == Measure::Track) {
                continue;
            }
            Number measure(measured);
            if constexpr (std::is_same_v<Number, Sloped>) {
                measure = measureAt(info.measure, m_basis, here, next);
            }
            sink.add(piece, (measure - ceiling) / info.grain, Sides::Above, fullPush);
        }
    }

    template <typename Sink>
    void feedContact(Sink& sink, const Contact& contact) const {
        const MeasureInfo& info = infoOf(Measure::Track);
        double ceiling = noCeiling;
        for (const Contact::End& end : contact.ends) {
            ceiling = std::min(ceiling, m_aims.spots[end.point].ceilings[Measure::Track]);
        }
        if (-contact.gap.metres < ceiling - info.watch) {
            return;
        }
        Parts<Number> parts;
        Vec3 closing = -contact.gap.gradient / info.grain;
        for (const auto& [point, share] : contact.ends) {
            const std::size_t piece = m_basis.lattice.pieceOf(point);
            parts.emplace_back(piece, motionAt(point, piece).room({0.0, (1.0 - share) * closing}) +
                                          motionAt(point + 1, piece).room({0.0, share * closing}));
            closing = -closing;
        }
        sink.add((-contact.gap.metres - ceiling) / info.grain, parts, Sides::Above, fullPush);
    }

    Number localQuantity(Quantity quantity, const Motion& at) const {
        switch (quantity) {
        case Quantity::Height:
            return at.height;
        case Quantity::Clearance:
            return at.room(at.bent().ground);
        case Quantity::Slope:
            return at.slope;
        case Quantity::HighestG:
            return measureAt(Measure::HighestG, m_basis, at, at);
        case Quantity::LowestG:
            return -measureAt(Measure::LowestG, m_basis, at, at);
        default:
            return at.verticalG(at.movingHead(m_aims.spots[at.index()].row));
        }
    }

    /// By Simpson's rule.
    Parts<Number> addedLengths() const {
        constexpr std::array shares{1.0 / 3.0, 4.0 / 3.0, 1.0 / 3.0};
        Parts<Number> parts;
        for (std::size_t piece = 0; piece < m_basis.lattice.pieceCount(); ++piece) {
            const std::span spots = std::span(m_basis.spots).subspan(2 * piece, shares.size());
            const double step = spots[1].parameter - spots[0].parameter;
            Number added(0.0);
            for (std::size_t slot = 0; slot < shares.size(); ++slot) {
                added += shares[slot] * step *
                         (motionAt(2 * piece + slot, piece).pace - spots[slot].pace);
            }
            parts.emplace_back(piece, added);
        }
        return parts;
    }

    template <typename Sink>
    void feedGoal(Sink& sink, const SpotGoal& goal) const {
        const double grain =
            grainOf(goal.quantity) * (goal.firmness == Firmness::Wish ? wishSlack : 1.0);
        Parts<Number> parts = quantityOf(goal);
        double miss = -goal.value / grain;
        for (auto& [piece, number] : parts) {
            number /= grain;
            miss += valueOf(number);
        }
        sink.add(miss, parts, Sides::Both, fullPull);
    }

    /// Draws each coefficient back to where it started, for the time that it stands for.
    template <typename Sink>
    void feedPulls(Sink& sink) const {
        const std::size_t last = m_basis.spots.size() - 1;
        for (std::size_t index = 0; index < m_basis.lattice.coefficientCount(); ++index) {
            const std::size_t spot = std::min(2 * std::max<std::size_t>(index, 2) - 4, last);
            const double duration = 2.0 * m_basis.spots[spot].duration;
            const double mobility = m_aims.spots[spot].mobility;
            const double move = duration / square(mobility);
            const double roll = std::min(duration / square(tolerableRoll), move / square(0.05));
            std::size_t unknown = index * unknownsPerCoefficient;
            for (const double stiffness : {move, move, move, roll, faintestPull}) {
                sink.pull(unknown, stiffness, m_bent.unknowns[unknown]);
                ++unknown;
            }
        }
    }

    const RefitBasis& m_basis;
    const Calibration& m_calibration;
    const Aims& m_aims;
    const BentTrack& m_bent;
};

} // namespace

double Residuals::costOf(const BentTrack& bent) const {
    CostSum sum;
    ResidualWalk<double>(*this, bent).feed(sum);
    return sum.cost;
}

std::vector<double> Residuals::stepFrom(const BentTrack& bent) const {
    Linearisation linear{BandedLeastSquares(std::ssize(bent.unknowns))};
    ResidualWalk<Sloped>(*this, bent).feed(linear);
    const Eigen::VectorXd step = linear.problem.solve();
    return {step.begin(), step.end()};
}

double Residuals::reached(const SpotGoal& goal, const BentTrack& bent) const {
    double sum = 0.0;
    for (const auto& [piece, part] : ResidualWalk<double>(*this, bent).quantityOf(goal)) {
        sum += part;
    }
    return sum;
}

} // namespace camelback

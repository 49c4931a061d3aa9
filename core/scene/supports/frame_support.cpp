#include "core/scene/supports/frame_support.h"

namespace camelback {
namespace {

/// Above these heights a column needs a second leg: under level track, and under a side load.
constexpr double tallestSingleColumn = 11.0;
constexpr double tallestSideLoadedColumn = 4.0;
/// The sine of the bank from which the track counts as pushing sideways.
constexpr double sideLoadBank = 0.25;
/// How far a leg moves out for each metre of fall: a raking leg, and each leg of an A-frame.
constexpr double rakeLean = 0.36;
constexpr double straddleLean = 0.13;
constexpr double bracingStorey = 11.0;
/// Under track lower than this the column runs straight into the spine.
constexpr double lowestNeckHeight = 1.6;
/// Track whose bank has a smaller sine than this pushes neither way.
constexpr double nearlyLevel = 0.05;
/// An arm reaches this far beyond the rider envelope, and falls by this for each metre.
constexpr double gapPastRiders = 0.55;
constexpr double armDroop = 0.25;
/// The radii of a raking leg and of a brace, as shares of the column's.
constexpr double rakeThinning = 0.85;
constexpr double braceThinning = 0.45;

double columnRadiusFor(double height, Construction construction) {
    return construction == Construction::Timber ? std::min(0.17 + 0.002 * height, 0.28)
                                                : std::min(0.21 + 0.0062 * height, 0.6);
}

/// The connector's length beyond the track's underside.
double standOffFor(Attitude attitude) {
    switch (attitude) {
    case Attitude::Upright:
        return 0.55;
    case Attitude::Steep:
        return 1.3;
    case Attitude::Sideways:
    case Attitude::Overhead:
        break;
    }
    return 0.8;
}

/// One way to the ground: out along `direction` by `reach`, then down, leaning further that way.
struct WayDown {
    Vec2 direction;
    double reach = 0.0;
    double lean = 0.0;
};

class FrameDesigner {
public:
    explicit FrameDesigner(const SupportSite& site)
        : m_site(site), m_rails(site.space.line().at(site.distance)),
          m_attitude(attitudeOf(m_rails)) {
        const TrackDesign& design = site.space.design();
        const Vec3 out = -m_rails.frame.up;
        m_spine = m_rails.position + design.spineDrop * out;
        m_height = m_spine.y - site.ground.heightAt(inPlan(m_spine));
        m_radius = columnRadiusFor(std::max(m_height, 0.0), design.construction);
        const bool isPedestal = m_height < lowestNeckHeight && out.y < 0.0;
        m_neck =
            m_spine + (design.spineRadius + (isPedestal ? -0.02 : standOffFor(m_attitude))) * out;

        const Vec3 level = m_attitude == Attitude::Steep ? m_rails.frame.right()
                                                         : cross(m_rails.frame.front, worldUp);
        m_aside = inPlan(headingVector(headingOf(level)));
        m_sideLoad = dot(inPlan(out), m_aside);
        // The way that the track pushes or, if it is level, the same side all along.
        m_aside *= m_sideLoad < -nearlyLevel ? -1.0 : 1.0;
    }

    std::optional<Support> design(Contortion contortion) const {
        const TrackDesign& track = m_site.space.design();
        const Capsule connector{m_spine, m_neck,
                                std::min(0.8 * m_radius, std::max(track.spineRadius * 0.85, 0.15))};
        if (!m_site.admits(connector)) {
            return std::nullopt;
        }
        Support support{.attitude = m_attitude, .members = {{connector, MemberRole::Connector}}};
        if (m_attitude == Attitude::Upright && !isSideLoaded() && m_height > tallestSingleColumn &&
            addStraddle(support)) {
            return support;
        }
        for (const WayDown& way : waysDown(contortion)) {
            if (const std::optional<Leg> leg = addWayDown(support, way)) {
                addFurtherLegs(support, way, *leg);
                return support;
            }
        }
        return std::nullopt;
    }

private:
    bool isSideLoaded() const { return std::abs(m_sideLoad) > sideLoadBank; }

    /// The plainest first.
    std::vector<WayDown> waysDown(Contortion contortion) const {
        const double past = m_site.space.envelopeSize().halfWidth + m_radius + gapPastRiders;
        std::vector<WayDown> ways{{m_aside}, {m_aside, 0.0, straddleLean}};
        if (contortion == Contortion::Plain) {
            if (m_rails.frame.up.y < 0.0) {
                ways.insert(ways.end(), {{m_aside, past}, {-m_aside, past}});
            }
            return ways;
        }
        const Vec2 along = rightOf(m_aside);
        const std::array<Vec2, 8> directions{m_aside,
                                             -m_aside,
                                             along,
                                             -along,
                                             normalize(m_aside + along),
                                             normalize(m_aside - along),
                                             normalize(along - m_aside),
                                             normalize(-m_aside - along)};
        const std::array<Vec2, 10> reachesAndLeans{{{0.0, 0.2},
                                                    {past, 0.0},
                                                    {0.0, 0.4},
                                                    {past, 0.15},
                                                    {past + 2.0, 0.0},
                                                    {past, 0.35},
                                                    {past + 2.0, 0.25},
                                                    {past + 5.0, 0.0},
                                                    {past + 5.0, 0.3},
                                                    {past + 9.0, 0.1}}};
        for (const Vec2& shape : reachesAndLeans) {
            for (const Vec2& direction : directions) {
                ways.push_back({direction, shape.x, shape.y});
            }
        }
        return ways;
    }

    std::optional<Leg> addWayDown(Support& support, const WayDown& way) const {
        // An arm slopes down from under the track, but must stay level to pass over riders.
        const double droop = m_rails.frame.up.y > 0.0 ? armDroop : 0.0;
        const Vec3 knee = m_neck + way.reach * atHeight(way.direction, -droop);
        const Capsule arm{knee, m_neck, m_radius};
        if (way.reach > 0.0 && !m_site.admits(arm)) {
            return std::nullopt;
        }
        std::optional<Leg> leg = m_site.legFrom(knee, way.lean * way.direction, m_radius);
        if (leg) {
            addLeg(support, *leg);
            if (way.reach > 0.0) {
                support.members.push_back({arm, MemberRole::Column});
            }
        }
        return leg;
    }

    /// An A-frame: two legs that lean equally.
    bool addStraddle(Support& support) const {
        const auto left = m_site.legFrom(m_neck, -straddleLean * m_aside, m_radius);
        const auto right =
            left ? m_site.legFrom(m_neck, straddleLean * m_aside, m_radius) : std::nullopt;
        if (right) {
            addLeg(support, *left);
            addLeg(support, *right);
            addBracing(support, left->column, right->column);
        }
        return right.has_value();
    }

    /// An arm is balanced by its mirror image, making a portal. Tall or pushed columns are raked.
    void addFurtherLegs(Support& support, const WayDown& way, const Leg& first) const {
        const WayDown mirrored{-way.direction, way.reach, way.lean};
        const bool wantsPortal = way.reach > 0.0 && !m_site.space.train().hung;
        if (const auto second = wantsPortal ? addWayDown(support, mirrored) : std::nullopt) {
            addRake(support, way, first.column, tallestSingleColumn);
            addRake(support, mirrored, second->column, tallestSingleColumn);
            return;
        }
        const bool isPushed =
            isSideLoaded() || way.reach > 0.0 || way.lean > 0.0 || m_attitude == Attitude::Steep;
        addRake(support, way, first.column,
                isPushed ? tallestSideLoadedColumn : tallestSingleColumn);
    }

    void addRake(Support& support, const WayDown& way, const Capsule& column,
                 double tallestAlone) const {
        const double height = column.to.y - column.from.y;
        if (height < tallestAlone) {
            return;
        }
        const Vec3 joint = pointAtHeight(column, column.to.y - std::min(0.12 * height, 1.5));
        const double spread = height > 2.0 * bracingStorey ? 0.7 * rakeLean : rakeLean;
        const Vec2 along = rightOf(way.direction);
        for (const Vec2& direction : {way.direction, -way.direction, along, -along}) {
            const Vec2 lean = way.lean * way.direction + spread * direction;
            if (const auto rake = m_site.legFrom(joint, lean, rakeThinning * m_radius)) {
                addLeg(support, *rake);
                addBracing(support, column, rake->column);
                return;
            }
        }
    }

    /// Rungs between two legs, and a diagonal from each rung to the next.
    void addBracing(Support& support, const Capsule& first, const Capsule& second) const {
        const Range heights{std::max(first.from.y, second.from.y),
                            std::min(first.to.y, second.to.y)};
        const int storeys = static_cast<int>(std::lround(heights.size() / bracingStorey));
        const auto brace = [&](const Vec3& from, const Vec3& to) {
            if (const Capsule tube{from, to, braceThinning * m_radius}; m_site.admits(tube)) {
                support.members.push_back({tube, MemberRole::Brace});
            }
        };
        for (int storey = 1; storey < storeys; ++storey) {
            const double level = heights.from + heights.size() * storey / storeys;
            brace(pointAtHeight(first, level), pointAtHeight(second, level));
            if (storey > 1) {
                const bool odd = storey % 2 == 1;
                brace(pointAtHeight(odd ? first : second, level),
                      pointAtHeight(odd ? second : first, level - heights.size() / storeys));
            }
        }
    }

    const SupportSite& m_site;
    Pose m_rails;
    Attitude m_attitude;
    Vec3 m_spine;
    Vec3 m_neck;  ///< Where the connector ends.
    Vec2 m_aside; ///< Level and across the track.
    double m_height = 0.0;
    double m_radius = 0.0;
    double m_sideLoad = 0.0;
};

} // namespace

std::optional<Support> frameSupport(const SupportSite& site, Contortion contortion) {
    return FrameDesigner(site).design(contortion);
}

} // namespace camelback

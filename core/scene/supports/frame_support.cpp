#include "core/scene/supports/frame_support.h"

#include <array>

namespace camelback {
namespace {

/// How far a leg moves out for each metre of fall: each leg of an A-frame, a raking leg, and the
/// flatter rake that suits low track.
constexpr double straddleLean = 0.14;
constexpr double rakeLean = 0.36;
constexpr double tallRakeLean = 0.25;
constexpr double lowRakeLean = 0.8;
/// Legs count as low below the first height, and as tall above the second.
constexpr Range middlingHeights{13.0, 22.0};
constexpr double bracingStorey = 10.0;
/// Under track lower than this the column runs straight into the spine.
constexpr double lowestNeckHeight = 1.6;
constexpr double pedestalStandOff = -0.02;
/// A push whose level part is a smaller share of it than this leans no way.
constexpr double nearlyPlumb = 0.15;
/// A push whose cosine with the level across the track is less than this acts along the track.
constexpr double mostlyAcross = 0.7;
/// An arm reaches this far beyond the rider envelope, and falls by this for each metre.
constexpr double gapPastRiders = 0.55;
constexpr double armDroop = 0.25;
/// The share of that reach which is enough beside banked track.
constexpr double shortReachShare = 0.55;
/// The radius of a brace before it is sized, as a share of the column's.
constexpr double braceThinning = 0.45;
/// So many ways down are worked out in all their variants.
constexpr int mostWaysDown = 3;
/// A neighbour's column is leant on from this far away, if it carries track this far along.
constexpr Range hostReach{1.5, 8.0};
constexpr double otherTrackGap = 30.0;

/// The room to plan for. Sizing may take more where there is more.
double columnRadiusFor(double height, Construction construction) {
    return construction == Construction::Timber ? std::min(0.17 + 0.002 * height, 0.28)
                                                : std::min(0.3 + 0.004 * height, 0.6);
}

/// The connector's length beyond the track's underside. It is a cantilever, so it is kept short.
double standOffFor(Attitude attitude) {
    return attitude == Attitude::Upright ? 0.55 : 0.8;
}

/// One way to the ground: out along `direction` by `reach`, then down, leaning further that way.
struct WayDown {
    Vec2 direction;
    double reach = 0.0;
    double lean = 0.0;
};

/// A support with one leg so far.
struct OneLegged {
    Support support;
    WayDown way;
    Capsule column;

    double height() const { return column.to.y - column.from.y; }
};

bool hasRoomFor(const Support& support, const Footer& footer) {
    return std::ranges::all_of(support.footers, [&](const Footer& other) {
        return distance(other.centre, footer.centre) > other.radius + footer.radius;
    });
}

class FrameDesigner {
public:
    FrameDesigner(const SupportSite& site, const Vec3& push)
        : m_site(site), m_rails(site.space.line().at(site.distance)),
          m_push(unitOr(push, -worldUp)) {
        const TrackDesign& design = site.space.design();
        const Attitude attitude = attitudeOf(m_rails);
        const Vec3 out = -m_rails.frame.up;
        const Vec3 spine = spineAt(site.space, site.distance);
        const double height = site.heightOf(spine);
        m_radius = columnRadiusFor(std::max(height, 0.0), design.construction);
        const bool isPedestal = height < lowestNeckHeight && out.y < 0.0;
        m_neck =
            spine +
            (design.spineRadius + (isPedestal ? pedestalStandOff : standOffFor(attitude))) * out;
        const Capsule connector{
            spine, m_neck, std::min(0.8 * m_radius, std::max(design.spineRadius * 0.85, 0.15))};
        m_bare = {site.distance, attitude, {{connector, MemberRole::Connector}}};

        const Vec3 level = attitude == Attitude::Steep ? m_rails.frame.right()
                                                       : cross(m_rails.frame.front, worldUp);
        m_aside = inPlan(headingVector(headingOf(level)));
        // The way that the track is pushed or, if that is neither, the same side all along.
        m_aside *= dot(inPlan(m_push), m_aside) < -nearlyPlumb ? -1.0 : 1.0;
        m_thrust = length(inPlan(m_push)) > nearlyPlumb ? normalize(inPlan(m_push)) : m_aside;
    }

    std::vector<Support> design(Contortion contortion) && {
        if (!m_site.admits(m_bare.members.front().shape)) {
            return {};
        }
        int found = 0;
        for (const WayDown& way : waysDown(contortion)) {
            Support support = m_bare;
            if (const std::optional<Capsule> column = addWayDown(support, way)) {
                addVariantsOf({std::move(support), way, *column});
                if (++found == mostWaysDown) {
                    break;
                }
            }
        }
        addBrackets();
        return std::move(m_forms);
    }

private:
    /// The plainest first.
    std::vector<WayDown> waysDown(Contortion contortion) const {
        const double past = m_site.space.envelopeSize().halfWidth + m_radius + gapPastRiders;
        if (contortion == Contortion::Plain) {
            std::vector<WayDown> ways{{m_thrust}, {m_aside, 0.0, straddleLean}};
            if (length(inPlan(m_push)) > nearlyPlumb && m_push.y < -nearlyPlumb) {
                ways.push_back(
                    {m_thrust, 0.0, std::min(length(inPlan(m_push)) / -m_push.y, lowRakeLean)});
            }
            if (m_rails.frame.up.y < 0.0) {
                const double near = shortReachShare * past;
                ways.insert(ways.end(), {{m_aside, near, straddleLean},
                                         {-m_aside, near, straddleLean},
                                         {m_aside, past},
                                         {-m_aside, past}});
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
        std::vector<WayDown> ways;
        for (const Vec2& shape : reachesAndLeans) {
            for (const Vec2& direction : directions) {
                ways.push_back({direction, shape.x, shape.y});
            }
        }
        return ways;
    }

    /// Gives the column, if it fits.
    std::optional<Capsule> addWayDown(Support& support, const WayDown& way) const {
        // An arm slopes down from under the track, but must stay level to pass over riders.
        const double droop = m_rails.frame.up.y > 0.0 ? armDroop : 0.0;
        const Vec3 knee = m_neck + way.reach * atHeight(way.direction, -droop);
        const Capsule arm{knee, m_neck, m_radius};
        if (way.reach > 0.0 && !m_site.admits(arm)) {
            return std::nullopt;
        }
        const std::optional<Capsule> column = addLegFrom(support, knee, way.lean * way.direction);
        if (column && way.reach > 0.0) {
            support.members.push_back({arm, MemberRole::Column});
        }
        return column;
    }

    std::optional<Capsule> addLegFrom(Support& support, const Vec3& head, const Vec2& lean) const {
        const std::optional<Leg> leg = m_site.legFrom(head, lean, m_radius);
        if (!leg || !hasRoomFor(support, leg->footer)) {
            return std::nullopt;
        }
        addLeg(support, *leg);
        return leg->column;
    }

    void addVariantsOf(const OneLegged& first) {
        m_forms.push_back(first.support);
        addMirrored(first);
        if (first.way.reach > 0.0 || first.way.lean == 0.0 || m_forms.size() == 1) {
            addRaked(first, first.height() > middlingHeights.to ? tallRakeLean : rakeLean);
            if (first.height() < middlingHeights.from) {
                addRaked(first, lowRakeLean);
            }
        }
        addTied(first);
    }

    /// A leaning leg and its mirror image make an A-frame; with arms they make a portal.
    void addMirrored(const OneLegged& first) {
        const WayDown& way = first.way;
        Support support = first.support;
        const auto second = addWayDown(support, {-way.direction, way.reach, way.lean});
        if (second && way.reach == 0.0) {
            addWithBracings(support, first.column, *second);
        } else if (second) {
            m_forms.push_back(support);
            if (const auto rake = addRake(support, first, rakeLean)) {
                addWithBracings(support, first.column, *rake);
            }
        }
    }

    std::optional<Capsule> addRake(Support& support, const OneLegged& first, double spread) const {
        const WayDown& way = first.way;
        const Vec2 along = rightOf(way.direction);
        for (const Vec2& direction : {way.direction, -way.direction, along, -along}) {
            const Vec2 lean = way.lean * way.direction + spread * direction;
            if (const auto rake = addLegFrom(support, first.column.to, lean)) {
                return rake;
            }
        }
        return std::nullopt;
    }

    void addRaked(const OneLegged& first, double spread) {
        Support support = first.support;
        const std::optional<Capsule> rake = addRake(support, first, spread);
        if (!rake) {
            return;
        }
        addWithBracings(support, first.column, *rake);
        // Two legs are stiff only in their own plane. A third takes what acts out of it.
        const Vec2 plane = normalize(inPlan(rake->from - first.column.from));
        const bool holdsBothWays =
            std::min(std::abs(dot(plane, m_aside)), std::abs(dot(plane, m_thrust))) > mostlyAcross;
        for (const Vec2& direction : {rightOf(plane), -rightOf(plane)}) {
            if (!holdsBothWays && addLegFrom(support, first.column.to, spread * direction)) {
                return addWithBracings(support, first.column, *rake);
            }
        }
    }

    /// Adds the support as it is and, if it is tall enough, with rungs between two of its legs and
    /// a diagonal from each rung to the next.
    void addWithBracings(const Support& support, const Capsule& first, const Capsule& second) {
        m_forms.push_back(support);
        Support braced = support;
        const Range heights{std::max(first.from.y, second.from.y),
                            std::min(first.to.y, second.to.y)};
        const int storeys = static_cast<int>(std::lround(heights.size() / bracingStorey));
        const auto level = [&](int storey) {
            return heights.from + heights.size() * storey / storeys;
        };
        const auto brace = [&](const Vec3& from, const Vec3& to) {
            if (const Capsule tube{from, to, braceThinning * m_radius}; m_site.admits(tube)) {
                braced.members.push_back({tube, MemberRole::Brace});
            }
        };
        for (int storey = 1; storey < storeys; ++storey) {
            brace(pointAtHeight(first, level(storey)), pointAtHeight(second, level(storey)));
            if (storey > 1) {
                const bool odd = storey % 2 == 1;
                brace(pointAtHeight(odd ? first : second, level(storey)),
                      pointAtHeight(odd ? second : first, level(storey - 1)));
            }
        }
        if (braced.members.size() > support.members.size()) {
            m_forms.push_back(std::move(braced));
        }
    }

    /// Calls `visit(host, column)` for each leg of a self-standing support under other track.
    template <typename Visit>
    void forEachHostColumn(Visit visit) const {
        for (const Support* host : m_site.neighbours) {
            if (host->host || std::abs(host->distance - m_site.distance) < otherTrackGap) {
                continue;
            }
            for (const Member& member : host->members) {
                const Vec3 run = member.shape.to - member.shape.from;
                if (member.role == MemberRole::Column && run.y > length(inPlan(run))) {
                    visit(*host, member.shape);
                }
            }
        }
    }

    /// Adds a strut to `head` from a host's column, as near to `height` as that reaches.
    bool addStrut(Support& support, const Capsule& column, double height, const Vec3& head) const {
        const bool isAtTop = height > column.to.y - hostReach.from;
        const Capsule strut{isAtTop ? column.to : pointAtHeight(column, height), head, m_radius};
        const bool fits = strut.from.y > column.from.y + hostReach.from &&
                          hostReach.contains(distance(inPlan(strut.from), inPlan(head))) &&
                          head.y - strut.from.y < hostReach.to && m_site.admitsJoined(strut);
        if (fits) {
            support.members.push_back({strut, MemberRole::Column});
        }
        return fits;
    }

    /// One leg, which a neighbour's frame steadies in place of a second.
    void addTied(const OneLegged& first) {
        forEachHostColumn([&](const Support& host, const Capsule& column) {
            Support support = first.support;
            if (addStrut(support, column, first.column.to.y, first.column.to)) {
                support.host = host.distance;
                m_forms.push_back(std::move(support));
            }
        });
    }

    /// No leg at all: an arm from a neighbour's column, and a strut beneath it.
    void addBrackets() {
        forEachHostColumn([&](const Support& host, const Capsule& column) {
            const double drop = distance(inPlan(pointAtHeight(column, m_neck.y)), inPlan(m_neck));
            Support support = m_bare;
            if (m_neck.y < column.to.y && drop > hostReach.from &&
                addStrut(support, column, m_neck.y, m_neck) &&
                addStrut(support, column, m_neck.y - drop, m_neck)) {
                support.host = host.distance;
                m_forms.push_back(std::move(support));
            }
        });
    }

    const SupportSite& m_site;
    Pose m_rails;
    Vec3 m_push;
    Support m_bare; ///< With its connector alone.
    Vec3 m_neck;    ///< Where the connector ends.
    Vec2 m_aside;   ///< Level and across the track.
    Vec2 m_thrust;  ///< The way in plan that the train pushes.
    double m_radius = 0.0;
    std::vector<Support> m_forms;
};

} // namespace

std::vector<Support> frameSupports(const SupportSite& site, const Vec3& push,
                                   Contortion contortion) {
    return FrameDesigner(site, push).design(contortion);
}

} // namespace camelback

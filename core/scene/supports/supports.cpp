#include "core/scene/supports/supports.h"

#include "core/physics/seat_forces.h"
#include "core/scene/supports/frame_support.h"
#include "core/scene/supports/timber_bent.h"

#include <numeric>

namespace camelback {
namespace {

/// The share of the load at 1 g that is the track's own weight, and so does not grow with g.
constexpr double deadLoadShare = 0.7;
/// Between the places at which a support is tried.
constexpr double trialStep = 0.7;
/// Keeps rounding from taking a span over the longest.
constexpr double spanSlack = 0.01;
/// A plain support is worth moving this share of a span for.
constexpr double plainShift = 0.25;
/// No span is shortened to less than this share of itself.
constexpr double shortestSpanShare = 0.3;
/// Wooden track is braced lengthwise in one bay out of so many.
constexpr std::size_t baysPerBracedBay = 3;
/// An open track's first and last supports stand this far in from its ends.
constexpr double endInset = 0.4;

/// Above any real coaster. Track higher than this is a mistake, and is reported as unsupported.
constexpr double tallestSupport = 250.0;

/// What a support may give up in order to fit. Each is tried in turn, and includes those before it.
enum class Compromise { None, StandsInRock, Contorted, TouchesOthers };

/// The load on the track summed from its start, in metres of track at 1 g.
class AccumulatedLoad {
public:
    explicit AccumulatedLoad(const Ride& ride)
        : m_lap(ride.path().length()), m_sums(static_cast<std::size_t>(std::ceil(m_lap)) + 1, 1.0),
          m_step(m_lap / static_cast<double>(m_sums.size() - 1)) {
        for (const SeatSample& sample : traceSeat(ride, seatIn(ride.train, RowChoice::Middle))) {
            if (sample.distance >= 0.0 && sample.distance < m_lap) {
                const double g = std::hypot(sample.force.vertical, sample.force.lateral);
                m_sums[stepAt(sample.distance) + 1] = std::lerp(g, 1.0, deadLoadShare);
            }
        }
        m_sums.front() = 0.0;
        std::partial_sum(m_sums.begin(), m_sums.end(), m_sums.begin());
    }

    /// `distance` may lie in any lap.
    double at(double distance) const {
        const double laps = std::floor(distance / m_lap);
        const double within = distance - laps * m_lap;
        const std::size_t step = stepAt(within);
        const double share = within / m_step - static_cast<double>(step);
        return m_step * (laps * m_sums.back() + std::lerp(m_sums[step], m_sums[step + 1], share));
    }

private:
    std::size_t stepAt(double distance) const {
        return std::min(static_cast<std::size_t>(std::max(distance, 0.0) / m_step),
                        m_sums.size() - 2);
    }

    double m_lap;
    std::vector<double> m_sums;
    double m_step;
};

class SupportPlanner {
public:
    SupportPlanner(const SupportBrief& brief, const Progress& progress)
        : m_brief(brief), m_progress(progress), m_design(brief.space.design()), m_load(brief.ride),
          m_standing(brief.ground.park()), m_rock(brief.ground.park()) {
        for (const Polygon& outline : brief.rock) {
            m_rock.add(outline);
        }
    }

    Supports plan() && {
        const TrackPath& path = m_brief.space.path();
        std::vector<double> held = m_brief.bearings;
        const auto holdEnd = [&](double end, Range window) {
            return placeNear(end, window, m_design.usualSpan).value_or(end);
        };
        const double reach = std::min(0.25 * m_design.longestSpan, 0.4 * path.length());
        if (held.empty() || (!path.closed() && held.front() > reach)) {
            held.insert(held.begin(), holdEnd(endInset, {0.0, reach}));
        }
        if (path.closed()) {
            held.push_back(held.front() + path.length());
        } else if (held.back() < path.length() - reach) {
            held.push_back(
                holdEnd(path.length() - endInset, {path.length() - reach, path.length()}));
        }
        for (std::size_t index = 1; index < held.size(); ++index) {
            fill({held[index - 1], held[index]});
        }
        return std::move(m_supports);
    }

private:
    /// Where the next support belongs for the load up to `gap.to` to be shared evenly; none if the
    /// gap needs no more.
    std::optional<double> nextPlace(Range gap) const {
        const double start = m_load.at(gap.from);
        const double load = m_load.at(gap.to) - start;
        const double spans = std::max(std::round(load / (m_design.usualSpan * m_brief.spacing)),
                                      std::ceil(gap.size() / m_design.longestSpan));
        if (spans < 2.0) {
            return std::nullopt;
        }
        constexpr double searchStep = 0.1;
        double place = gap.from;
        while (place - gap.from < m_design.longestSpan - 2.0 * searchStep &&
               m_load.at(place) - start < load / spans) {
            place += searchStep;
        }
        return place;
    }

    void fill(Range gap) {
        while (const std::optional<double> wanted = nextPlace(gap)) {
            m_progress.check();
            const double span = *wanted - gap.from;
            const double last =
                gap.to - std::min(shortestSpanShare * span, 0.5 * (gap.to - *wanted));
            const double farthest = std::min(gap.from + m_design.longestSpan - spanSlack, last);
            std::optional<double> found =
                placeNear(*wanted, {gap.from + shortestSpanShare * span, farthest}, span);
            if (!found && gap.size() > m_design.longestSpan) {
                found = placeNear(farthest, {farthest, last}, span);
                if (const Range free{gap.from, found.value_or(gap.to)};
                    free.size() > m_design.longestSpan) {
                    m_supports.overlongSpans.push_back(free);
                }
            }
            if (!found) {
                return;
            }
            gap.from = *found;
        }
    }

    /// Builds the plainest support that fits near `wanted`, and gives its distance.
    std::optional<double> placeNear(double wanted, Range window, double span) {
        const Range near{std::max(window.from, wanted - plainShift * span),
                         std::min(window.to, wanted + plainShift * span)};
        for (const Compromise compromise : {Compromise::None, Compromise::StandsInRock,
                                            Compromise::Contorted, Compromise::TouchesOthers}) {
            const Range allowed = compromise < Compromise::Contorted ? near : window;
            if (const std::optional<double> found = placeWithin(wanted, allowed, compromise)) {
                return found;
            }
        }
        return std::nullopt;
    }

    std::optional<double> placeWithin(double wanted, Range window, Compromise compromise) {
        const double farthest = std::max(wanted - window.from, window.to - wanted);
        // Tries `wanted`, then further and further to either side of it.
        for (int trial = 1; (trial >> 1) * trialStep <= farthest; ++trial) {
            const double distance =
                wanted + (trial >> 1) * (trial % 2 == 0 ? -trialStep : trialStep);
            if (window.contains(distance) && build(distance, compromise)) {
                return distance;
            }
            m_progress.check();
        }
        return std::nullopt;
    }

    /// Timber is built into its neighbours, and its bents stand too close together to miss rock.
    std::vector<const Claims*> avoidedWith(Compromise compromise) const {
        std::vector<const Claims*> avoided{&m_brief.buildings};
        if (!m_design.isTimber() && compromise < Compromise::StandsInRock) {
            avoided.push_back(&m_rock);
        }
        if (!m_design.isTimber() && compromise < Compromise::TouchesOthers) {
            avoided.push_back(&m_standing);
        }
        return avoided;
    }

    bool build(double distance, Compromise compromise) {
        const TrackPath& path = m_brief.space.path();
        const Vec3 heart = path.at(distance).position;
        if (heart.y - m_brief.ground.heightAt(inPlan(heart)) > tallestSupport) {
            return false;
        }
        const bool timber = m_design.isTimber();
        const SupportSite site{m_brief.space, m_brief.ground, avoidedWith(compromise),
                               m_brief.boundary,
                               path.closed() ? wrap(distance, path.length()) : distance};
        std::optional<Support> support = timber ? timberBent(site) : std::nullopt;
        if (!support) {
            support = frameSupport(site, compromise < Compromise::Contorted ? Contortion::Plain
                                                                            : Contortion::Any);
        }
        if (!support) {
            return false;
        }
        support->distance = site.distance;
        std::vector<Support>& all = m_supports.all;
        if (!timber) {
            claim(m_standing, *support);
        } else if (!all.empty()) {
            tieBents(*support, all.back(),
                     all.size() % baysPerBracedBay == 0 ? Bracing::Diagonal : Bracing::Level, site);
        }
        all.push_back(std::move(*support));
        return true;
    }

    const SupportBrief& m_brief;
    const Progress& m_progress;
    const TrackDesign& m_design;
    AccumulatedLoad m_load;
    Claims m_standing;
    Claims m_rock;
    Supports m_supports;
};

} // namespace

Supports planSupports(const SupportBrief& brief, const Progress& progress) {
    return SupportPlanner(brief, progress).plan();
}

void claim(Claims& claims, const Support& support) {
    for (const Member& member : support.members) {
        claims.add(member.shape);
    }
    for (const Footer& footer : support.footers) {
        claims.add(Claim{footer.centre, footer.radius, footer.heights});
    }
}

} // namespace camelback

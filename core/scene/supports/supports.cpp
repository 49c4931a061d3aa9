#include "core/scene/supports/supports.h"

#include "core/edit/spans.h"
#include "core/scene/supports/frame_support.h"
#include "core/scene/supports/timber_bent.h"

#include <algorithm>

namespace camelback {
namespace {

/// Between the places at which a support is tried.
constexpr double trialStep = 0.7;
/// Keeps rounding from taking a span over the longest.
constexpr double spanSlack = 0.01;
/// A plain support is worth moving this share of a span for.
constexpr double plainShift = 0.25;
/// No span is shortened to less than this share of itself.
constexpr double shortestSpanShare = 0.3;
/// A gap may be this share of a span too long before it gets another support.
constexpr double spanTolerance = 0.2;
/// Wooden track is braced lengthwise in one bay out of so many.
constexpr std::size_t baysPerBracedBay = 3;
/// An open track's first and last supports stand this far in from its ends.
constexpr double endInset = 0.4;
/// Above any real coaster. Track higher than this is a mistake, and is reported as unsupported.
constexpr double tallestSupport = 250.0;
/// Supports with a footer this near in plan may be shared.
constexpr double neighbourReach = 30.0;

/// What a support may give up in order to fit. Each is tried in turn, and includes those before it.
enum class Compromise { None, StandsOnRock, Contorted, TouchesOthers, ThroughRock };
constexpr std::array compromises{Compromise::None, Compromise::StandsOnRock, Compromise::Contorted,
                                 Compromise::TouchesOthers, Compromise::ThroughRock};

double withinLap(const TrackPath& path, double distance) {
    return path.closed() ? wrap(distance, path.length()) : std::clamp(distance, 0.0, path.length());
}

double apartOn(const TrackPath& path, double first, double second) {
    return std::abs(path.closed() ? std::remainder(first - second, path.length()) : first - second);
}

class SupportPlanner {
public:
    SupportPlanner(const SupportBrief& brief, const SupportGuide& guide, const Progress& progress)
        : m_brief(brief), m_guide(guide), m_progress(progress), m_path(brief.space.path()),
          m_design(brief.space.design()), m_standing(brief.ground.park()),
          m_rock(brief.ground.park()) {
        for (const Polygon& outline : brief.rock.outlines) {
            m_rock.add(outline);
        }
    }

    /// Supports the whole track.
    void plan() {
        std::vector<double> held = m_brief.bearings;
        const double lap = m_path.length();
        const auto holdEnd = [&](double end, Range window) {
            return placeNear(end, window, spanAt(end)).value_or(end);
        };
        const double reach = std::min(0.25 * m_design.longestSpan, 0.4 * lap);
        if (held.empty() || (!m_path.closed() && held.front() > reach)) {
            held.insert(held.begin(), holdEnd(endInset, {0.0, reach}));
        }
        if (m_path.closed()) {
            held.push_back(held.front() + lap);
        } else if (held.back() < lap - reach) {
            held.push_back(holdEnd(lap - endInset, {lap - reach, lap}));
        }
        for (std::size_t index = 1; index < held.size(); ++index) {
            fill({held[index - 1], held[index]});
        }
    }

    /// Takes over a support as it is.
    void keep(Support support) {
        if (!m_design.isTimber()) {
            claim(m_standing, support);
        }
        m_supports.all.push_back(std::move(support));
    }

    /// Builds the plainest support that fits near `wanted`, and gives its distance.
    std::optional<double> placeNear(double wanted, Range window, double span) {
        const Range near{std::max(window.from, wanted - plainShift * span),
                         std::min(window.to, wanted + plainShift * span)};
        for (const Compromise compromise : compromises) {
            const bool isAboutRock =
                compromise == Compromise::StandsOnRock || compromise == Compromise::ThroughRock;
            if (isAboutRock && m_brief.rock.faces == nullptr) {
                continue;
            }
            const Range allowed = compromise < Compromise::Contorted ? near : window;
            if (const std::optional<double> found = placeWithin(wanted, allowed, compromise)) {
                return found;
            }
        }
        return std::nullopt;
    }

    void placeExactly(double distance) {
        if (!placeNear(distance, {distance, distance}, 0.0)) {
            m_supports.unbuilt.push_back(distance);
        }
    }

    Supports finish() && {
        std::ranges::sort(m_supports.all, {}, &Support::distance);
        for (const Range& span : spansOf(m_supports.all, m_brief)) {
            if (span.size() > m_design.longestSpan) {
                m_supports.overlongSpans.push_back(span);
            }
        }
        return std::move(m_supports);
    }

private:
    double spanAt(double distance) const { return m_guide.spanAt(withinLap(m_path, distance)); }

    /// Where the next support belongs for the spans up to `gap.to` to be as wanted; none if the gap
    /// needs no more.
    std::optional<double> nextPlace(Range gap) const {
        constexpr double step = 0.1;
        constexpr double lookAhead = 200.0;
        const int steps = static_cast<int>(std::min(gap.size(), lookAhead) / step);
        std::vector<double> spansSoFar{0.0};
        for (int index = 0; index < steps; ++index) {
            spansSoFar.push_back(spansSoFar.back() + step / spanAt(gap.from + index * step));
        }
        const double spans =
            std::max(std::ceil(spansSoFar.back() - spanTolerance),
                     std::ceil(std::min(gap.size(), lookAhead) / m_design.longestSpan));
        if (spans < 2.0) {
            return std::nullopt;
        }
        const auto end = std::ranges::lower_bound(spansSoFar, spansSoFar.back() / spans);
        return gap.from + std::min(step * static_cast<double>(end - spansSoFar.begin()),
                                   m_design.longestSpan - step);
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
            }
            if (!found) {
                return;
            }
            gap.from = *found;
        }
    }

    std::optional<double> placeWithin(double wanted, Range window, Compromise compromise) {
        const double farthest = std::max(wanted - window.from, window.to - wanted);
        // Tries `wanted`, then further and further to either side of it.
        for (int trial = 1; (trial >> 1) * trialStep <= farthest; ++trial) {
            const double distance =
                wanted + (trial >> 1) * (trial % 2 == 0 ? -trialStep : trialStep);
            if (window.contains(distance) && build(withinLap(m_path, distance), compromise)) {
                return distance;
            }
            m_progress.check();
        }
        return std::nullopt;
    }

    /// Timber is built into its neighbours, and its bents stand too close together to miss rock.
    SupportSite siteWith(double distance, Compromise compromise) const {
        SupportSite site = m_brief.siteAt(distance);
        if (compromise == Compromise::ThroughRock) {
            site.rock = nullptr;
        }
        if (m_design.isTimber()) {
            return site;
        }
        if (compromise < Compromise::StandsOnRock) {
            site.avoided.push_back(&m_rock);
        }
        if (compromise < Compromise::TouchesOthers) {
            site.standing = &m_standing;
        }
        const Vec2 place = inPlan(m_path.at(distance).position);
        const auto isNear = [&](const Footer& footer) {
            return length(footer.centre - place) < neighbourReach;
        };
        for (const Support& other : m_supports.all) {
            if (std::ranges::any_of(other.footers, isNear)) {
                site.neighbours.push_back(&other);
            }
        }
        return site;
    }

    std::optional<Support> bestFrame(const SupportSite& site, Contortion contortion) const {
        std::optional<Support> best;
        double least = 0.0;
        for (Support& form : frameSupports(site, m_guide.pushAt(site.distance), contortion)) {
            const double cost =
                m_guide.costOf(form, form.host ? m_supports.at(*form.host) : nullptr);
            if (!best || cost < least) {
                least = cost;
                best = std::move(form);
            }
        }
        return best;
    }

    bool build(double distance, Compromise compromise) {
        const Vec3 heart = m_path.at(distance).position;
        if (heart.y - m_brief.ground.heightAt(inPlan(heart)) > tallestSupport) {
            return false;
        }
        const SupportSite site = siteWith(distance, compromise);
        std::optional<Support> support = m_design.isTimber() ? timberBent(site) : std::nullopt;
        if (!support) {
            support = bestFrame(site, compromise < Compromise::Contorted ? Contortion::Plain
                                                                         : Contortion::Any);
        }
        if (!support) {
            return false;
        }
        support->distance = distance;
        support->passesThroughRock = compromise == Compromise::ThroughRock;
        if (const std::vector<Support>& all = m_supports.all; m_design.isTimber() && !all.empty()) {
            tieBents(*support, all.back(),
                     all.size() % baysPerBracedBay == 0 ? Bracing::Diagonal : Bracing::Level, site);
        }
        keep(std::move(*support));
        return true;
    }

    const SupportBrief& m_brief;
    const SupportGuide& m_guide;
    const Progress& m_progress;
    const TrackPath& m_path;
    const TrackDesign& m_design;
    Claims m_standing;
    Claims m_rock;
    Supports m_supports;
};

/// Whether an automatic support is left standing by the edits, other than as a locked one.
bool survives(const Support& support, const SupportEdits& edits, const TrackPath& path) {
    const auto holdsIt = [&](const Range& span) { return covers(path, span, support.distance); };
    const auto crowdsIt = [&](double locked) {
        return apartOn(path, locked, support.distance) < leastSupportGap;
    };
    return std::ranges::none_of(edits.cleared, holdsIt) &&
           std::ranges::none_of(edits.locked, crowdsIt);
}

} // namespace

SupportSite SupportBrief::siteAt(double distance) const {
    return {space, ground, {&buildings}, boundary, distance, rock.faces};
}

const Support* Supports::at(double distance) const {
    const auto found = std::ranges::find(all, distance, &Support::distance);
    return found == all.end() ? nullptr : &*found;
}

Supports planSupports(const SupportBrief& brief, const SupportGuide& guide,
                      const Progress& progress) {
    SupportPlanner planner(brief, guide, progress);
    planner.plan();
    return std::move(planner).finish();
}

Supports withEdits(const Supports& supports, const SupportEdits& edits, const SupportBrief& brief,
                   const SupportGuide& guide, const Progress& progress) {
    const TrackPath& path = brief.space.path();
    std::vector<double> places;
    for (const Support& support : supports.all) {
        if (survives(support, edits, path)) {
            places.push_back(support.distance);
        }
    }
    for (const double locked : edits.locked) {
        places.push_back(withinLap(path, locked));
    }
    std::ranges::sort(places);
    places.erase(std::unique(places.begin(), places.end()), places.end());

    // Bents are tied to their neighbours, and so are all built afresh.
    const auto staysAsItIs = [&](double place) {
        const Support* old = supports.at(place);
        return old != nullptr && !brief.space.design().isTimber() &&
               (!old->host || std::ranges::binary_search(places, *old->host));
    };
    SupportPlanner planner(brief, guide, progress);
    for (const double place : places) {
        if (staysAsItIs(place)) {
            planner.keep(*supports.at(place));
        }
    }
    for (const double place : places) {
        if (!staysAsItIs(place)) {
            planner.placeExactly(place);
        }
    }
    return std::move(planner).finish();
}

std::vector<Range> spansOf(std::span<const Support> supports, const SupportBrief& brief) {
    const TrackPath& path = brief.space.path();
    std::vector<double> held;
    held.reserve(brief.bearings.size() + supports.size() + 2);
    for (const double bearing : brief.bearings) {
        held.push_back(withinLap(path, bearing));
    }
    std::ranges::transform(supports, std::back_inserter(held), &Support::distance);
    if (!path.closed() || held.empty()) {
        held.insert(held.end(), {0.0, path.length()});
    } else {
        held.push_back(std::ranges::min(held) + path.length());
    }
    std::ranges::sort(held);
    std::vector<Range> spans;
    for (std::size_t end = 1; end < held.size(); ++end) {
        if (held[end] > held[end - 1]) {
            spans.push_back({held[end - 1], held[end]});
        }
    }
    return spans;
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

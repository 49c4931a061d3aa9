#include "core/structure/relief.h"

#include "core/structure/sizing.h"

#include <algorithm>

namespace camelback {
namespace {

/// A trial's ends are held fast, so only this much each way from its middle is judged.
constexpr double judgedReach = 25.0;
constexpr int mostChangesAtAPlace = 4;
constexpr double supportShift = 2.5;
/// Another support is tried where a span divides into at most so many equal parts.
constexpr double mostTrialParts = 4.0;
/// With more failing places than this, the loads or the catalogue are at fault, not the supports.
constexpr std::size_t mostRelievedPlaces = 8;

Range around(double place, double reach) {
    return {place - reach, place + reach};
}

/// The worst first, and none within the judged reach of another.
std::vector<double> failingPlacesOf(const SteelFrame& frame) {
    std::vector<SteelPart> failing;
    std::ranges::copy_if(frame.parts, std::back_inserter(failing),
                         [](const SteelPart& part) { return part.use.highest() > 1.0; });
    std::ranges::stable_sort(failing, std::greater{},
                             [](const SteelPart& part) { return part.use.highest(); });
    std::vector<double> places;
    for (const SteelPart& part : failing) {
        const Range judged = around(part.span.middle(), judgedReach);
        if (std::ranges::none_of(places, [&](double other) { return judged.contains(other); })) {
            places.push_back(part.span.middle());
        }
    }
    return places;
}

/// Those within `stretch`, and those that they lean on.
std::vector<Support> supportsFor(Range stretch, std::span<const Support> all) {
    std::vector<Support> needed;
    std::ranges::copy_if(all, std::back_inserter(needed), [&](const Support& support) {
        return stretch.contains(support.distance) ||
               std::ranges::any_of(all, [&](const Support& other) {
                   return other.host == support.distance && stretch.contains(other.distance);
               });
    });
    return needed;
}

std::vector<TrainLoad> loadsOn(Range stretch, std::span<const TrainLoad> all) {
    std::vector<TrainLoad> loads(all.begin(), all.end());
    for (TrainLoad& train : loads) {
        std::erase_if(train, [&](const CarLoad& car) { return !stretch.contains(car.distance); });
    }
    std::erase_if(loads, [](const TrainLoad& train) { return train.empty(); });
    return loads;
}

/// The likeliest to help come first.
std::vector<SupportEdits> changesNear(double place, const Supports& supports,
                                      const SupportBrief& brief) {
    std::vector<double> places;
    std::ranges::transform(supports.all, std::back_inserter(places), &Support::distance);
    if (places.size() < 2) {
        return {};
    }
    std::ranges::stable_sort(places, {}, [&](double each) { return std::abs(each - place); });
    const Range nearest = around(places[0], 0.0);
    const Range next = around(places[1], 0.0);
    std::vector<SupportEdits> changes{{.cleared = {nearest}},
                                      {.cleared = {next}},
                                      {{places[0] - supportShift}, {nearest}},
                                      {{places[0] + supportShift}, {nearest}},
                                      {.cleared = {nearest, next}}};
    for (const Range& span : spansOf(supports.all, brief)) {
        if (!span.contains(places[0]) && !span.contains(places[1])) {
            continue;
        }
        const int parts = static_cast<int>(std::min(span.size() / supportShift, mostTrialParts));
        for (int part = 1; part < parts; ++part) {
            changes.push_back({.locked = {span.from + span.size() * part / parts}});
        }
    }
    return changes;
}

std::size_t flawsOf(const Supports& supports) {
    return supports.unbuilt.size() + supports.overlongSpans.size() +
           static_cast<std::size_t>(
               std::ranges::count_if(supports.all, &Support::passesThroughRock));
}

} // namespace

SupportRelief::SupportRelief(const StructureBrief& brief, const SupportGuide& guide,
                             std::span<const TrainLoad> loads, TrialRigour rigour,
                             const Progress& progress)
    : m_brief(brief), m_guide(guide), m_loads(loads), m_stricter(brief.settings),
      m_reach(rigour.reach), m_progress(progress) {
    m_stricter.fatigueRangeMpa *= 1.0 - rigour.reserve;
    m_stricter.yieldMpa *= 1.0 - rigour.reserve;
}

Supports SupportRelief::relieve(Supports supports, const SteelFrame& frame) const {
    const std::vector<double> places = failingPlacesOf(frame);
    if (places.size() > mostRelievedPlaces) {
        return supports;
    }
    for (const double place : places) {
        Trial best = tryNear(place, std::move(supports));
        // A change for the worse is taken too, as the one after it may more than make up for it.
        std::optional<Trial> trial = best;
        for (int change = 0; change < mostChangesAtAPlace && trial && best.overuse > 0.0;
             ++change) {
            trial = bestChangeOf(*trial, place, best);
            if (trial && trial->overuse < best.overuse) {
                best = *trial;
            }
        }
        supports = std::move(best.supports);
    }
    return supports;
}

SupportRelief::Trial SupportRelief::tryNear(double place, Supports supports) const {
    std::vector<Range> spans = spansOf(supports.all, m_brief.place);
    std::erase_if(spans, [&](const Range& span) {
        return span.to < place - m_reach || span.from > place + m_reach;
    });
    Trial trial{std::move(supports), 0.0, place};
    if (spans.empty()) {
        return trial;
    }
    const Range stretch{spans.front().from, spans.back().to};
    std::vector<Support> near = supportsFor(stretch, trial.supports.all);
    const SteelFrame frame =
        sizeFrame(frameOfStretch(near, spans, m_brief.place), near, loadsOn(stretch, m_loads),
                  {m_brief.ride, m_brief.place, m_stricter}, m_progress)
            .analysis.frame;
    const Range judged = around(place, judgedReach);
    trial.overuse = overuseOf(frame, judged);
    trial.worstPlace = std::ranges::max(frame.parts, {}, [&](const SteelPart& part) {
                           return judged.contains(part.span.middle()) ? part.use.highest() : 0.0;
                       }).span.middle();
    return trial;
}

std::optional<SupportRelief::Trial> SupportRelief::bestChangeOf(const Trial& trial, double place,
                                                                const Trial& known) const {
    std::optional<Trial> best;
    for (const SupportEdits& change :
         changesNear(trial.worstPlace, trial.supports, m_brief.place)) {
        Supports changed = withEdits(trial.supports, change, m_brief.place, m_guide, m_progress);
        if (flawsOf(changed) > flawsOf(trial.supports) || standAlike(changed, known.supports)) {
            continue;
        }
        if (Trial tried = tryNear(place, std::move(changed));
            !best || tried.overuse < best->overuse) {
            best = std::move(tried);
        }
        if (best->overuse == 0.0) {
            break;
        }
    }
    return best;
}

bool standAlike(const Supports& first, const Supports& second) {
    return std::ranges::equal(first.all, second.all, {}, &Support::distance, &Support::distance);
}

double overuseOf(const SteelFrame& frame, Range stretch) {
    double sum = 0.0;
    for (const SteelPart& part : frame.parts) {
        sum += stretch.contains(part.span.middle()) ? excessOver(part.use.highest(), 1.0) : 0.0;
    }
    return sum;
}

} // namespace camelback

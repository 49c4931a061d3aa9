#include "core/generate/element_change.h"

#include "core/generate/regrown_span.h"
#include "core/generate/search/head_budget.h"
#include "core/math/error.h"
#include "core/physics/inversions.h"

namespace camelback {
namespace {

/// How many elements before and after the change are grown anew with it, and what that may cost the
/// rest of the ride in metres of head.
struct Widening {
    std::ptrdiff_t before = 0;
    std::ptrdiff_t after = 0;
    double headToSpare = 0.0;
    long candidates = 0;
    bool movesBrakes = false; ///< A block brake is laid anew, rather than ends the stretch.
};

constexpr std::ptrdiff_t allElements = 1000;
constexpr auto widenings = std::to_array<Widening>({{0, 0, 0.2, 6'000},
                                                    {0, 1, 0.3, 15'000},
                                                    {0, 2, 0.5, 30'000},
                                                    {1, 2, 0.8, 30'000},
                                                    {0, 3, 1.2, 40'000},
                                                    {1, 4, 1.5, 50'000},
                                                    {0, allElements, 8.0, 60'000},
                                                    {2, allElements, 8.0, 60'000},
                                                    {0, allElements, 8.0, 200'000, true}});
constexpr double shortestChangeTime = 3.0;
/// A launch or lift that is laid adds this many metres of head.
constexpr double laidBoost = 10.0;

/// Whether a designer would miss it, were it to give way to other track.
bool isShowpiece(ElementKind kind) {
    return infoOf(kind).inversions > 0
               ? kind != ElementKind::Inversion
               : kind == ElementKind::TopHat || kind == ElementKind::Helix ||
                     kind == ElementKind::Hammerhead || kind == ElementKind::DoubleDown ||
                     kind == ElementKind::BlockBrake;
}

bool staysPut(const RideElement& element) {
    return isDrive(element.kind) || element.kind == ElementKind::FirstDrop;
}

class ElementChanger {
public:
    ElementChanger(const Track& track, const Brief& brief, const ElementChange& change)
        : m_brief(brief), m_change(change), m_existing(track, brief),
          m_elements(elementsOf(m_existing.ride())),
          m_changed(std::ranges::min_element(m_elements, {}, [&](const RideElement& each) {
              return std::abs(each.top - change.element.top);
          })) {
        if (m_changed == m_elements.end() || m_changed->kind != change.element.kind) {
            throw Error("the ride has no {} at {:.0f} m", infoOf(change.element.kind).name,
                        change.element.top);
        }
    }

    const ExistingRide& existing() const { return m_existing; }

    /// None if that leaves too little track to grow.
    std::optional<SpanBrief> spanFor(const Widening& widening) const {
        const auto next = m_changed + 1;
        // A drive is reached and left by track that only it needs.
        const std::ptrdiff_t least = removesDrive() ? 1 : 0;
        auto first = m_change.keepsElement ? next : m_changed;
        while (!m_change.keepsElement && first != m_elements.begin() && !staysPut(first[-1]) &&
               m_changed - first < widening.before + least) {
            --first;
        }
        auto last = next;
        const auto stops = [&](const RideElement& element) {
            return staysPut(element) &&
                   !(widening.movesBrakes && element.kind == ElementKind::BlockBrake);
        };
        while (last != m_elements.end() && !stops(*last) && last - next < widening.after + least) {
            ++last;
        }
        const bool reachesDrive = last - next < widening.after;
        const double end = last == m_elements.end() ? m_existing.path().length() : last->span.from;
        const Range span = joinable({m_change.keepsElement ? m_changed->span.to : first->span.from,
                                     reachesDrive ? end : last[-1].span.to},
                                    {first, last});
        const std::optional<Motion> start = m_existing.motionAt(span.from);
        if (!start || span.size() < shortestChangeTime * start->speed) {
            return std::nullopt;
        }
        SpanBrief asked{.span = span,
                        .inversions = inversionsWithin(m_existing.path(), span),
                        .headToSpare = widening.headToSpare};
        std::for_each(first, std::max(first, m_changed),
                      [&](const RideElement& each) { keep(each, asked); });
        lay(*start, asked);
        std::for_each(next, last, [&](const RideElement& each) { keep(each, asked); });
        return asked;
    }

private:
    bool removesDrive() const { return !m_change.keepsElement && isDrive(m_changed->kind); }

    /// Only the drives among `taken` may lie within it.
    Range joinable(Range span, std::span<const RideElement> taken) const {
        const TrackPath& path = m_existing.path();
        span.to = std::min(span.to, path.length());
        Range drives{span.to, span.from};
        for (const RideElement& element : taken) {
            if (isDrive(element.kind)) {
                drives = {std::min(drives.from, element.span.from), element.span.to};
            }
        }
        span = {coastingPart(path, {span.from, drives.from}, m_brief.train).from,
                coastingPart(path, {drives.to, span.to}, m_brief.train).to};
        return betweenGoodJoins(m_existing, m_brief, span);
    }

    static double shareAt(double distance, Range span) {
        return std::clamp((distance - span.from) / span.size(), 0.0, 1.0);
    }

    static void keep(const RideElement& element, SpanBrief& asked) {
        if (isShowpiece(element.kind) && asked.span.contains(element.top)) {
            const double due = shareAt(element.span.to + asked.addedLength,
                                       {asked.span.from, asked.span.to + asked.addedLength});
            asked.wanted.push_back({.kind = element.kind, .due = due});
        }
    }

    void lay(const Motion& start, SpanBrief& asked) const {
        const bool replaces = !m_change.keepsElement;
        if (replaces) {
            asked.inversions = std::max(asked.inversions - infoOf(m_changed->kind).inversions, 0);
        }
        if (!m_change.laid) {
            asked.unwanted = m_changed->kind;
            return;
        }
        const ElementChoice& laid = *m_change.laid;
        const double head =
            start.head() - m_brief.site.terrain->heightAt(inPlan(start.pose.position));
        const double length = usualLengthOf(laid.kind, head);
        asked.inversions += infoOf(laid.kind).inversions;
        asked.boostHead = head + laidBoost;
        asked.addedLength = excessOver(length, replaces ? m_changed->span.size() : 0.0);
        asked.headToSpare +=
            head - headAfter(Resistance::of(m_brief.train), head, asked.addedLength);
        const double from = replaces ? m_changed->span.from : asked.span.from;
        asked.wanted.push_back({laid.kind, laid.side, shareAt(from + length, asked.span)});
    }

    const Brief& m_brief;
    const ElementChange& m_change;
    const ExistingRide m_existing;
    const std::vector<RideElement> m_elements;
    const std::vector<RideElement>::const_iterator m_changed;
};

void requireChangeable(const ElementChange& change) {
    const bool takesFirstDrop =
        !change.keepsElement && change.element.kind == ElementKind::FirstDrop;
    if (takesFirstDrop || (change.laid && change.laid->kind == ElementKind::FirstDrop)) {
        throw Error("a ride has one first drop, straight after its lift; for another, change "
                    "steepest_drop_deg or the seed, and generate");
    }
}

} // namespace

ChangedTrack withElementChanged(const Track& track, const Brief& brief, const ElementChange& change,
                                std::span<const Range> locked, const Progress& progress) {
    requireChangeable(change);
    const ElementChanger changer(track, brief, change);
    Random random(mixSeed(static_cast<std::uint64_t>(brief.layout.seed),
                          static_cast<std::uint64_t>(std::max(change.element.top, 0.0))));
    std::optional<double> pinInTheWay;
    for (std::size_t index = 0; index < widenings.size(); ++index) {
        progress.advance(static_cast<double>(index) / widenings.size());
        const std::optional<SpanBrief> asked = changer.spanFor(widenings[index]);
        if (!asked) {
            continue;
        }
        const auto pin = std::ranges::find_if(locked, [&](Range span) {
            return span.from < asked->span.to && asked->span.from < span.to;
        });
        if (pin != locked.end()) {
            pinInTheWay = pin->middle();
            continue;
        }
        SearchRecord record;
        std::optional<Track> grown;
        const auto isGrown = [&](const Attempt& attempt) {
            grown = withSpanGrown(changer.existing(), brief, *asked, attempt, random,
                                  {progress.isCancelled}, record);
            return grown.has_value();
        };
        if (keepTrying(record, isGrown, widenings[index].candidates)) {
            return {*std::move(grown), asked->span};
        }
    }
    if (pinInTheWay) {
        throw Error("the change needs room that the pin at {:.0f} m holds; remove that pin",
                    *pinInTheWay);
    }
    if (!change.laid) {
        throw Error("no plain track was found that takes its place within the limits; try another "
                    "seed, or replace it with another kind");
    }
    throw Error(
        "no way was found to lay {0} there and rejoin the ride within the limits; try another "
        "seed or place, or add {0} to elements and generate",
        infoOf(change.laid->kind).name);
}

} // namespace camelback

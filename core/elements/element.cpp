#include "core/elements/element.h"

#include "core/elements/definitions.h"
#include "core/math/head.h"
#include "core/physics/ride.h"

#include <utility>

namespace camelback {

namespace {

constexpr std::size_t statesPerSample = 4;
/// A dip shallower than this many metres is no valley, and a hill lower than this has no name.
constexpr double leastRelief = 0.6;
constexpr double leastNamedHeight = 1.5;
/// A brake that leaves the train slower than this ends a coast, whether or not it holds trains.
constexpr double fastestFinalBrake = 5.0;
/// A block brake with less coasting than this after it is among the final brakes.
constexpr double leastSecondAct = 60.0;
/// The first drop falls by at least this share of the ride's greatest fall.
constexpr double firstDropShare = 0.6;
/// A roll on level track starts and ends with the rider's up this high.
constexpr double uprightUp = 0.95;
/// An inversion that rolls this far is a whole element, and no half of a cobra roll or batwing.
constexpr double wholeRollDeg = 280.0;
/// Such halves mirror each other, and each turns about a quarter of the way round.
constexpr Range halfHeadingDeg{45.0, 135.0};
/// Each coil of a helix turns at least this far.
constexpr double leastCoilDeg = 90.0;
/// Drives of one kind with no more than this many metres between them are one element.
constexpr double widestDriveGap = 5.0;

struct CoastSample {
    double distance = 0.0;
    ElementStep step;

    double height() const { return step.pose.position.y; }
    double up() const { return step.pose.frame.up.y; }
};

using Samples = std::span<const CoastSample>;

/// Coasting track, and the drive that it follows.
struct Coast {
    const Zone* after = nullptr;
    std::vector<CoastSample> samples;
};

CoastSample coastSampleAt(const TrackPath& path, double distance, double speed) {
    constexpr double leastLevelShare = 0.02;
    const TrackPoint point = path.at(distance);
    const Frame& frame = point.frame;
    const double levelShare = std::max(1.0 - square(frame.front.y), leastLevelShare);
    return {distance,
            {.pose = point.pose(),
             .speed = speed,
             .verticalG = dot(feltInBend(point.curvature, headOf(speed)), frame.up),
             .duration = statesPerSample * rideStep,
             .pitchRate = speed * dot(point.curvature, frame.up),
             .headingRate = speed * dot(point.curvature, cross(frame.front, worldUp)) / levelShare,
             .rollRate = speed * point.twist}};
}

const Zone* driveAt(const TrackPath& path, double distance) {
    for (const Zone& zone : path.track().zones) {
        const bool trims =
            zone.kind == ZoneKind::Brake && !zone.holds && zone.speed > fastestFinalBrake;
        const double into = distance - zone.span.from;
        if (!trims && Range{0.0, zone.span.size()}.contains(
                          path.closed() ? wrap(into, path.length()) : into)) {
            return &zone;
        }
    }
    return nullptr;
}

/// Track that the train passes more than once is taken as it first runs forwards over it.
std::vector<Coast> coastsOf(const Ride& ride) {
    const TrackPath& path = ride.path();
    std::vector<Coast> coasts(1);
    double reached = std::numeric_limits<double>::lowest();
    for (std::size_t index = 0; index < ride.states.size(); index += statesPerSample) {
        const TrainState& state = ride.states[index];
        const double distance = ride.rails->distanceAt(state.rail);
        if (distance <= reached ||
            (!path.closed() && !Range{0.0, path.length()}.contains(distance))) {
            continue;
        }
        reached = distance;
        if (const Zone* zone = driveAt(path, distance); zone == nullptr) {
            coasts.back().samples.push_back(coastSampleAt(path, distance, std::abs(state.speed)));
        } else if (zone != coasts.back().after) {
            coasts.push_back({zone});
        }
    }
    return coasts;
}

ElementShape shapeOver(Samples samples) {
    ElementMeter meter;
    for (const CoastSample& sample : samples) {
        meter.add(sample.step);
    }
    return meter.shape();
}

/// The indices of the valleys, with the first and last sample.
std::vector<std::size_t> valleysOf(Samples samples) {
    std::vector<std::size_t> cuts{0};
    std::size_t extreme = 0;
    bool falling = false;
    for (std::size_t index = 0; index < samples.size(); ++index) {
        const double onward =
            (samples[index].height() - samples[extreme].height()) * (falling ? -1.0 : 1.0);
        if (onward > 0.0) {
            extreme = index;
        } else if (onward < -leastRelief) {
            if (falling) {
                cuts.push_back(extreme);
            }
            falling = !falling;
            extreme = index;
        }
    }
    cuts.push_back(samples.size() - 1);
    return cuts;
}

/// The most upright sample between each two inversions that no valley parts.
std::vector<std::size_t> cutsBetweenInversions(Samples samples,
                                               std::span<const std::size_t> valleys) {
    std::vector<std::size_t> cuts;
    InversionCounter counter;
    std::size_t mostUpright = 0;
    bool parted = true;
    for (std::size_t index = 0; index < samples.size(); ++index) {
        const int before = counter.count();
        counter.pass(samples[index].step.pose.frame);
        if (counter.count() > before) {
            if (!std::exchange(parted, false)) {
                cuts.push_back(mostUpright);
            }
            mostUpright = index;
        } else if (std::ranges::binary_search(valleys, index)) {
            parted = true;
        } else if (samples[index].up() > samples[mostUpright].up()) {
            mostUpright = index;
        }
    }
    return cuts;
}

std::vector<Samples> stretchesOf(Samples samples) {
    std::vector<std::size_t> cuts = valleysOf(samples);
    std::ranges::copy(cutsBetweenInversions(samples, cuts), std::back_inserter(cuts));
    std::ranges::sort(cuts);
    std::vector<Samples> stretches;
    for (std::size_t index = 1; index < cuts.size(); ++index) {
        stretches.push_back(samples.subspan(cuts[index - 1], cuts[index] - cuts[index - 1] + 1));
    }
    return stretches;
}

/// From the last upright sample before the stretch goes upside down to the first after.
Samples rollWithin(Samples stretch) {
    auto first = std::ranges::min_element(stretch, {}, &CoastSample::up);
    auto last = first;
    while (first != stretch.begin() && first->up() < uprightUp) {
        --first;
    }
    while (last + 1 != stretch.end() && last->up() < uprightUp) {
        ++last;
    }
    return {first, last + 1};
}

/// An element with its fall, by which the first drop is told.
struct Found {
    RideElement element;
    double fall = 0.0;
};

void nameStretch(Samples stretch, std::vector<Found>& found) {
    const ElementShape shape = shapeOver(stretch);
    const ElementKind kind = kindOf(shape);
    if (kind == ElementKind::Inversion) {
        // A roll on level track has no valleys of its own.
        const Samples roll = rollWithin(stretch);
        if (roll.size() < stretch.size() && kindOf(shapeOver(roll)) == ElementKind::HeartlineRoll) {
            nameStretch({stretch.begin(), roll.begin() + 1}, found);
            nameStretch(roll, found);
            return nameStretch({roll.end() - 1, stretch.end()}, found);
        }
    }
    const bool isPlain = kind == ElementKind::Hill || kind == ElementKind::Drop;
    if (!isPlain || shape.fall > leastNamedHeight) {
        const double top = std::ranges::max_element(stretch, {}, &CoastSample::height)->distance;
        found.push_back(
            {{kind, {stretch.front().distance, stretch.back().distance}, shape.side, top},
             shape.fall});
    }
}

/// Whether two neighbouring stretches are one element.
bool belongTogether(Samples first, Samples second) {
    const ElementKind kind = kindOf(shapeOver({first.begin(), second.end()}));
    if (!isCompound(kind)) {
        return false;
    }
    const ElementShape before = shapeOver(first);
    const ElementShape after = shapeOver(second);
    if (kind == ElementKind::Helix) {
        return before.side == after.side &&
               std::min(before.turnedDeg, after.turnedDeg) > leastCoilDeg;
    }
    if (kind == ElementKind::DoubleDown) {
        return before.airtimeSpells < 2;
    }
    const auto isHalf = [](const ElementShape& shape) {
        return shape.inversions == 1 && shape.rollDeg < wholeRollDeg &&
               halfHeadingDeg.contains(shape.headingDeg);
    };
    return isHalf(before) && isHalf(after) && before.side != after.side;
}

void nameCoast(Samples samples, std::vector<Found>& found) {
    const std::vector<Samples> stretches = stretchesOf(samples);
    for (auto next = stretches.begin(); next != stretches.end();) {
        Samples stretch = *next++;
        for (; next != stretches.end() && belongTogether(stretch, *next); ++next) {
            stretch = {stretch.begin(), next->end()};
        }
        nameStretch(stretch, found);
    }
}

std::optional<ElementKind> driveKindOf(std::span<const Coast> coasts, std::size_t index) {
    const Zone* zone = coasts[index].after;
    const auto isPowered = [](const Coast& coast) {
        return coast.after != nullptr &&
               (coast.after->kind == ZoneKind::Lift || coast.after->kind == ZoneKind::Launch);
    };
    const auto isLong = [](const Coast& coast) {
        return !coast.samples.empty() &&
               coast.samples.back().distance - coast.samples.front().distance > leastSecondAct;
    };
    if (zone == nullptr) {
        return std::nullopt;
    }
    // However long, the way to the first lift or launch is not yet the course.
    const auto first = std::ranges::find_if(coasts, isPowered);
    const auto start = first == coasts.end() ? coasts.begin() : first;
    const auto here = coasts.begin() + static_cast<std::ptrdiff_t>(index);
    const bool isMidCourse =
        start < here && std::any_of(start, here, isLong) && std::any_of(here, coasts.end(), isLong);
    if (zone->kind == ZoneKind::Launch) {
        return ElementKind::Launch;
    }
    if (isMidCourse && zone->kind == ZoneKind::Lift) {
        return ElementKind::Lift;
    }
    if (isMidCourse && zone->kind == ZoneKind::Brake) {
        return ElementKind::BlockBrake;
    }
    return std::nullopt;
}

void nameDrive(ElementKind kind, Range span, std::vector<Found>& found) {
    if (!found.empty() && found.back().element.kind == kind &&
        std::abs(span.from - found.back().element.span.to) <= widestDriveGap) {
        span.from = found.back().element.span.from;
        found.pop_back();
    }
    found.push_back({{kind, span, 0, span.to}});
}

void nameFirstDrop(std::span<Found> afterLift) {
    const double greatest = std::ranges::max(afterLift, {}, &Found::fall).fall;
    RideElement& element = std::ranges::find_if(afterLift, [&](const Found& each) {
                               return each.fall >= firstDropShare * greatest;
                           })->element;
    if (infoOf(element.kind).inversions == 0 && !isDrive(element.kind)) {
        element.kind = ElementKind::FirstDrop;
    }
}

} // namespace

std::vector<RideElement> elementsOf(const Ride& ride) {
    const std::vector<Coast> coasts = coastsOf(ride);
    std::vector<Found> found;
    std::optional<std::size_t> afterLift;
    for (std::size_t index = 0; index < coasts.size(); ++index) {
        const Coast& coast = coasts[index];
        if (const std::optional<ElementKind> kind = driveKindOf(coasts, index)) {
            nameDrive(*kind, coast.after->span, found);
        } else if (!afterLift && coast.after != nullptr && coast.after->kind == ZoneKind::Lift) {
            afterLift = found.size();
        }
        if (coast.samples.size() > 1) {
            nameCoast(coast.samples, found);
        }
    }
    if (afterLift && *afterLift < found.size()) {
        nameFirstDrop(std::span(found).subspan(*afterLift));
    }
    std::vector<RideElement> elements;
    for (const Found& each : found) {
        RideElement& element = elements.emplace_back(each.element);
        const double from = element.span.from;
        const double laps = ride.path().closed() ? from - wrap(from, ride.path().length()) : 0.0;
        element.span = {from - laps, element.span.to - laps};
        element.top -= laps;
    }
    return elements;
}

std::size_t matchedInOrder(std::span<const RideElement> elements,
                           std::span<const ElementKind> wanted) {
    std::size_t matched = 0;
    for (const RideElement& element : elements) {
        matched +=
            static_cast<std::size_t>(matched < wanted.size() && element.kind == wanted[matched]);
    }
    return matched;
}

} // namespace camelback

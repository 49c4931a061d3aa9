#include "ui/structure/structure_marks.h"

#include "ui/tools/marks.h"

namespace camelback {
namespace {

constexpr float usePixels = 4.0F;
constexpr float arrowPixels = 3.0F;
/// A car that loads the track with its own weight gets an arrow of this length.
constexpr double arrowMetresPerG = 2.0;
/// Footers get an arrow for loads above this share of the train's weight.
constexpr double leastShownShare = 0.03;

double shareShown(const MemberUse& use, UseShown shown) {
    switch (shown) {
    case UseShown::Stress:
        return use.stress;
    case UseShown::Buckling:
        return use.buckling;
    case UseShown::Fatigue:
        return use.fatigue;
    default:
        return use.highest();
    }
}

void markArrow(Overlay& overlay, const Vec3& from, const Vec3& run, Colour colour) {
    constexpr double longestHead = 0.8;
    const double head = std::min(0.3 * length(run), longestHead);
    const Frame frame = frameFacing(unitOr(run, worldUp));
    const Vec3 tip = from + run;
    markLine(overlay, {from, tip}, colour, arrowPixels);
    for (const Vec3& side : {frame.up, frame.right()}) {
        markLine(
            overlay,
            {tip + head * (0.4 * side - frame.front), tip, tip - head * (0.4 * side + frame.front)},
            colour, arrowPixels);
    }
}

} // namespace

Colour colourOfUse(double use) {
    constexpr std::array bands{rgb(0x2f7de1), rgb(0x2cc7d8), rgb(0x4fc46a), rgb(0xf2dc3c),
                               rgb(0xf58a1f)};
    return use > 1.0
               ? refusedMark
               : bands.at(std::min(static_cast<std::size_t>(use * bands.size()), bands.size() - 1));
}

Overlay useMarks(const SteelFrame& frame, UseShown shown) {
    Overlay overlay{.showsThrough = true};
    for (const SteelPart& part : frame.parts) {
        const std::span<const Beam> beams = part.beamsIn(frame.model.beams);
        std::vector<Vec3> points{frame.model.nodes[beams.front().from]};
        for (const Beam& beam : beams) {
            points.push_back(frame.model.nodes[beam.to]);
        }
        overlay.lines.push_back(
            {std::move(points), colourOfUse(shareShown(part.use, shown)), usePixels});
    }
    return overlay;
}

PassingLoads::PassingLoads(std::shared_ptr<const Structure> structure, const Ride& ride)
    : m_structure(std::move(structure)), m_ride(ride) {
    if (m_structure->analysis) {
        m_solver.emplace(m_structure->analysis->frame.model);
    }
}

PassingLoads::Moment PassingLoads::at(double time) const {
    const double weight = m_ride.train.mass() * gravity;
    const TrainLoad train = trainLoadIn(m_ride, m_ride.stateAt(time));
    Moment moment{.arrows = {.showsThrough = true}};
    Vec3 total;
    for (const CarLoad& car : train) {
        markArrow(moment.arrows, car.heart,
                  arrowMetresPerG * m_ride.train.cars * car.force / weight, plainMark);
        total += car.force;
    }
    moment.onTrack = length(total);
    if (!m_solver) {
        return moment;
    }
    const SteelFrame& frame = m_structure->analysis->frame;
    const FrameResponse response = m_solver->solve(loadCaseOf(frame, train));
    for (const TrackNode& each : frame.track) {
        moment.deflection = std::max(moment.deflection, length(response.movements[each.node]));
    }
    for (std::size_t anchor = 0; anchor < response.anchorLoads.size(); ++anchor) {
        const Vec3& force = response.anchorLoads[anchor].force;
        const Foundation& foundation = m_structure->foundations[anchor];
        if (length(force) > leastShownShare * weight) {
            markArrow(moment.arrows, foundation.pier.top(), 2.0 * arrowMetresPerG * force / weight,
                      force.y > 0.0 ? pinnedMark : designedMark);
        }
        if (length(force) > moment.onBusiest) {
            moment.onBusiest = length(force);
            moment.busiest = &foundation;
        }
    }
    return moment;
}

} // namespace camelback

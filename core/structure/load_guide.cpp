#include "core/structure/load_guide.h"

#include "core/structure/still_loads.h"

namespace camelback {
namespace {

/// The load on a span is the heaviest within this many metres of its middle.
constexpr int loadReach = 6;
/// A passing load `w` changes the moment in continuous track on springy supports by about this
/// times `w` times the span squared.
constexpr double momentRangeShare = 0.13;
/// Spans are planned with the thinner part of the spine's walls; the rest is a reserve.
constexpr double plannedWallShare = 0.75;
constexpr double shortestPlannedSpan = 4.0;
/// What a support weighs whatever it carries: a constant, and terms in its height and the square.
constexpr Vec3 supportMassTerms{600.0, 110.0, 3.0};
/// One that must reach round the riders weighs this many times as much.
constexpr double overheadMassFactor = 2.5;
/// A footer, with its digging and the work of putting up its leg, costs as much as this much steel.
constexpr double footerAsSteel = 1500.0;
/// The train's load wanders to either side by this share of itself.
constexpr double sideLoadShare = 0.1;
/// A form that no section saves counts as this many times heavier for each limit that it is over.
constexpr double overusePenalty = 4.0;
/// Bents stand this far apart at 1 g, and this share of their load does not grow with g.
constexpr double usualBentSpacing = 3.4;
constexpr double timberDeadShare = 0.7;

/// The track steadies a support along its own length, as a long thin strut would.
void addTrackStay(SteelFrame& frame, std::size_t head, const Frame& rails) {
    constexpr double stayLength = 30.0;
    constexpr double stayArea = 0.002;
    constexpr double noBending = 1e-9;
    FrameModel& model = frame.model;
    model.anchors.push_back(model.nodes.size());
    model.beams.push_back({head, model.nodes.size(), model.sections.size(), rails.up});
    model.nodes.push_back(model.nodes[head] + stayLength * rails.front);
    model.sections.push_back(
        {.area = stayArea, .inertia = Vec2(noBending), .torsionConstant = noBending});
    frame.parts.push_back({.place = MemberPlace{}});
}

/// Adds the weight of `span` metres of track, and the wind on them.
void addTrackLoads(FrameLoads& loads, std::size_t head, const Frame& rails, double span,
                   const BeamSection& track, const StructureSettings& settings) {
    loads.dead[head].wrench.force -= span * gravity * massPerMetre(track, settings) * worldUp;
    for (std::size_t wind = 0; wind < windDirections.size(); ++wind) {
        const Vec3 crossFlow = span * across(windDirections[wind], rails.front);
        loads.windInUse[wind][head].wrench.force +=
            windPressureInUse(settings) * (track.dragWidth + trainDragWidth) * crossFlow;
        loads.storm[wind][head].wrench.force +=
            stormPressure(settings) * track.dragWidth * crossFlow;
    }
}

} // namespace

LoadGuide::LoadGuide(const SupportBrief& brief, std::span<const TrainLoad> loads,
                     const StructureSettings& settings, double spacing)
    : m_brief(brief), m_settings(settings), m_sizes(brief.space, settings),
      m_stretches(static_cast<std::size_t>(brief.space.path().length()) + 1) {
    for (const TrainLoad& train : loads) {
        for (const CarLoad& car : train) {
            const Vec3 front = brief.space.path().at(car.distance).frame.front;
            const Vec3 push = across(car.force, front) / brief.space.train().carLength;
            Vec3& heaviest = m_stretches[stretchAt(car.distance)].push;
            heaviest = length(push) > length(heaviest) ? push : heaviest;
        }
    }
    const TrackDesign& design = brief.space.design();
    for (std::size_t index = 0; index < m_stretches.size(); ++index) {
        const auto distance = static_cast<double>(index);
        if (index > 0 && m_stretches[index].push == Vec3()) {
            m_stretches[index].push = m_stretches[index - 1].push;
        }
        const double span = design.isTimber() ? timberSpanAt(distance) : steelSpanAt(distance);
        m_stretches[index].span = std::clamp(spacing * span, leastSupportGap, design.longestSpan);
    }
}

SupportGuide LoadGuide::guide() const {
    const auto costOf = [this](const Support& form, const Support* host) {
        if (m_brief.space.design().isTimber()) {
            return -static_cast<double>(form.members.size()); // Timber is not sized: the stoutest.
        }
        return host == nullptr ? steelFor({&form, 1})
                               : steelFor(std::array{form, *host}) - steelFor({host, 1});
    };
    return {[this](double distance) { return m_stretches[stretchAt(distance)].span; },
            [this](double distance) { return shareOfTrain(distance); }, costOf};
}

std::size_t LoadGuide::stretchAt(double distance) const {
    const TrackPath& path = m_brief.space.path();
    return static_cast<std::size_t>(path.closed() ? wrap(distance, path.length())
                                                  : std::clamp(distance, 0.0, path.length()));
}

double LoadGuide::heaviestNear(double distance) const {
    double heaviest = 0.0;
    for (int offset = -loadReach; offset <= loadReach; ++offset) {
        heaviest = std::max(heaviest, length(m_stretches[stretchAt(distance + offset)].push));
    }
    return heaviest;
}

double LoadGuide::steelSpanAt(double distance) const {
    const RideSpace& space = m_brief.space;
    const Pose rails = space.line().at(distance);
    const double height =
        std::max(rails.position.y - m_brief.ground.heightAt(inPlan(rails.position)), 0.0);
    const double supportMass =
        footerAsSteel + dot(supportMassTerms, Vec3(1.0, height, square(height))) *
                            (rails.frame.up.y < 0.0 ? overheadMassFactor : 1.0);
    const double load = std::max(m_settings.dynamicFactor() * heaviestNear(distance), 1.0);
    const double train = space.train().length();
    const std::span<const SteelSize> walls = m_sizes.forTrack();
    double best = shortestPlannedSpan;
    double least = std::numeric_limits<double>::max();
    for (const SteelSize& wall : walls.first(static_cast<std::size_t>(
             std::ceil(plannedWallShare * static_cast<double>(walls.size()))))) {
        const double squared = m_settings.fatigueRangeMpa * pascalsPerMpa * wall.section.modulus /
                               (momentRangeShare * load);
        // A train shorter than the span loads only its middle.
        const double borne =
            squared < square(train) ? std::sqrt(squared) : 0.5 * (squared / train + train);
        const double span = std::clamp(borne, shortestPlannedSpan, space.design().longestSpan);
        if (const double mass = massPerMetre(wall.section, m_settings) + supportMass / span;
            mass < least) {
            least = mass;
            best = span;
        }
    }
    return best;
}

double LoadGuide::timberSpanAt(double distance) const {
    const Train& train = m_brief.space.train();
    const double g =
        length(m_stretches[stretchAt(distance)].push) * train.length() / (train.mass() * gravity);
    return usualBentSpacing / std::lerp(g, 1.0, timberDeadShare);
}

Vec3 LoadGuide::shareOfTrain(double distance) const {
    const Stretch& stretch = m_stretches[stretchAt(distance)];
    const Vec3 direction = unitOr(stretch.push, -worldUp);
    return heaviestNear(distance) * std::min(stretch.span, m_brief.space.train().length()) *
           direction;
}

double LoadGuide::steelFor(std::span<const Support> supports) const {
    SteelFrame frame = frameOfSupports(supports);
    frame.model.youngsModulus = m_settings.modulusMpa * pascalsPerMpa;
    const std::size_t members = frame.parts.size();
    const auto sizesOf = [&](const SteelPart& part) {
        return m_sizes.forMember(supports[part.place->support].members[part.place->member].role);
    };
    for (std::size_t index = 0; index < members; ++index) {
        resize(frame, index,
               SectionChoice::firstGuess(sizesOf(frame.parts[index]), frame.parts[index].size));
    }
    for (const auto& [distance, head] : frame.track) {
        addTrackStay(frame, head, m_brief.space.line().at(distance).frame);
    }
    FrameLoads loads = stillLoadsOf(frame, m_settings);
    std::vector<LoadCase> train;
    for (const auto& [distance, head] : frame.track) {
        const Frame rails = m_brief.space.line().at(distance).frame;
        addTrackLoads(loads, head, rails, m_stretches[stretchAt(distance)].span,
                      SectionChoice::firstGuess(m_sizes.forTrack(), {}).section, m_settings);
        const Vec3 push = shareOfTrain(distance);
        for (const double side : {-sideLoadShare, sideLoadShare}) {
            train.push_back({{head, {push + side * length(push) * rails.right(), {}}}});
        }
    }

    const std::vector<BeamDemand> demands =
        envelopesOf(frame.model, loads, train, m_settings).beams;
    double mass = footerAsSteel * static_cast<double>(frame.model.anchors.size() - supports.size());
    for (const SteelPart& part : std::span(frame.parts).first(members)) {
        const BeamSection& section =
            m_sizes.lightest(sizesOf(part), part, demands, [](const SteelSize&) { return true; })
                ->section;
        const double use =
            useOf(section, part.beamsIn(demands), part.bucklingLength, m_settings).highest();
        mass += part.length * massPerMetre(section, m_settings) *
                (1.0 + overusePenalty * excessOver(use, 1.0));
    }
    return mass;
}

} // namespace camelback

#include "core/structure/steel_frame.h"

#include "core/scene/geometry.h"

#include <map>

namespace camelback {
namespace {

/// Points nearer than this are one node.
constexpr double nodeTolerance = 0.02;
/// Loads act at nodes, so beams must be short beside what they span.
constexpr double longestTrackBeam = 2.6;
constexpr int fewestBeamsInSpan = 4;
constexpr double longestMemberBeam = 6.0;
/// A lone column sways with its track, and so buckles as a mast does.
constexpr double mastLengthFactor = 2.0;

class FrameBuilder {
public:
    /// Members are joined wherever the end of one lies on another.
    void addSupports(std::span<const Support> supports) {
        std::map<double, std::vector<Vec3>> joints;
        for (const Support& support : supports) {
            for (const Member& member : support.members) {
                for (const double owner :
                     {support.distance, support.host.value_or(support.distance)}) {
                    joints[owner].insert(joints[owner].end(), {member.shape.from, member.shape.to});
                }
            }
        }
        for (std::size_t index = 0; index < supports.size(); ++index) {
            const Support& support = supports[index];
            for (const Footer& footer : support.footers) {
                addAnchor(footer.top());
            }
            for (std::size_t member = 0; member < support.members.size(); ++member) {
                addMember(support, {index, member}, joints[support.distance]);
            }
        }
    }

    void addTrack(Range span, const RideSpace& space) {
        const int beams =
            span.size() < leastSupportGap
                ? 1
                : std::max(fewestBeamsInSpan,
                           static_cast<int>(std::ceil(span.size() / longestTrackBeam)));
        SteelPart part{.span = span, .firstBeam = m_frame.model.beams.size()};
        if (m_frame.track.empty()) {
            addTrackNode(span.from, spineAt(space, span.from));
        }
        for (int beam = 1; beam <= beams; ++beam) {
            const TrackNode last = m_frame.track.back();
            const double distance = span.from + span.size() * beam / beams;
            addTrackNode(distance, spineAt(space, distance));
            addBeam(part, last.node, m_frame.track.back().node,
                    space.line().at(0.5 * (last.distance + distance)).frame.up);
        }
        finishPart(part, 1.0);
    }

    void addTrackNode(double distance, const Vec3& point) {
        m_frame.track.push_back({distance, nodeAt(point)});
    }

    void addAnchor(const Vec3& point) {
        std::vector<std::size_t>& anchors = m_frame.model.anchors;
        if (const std::size_t node = nodeAt(point); std::ranges::count(anchors, node) == 0) {
            anchors.push_back(node);
        }
    }

    SteelFrame take() && { return std::move(m_frame); }

private:
    std::size_t nodeAt(const Vec3& point) {
        std::vector<Vec3>& nodes = m_frame.model.nodes;
        for (auto near = m_byX.lower_bound(point.x - nodeTolerance);
             near != m_byX.end() && near->first < point.x + nodeTolerance; ++near) {
            if (distance(nodes[near->second], point) < nodeTolerance) {
                return near->second;
            }
        }
        m_byX.emplace(point.x, nodes.size());
        nodes.push_back(point);
        return nodes.size() - 1;
    }

    void addBeam(SteelPart& part, std::size_t from, std::size_t to, const Vec3& upHint) {
        FrameModel& model = m_frame.model;
        if (from != to) {
            const Vec3 up = frameFacing(model.nodes[to] - model.nodes[from], upHint).up;
            model.beams.push_back({from, to, m_frame.parts.size(), up});
            part.length += model.lengthOf(model.beams.back());
            ++part.beamCount;
        }
    }

    void finishPart(SteelPart part, double lengthFactor) {
        if (part.beamCount > 0) {
            part.bucklingLength = lengthFactor * part.length;
            m_frame.parts.push_back(part);
            m_frame.model.sections.emplace_back();
        }
    }

    void addMember(const Support& support, MemberPlace place, std::span<const Vec3> joints) {
        const Member& member = support.members[place.member];
        const Capsule& tube = member.shape;
        std::map<double, Vec3> stops;
        for (const Vec3& joint : joints) {
            const double share = shareAlong(joint, tube.from, tube.to);
            if (distance(mix(tube.from, tube.to, share), joint) < nodeTolerance) {
                stops.emplace(share, joint);
            }
        }
        SteelPart part{.place = place,
                       .span = {support.distance, support.distance},
                       .firstBeam = m_frame.model.beams.size(),
                       .size = {2.0 * tube.radius / metresPerMm, member.wall / metresPerMm}};
        Vec3 last = tube.from;
        for (const auto& [share, stop] : stops) {
            const int beams = static_cast<int>(std::ceil(distance(last, stop) / longestMemberBeam));
            for (int beam = 0; beam < beams; ++beam) {
                const std::size_t from = nodeAt(mix(last, stop, 1.0 * beam / beams));
                addBeam(part, from, nodeAt(mix(last, stop, (beam + 1.0) / beams)), worldUp);
            }
            last = stop;
        }
        finishPart(part, support.footers.size() == 1 && !support.host ? mastLengthFactor : 1.0);
    }

    SteelFrame m_frame;
    std::multimap<double, std::size_t> m_byX;
};

} // namespace

SteelFrame frameOfRide(std::span<const Support> supports, const SupportBrief& brief) {
    FrameBuilder builder;
    builder.addSupports(supports);
    for (const double bearing : brief.bearings) {
        builder.addAnchor(spineAt(brief.space, bearing));
    }
    for (const Range& span : spansOf(supports, brief)) {
        builder.addTrack(span, brief.space);
    }
    return std::move(builder).take();
}

SteelFrame frameOfStretch(std::span<const Support> supports, std::span<const Range> spans,
                          const SupportBrief& brief) {
    FrameBuilder builder;
    builder.addSupports(supports);
    builder.addAnchor(spineAt(brief.space, spans.front().from));
    for (const Range& span : spans) {
        builder.addTrack(span, brief.space);
        if (&span == &spans.back() || std::ranges::count(brief.bearings, span.to) > 0) {
            builder.addAnchor(spineAt(brief.space, span.to));
        }
    }
    return std::move(builder).take();
}

SteelFrame frameOfSupports(std::span<const Support> supports) {
    FrameBuilder builder;
    builder.addSupports(supports);
    for (const Support& support : supports) {
        builder.addTrackNode(support.distance, support.members.front().shape.from);
    }
    return std::move(builder).take();
}

LoadCase loadCaseOf(const SteelFrame& frame, const TrainLoad& train) {
    const std::vector<TrackNode>& track = frame.track;
    const double lap = track.back().distance - track.front().distance;
    LoadCase loads;
    for (const CarLoad& car : train) {
        const double distance = car.distance + (car.distance < track.front().distance ? lap : 0.0);
        const auto after = std::ranges::upper_bound(track.begin() + 1, track.end() - 1, distance,
                                                    {}, &TrackNode::distance);
        const TrackNode& before = *(after - 1);
        const double share = (distance - before.distance) / (after->distance - before.distance);
        const Vec3 onSpine =
            mix(frame.model.nodes[before.node], frame.model.nodes[after->node], share);
        const Vec3 moment = cross(car.heart - onSpine, car.force);
        loads.push_back({before.node, {(1.0 - share) * car.force, (1.0 - share) * moment}});
        loads.push_back({after->node, {share * car.force, share * moment}});
    }
    return loads;
}

} // namespace camelback

#include "core/structure/sizing.h"

#include "core/edit/spans.h"
#include "core/structure/section_choice.h"
#include "core/structure/still_loads.h"

#include <set>

namespace camelback {
namespace {

/// The first rounds may lighten a part as well as strengthen it, and look at only every few
/// positions of the train. The later ones look at all, and change only what helps a failing part.
constexpr int roughRounds = 3;
constexpr std::size_t roughStride = 3;
constexpr int mostStrengthenings = 12;
constexpr double nearlyFailing = 0.97;
/// Stiffening sizes a member for this share of its use, but for no less than this use.
constexpr double stiffeningShare = 0.7;
constexpr double leastStiffenedUse = 0.35;

class FrameSizer {
public:
    FrameSizer(SteelFrame frame, std::vector<Support>& supports, std::span<const TrainLoad> loads,
               const StructureBrief& brief, const Progress& progress)
        : m_supports(supports), m_loads(loads), m_brief(brief), m_progress(progress),
          m_sizes(brief.place.space, brief.settings), m_frame(std::move(frame)) {
        m_frame.model.youngsModulus = brief.settings.modulusMpa * pascalsPerMpa;
        for (std::size_t index = 0; index < m_frame.parts.size(); ++index) {
            const SteelPart& part = m_frame.parts[index];
            m_room.push_back({part.size.diameterMm, std::numeric_limits<double>::max()});
            resize(m_frame, index, SectionChoice::firstGuess(sizesOf(part), part.size));
        }
        for (const TrainLoad& train : loads) {
            m_cases.push_back(loadCaseOf(m_frame, train));
        }
    }

    SizedFrame size() && {
        std::vector<LoadCase> few;
        for (int round = 0; round < roughRounds; ++round) {
            few.clear();
            for (std::size_t index = round % roughStride; index < m_cases.size();
                 index += roughStride) {
                few.push_back(m_cases[index]);
            }
            analyse(few);
            for (std::size_t index = 0; index < m_frame.parts.size(); ++index) {
                choose(index, 0.0);
            }
        }
        analyse(m_cases);
        for (int round = 0; round < mostStrengthenings && strengthen(); ++round) {
            analyse(m_cases);
        }
        return std::move(*this).result();
    }

private:
    const Member& memberOf(const SteelPart& part) const {
        return m_supports[part.place->support].members[part.place->member];
    }

    std::span<const SteelSize> sizesOf(const SteelPart& part) const {
        return part.place ? m_sizes.forMember(memberOf(part).role) : m_sizes.forTrack();
    }

    void analyse(std::span<const LoadCase> cases) {
        const StructureSettings& settings = m_brief.settings;
        m_envelopes = envelopesOf(m_frame.model, stillLoadsOf(m_frame, settings), cases, settings,
                                  m_progress);
        for (std::size_t index = 0; index < m_frame.parts.size(); ++index) {
            SteelPart& part = m_frame.parts[index];
            part.use = useOf(m_frame.model.sections[index], part.beamsIn(m_envelopes.beams),
                             part.bucklingLength, settings);
        }
    }

    bool hasRoom(const SteelPart& part, double radius) const {
        const Support& support = m_supports[part.place->support];
        SupportSite site = m_brief.place.siteAt(support.distance);
        site.rock = support.passesThroughRock ? nullptr : site.rock;
        const Capsule tube{memberOf(part).shape.from, memberOf(part).shape.to, radius};
        return site.admits(tube) && std::ranges::all_of(support.footers, [&](const Footer& footer) {
                   const Footer widened{footer.centre, radius + leastPierRim, footer.heights};
                   return footer.top() != tube.from || widened.radius <= footer.radius ||
                          site.admits(widened);
               });
    }

    bool fits(std::size_t index, double diameterMm) {
        Range& room = m_room[index];
        if (diameterMm > room.from && diameterMm < room.to) {
            (hasRoom(m_frame.parts[index], 0.5 * diameterMm * metresPerMm) ? room.from : room.to) =
                diameterMm;
        }
        return diameterMm <= room.from;
    }

    /// Returns whether the part's size has changed.
    bool choose(std::size_t index, double leastArea, double mostUse = sizingUse) {
        const SteelPart& part = m_frame.parts[index];
        const SteelSize* best = m_sizes.lightest(
            sizesOf(part), part, m_envelopes.beams,
            [&](const SteelSize& size) {
                return size.section.steelArea >= leastArea && fits(index, size.size.diameterMm);
            },
            mostUse);
        const bool changes = best != nullptr && best->size != part.size;
        if (changes) {
            resize(m_frame, index, *best);
        }
        return changes;
    }

    bool grow(std::size_t index, double mostUse = sizingUse) {
        return choose(index, m_frame.model.sections[index].steelArea, mostUse);
    }

    /// Takes some bending out of a span by making the supports at its ends give less.
    bool stiffenSupportsOf(const SteelPart& span) {
        bool grown = false;
        for (std::size_t index = 0; index < m_frame.parts.size(); ++index) {
            const SteelPart& part = m_frame.parts[index];
            if (part.place && covers(m_brief.ride.path(), span.span, part.span.from) &&
                !m_softened.contains(part.place->support)) {
                grown = grow(index,
                             std::max(stiffeningShare * part.use.highest(), leastStiffenedUse)) ||
                        grown;
            }
        }
        return grown;
    }

    /// Lets the track take some load off a support whose connector can grow no more.
    bool softenSupportOf(const SteelPart& member) {
        const std::size_t support = member.place->support;
        if (memberOf(member).role != MemberRole::Connector || !m_softened.insert(support).second) {
            return false;
        }
        bool softened = false;
        for (std::size_t index = 0; index < m_frame.parts.size(); ++index) {
            const SteelPart& part = m_frame.parts[index];
            if (part.place && part.place->support == support && &part != &member) {
                softened = choose(index, 0.0) || softened;
            }
        }
        return softened;
    }

    /// Returns whether anything could be done for a part that fails. Those near their limit then
    /// grow too, as they might be the next to fail.
    bool strengthen() {
        bool helped = false;
        for (std::size_t index = 0; index < m_frame.parts.size(); ++index) {
            if (const SteelPart& part = m_frame.parts[index]; part.use.highest() > 1.0) {
                helped = grow(index) ||
                         (part.place ? softenSupportOf(part) : stiffenSupportsOf(part)) || helped;
            }
        }
        for (std::size_t index = 0; helped && index < m_frame.parts.size(); ++index) {
            if (Range{nearlyFailing, 1.0}.contains(m_frame.parts[index].use.highest())) {
                grow(index);
            }
        }
        return helped;
    }

    void findDeflection(FrameAnalysis& analysis, const FrameSolver& solver) const {
        const TrackNode farthest = std::ranges::max(m_frame.track, {}, [&](const TrackNode& each) {
            return m_envelopes.deflections[each.node];
        });
        analysis.deflection = m_envelopes.deflections[farthest.node];
        analysis.deflectionAt = wrap(farthest.distance, m_brief.ride.path().length());
        // By reciprocity, three unit loads there tell how far each position of the train moves it.
        std::array<FrameResponse, 3> influence;
        for (int axis = 0; axis < 3; ++axis) {
            Wrench unit;
            unit.force[axis] = 1.0;
            influence[axis] = solver.solve({{farthest.node, unit}});
        }
        double most = -1.0;
        for (std::size_t index = 0; index < m_cases.size(); ++index) {
            Vec3 move;
            for (const auto& [node, wrench] : m_cases[index]) {
                for (int axis = 0; axis < 3; ++axis) {
                    move[axis] += dot(influence[axis].movements[node], wrench.force) +
                                  dot(influence[axis].turns[node], wrench.moment);
                }
            }
            if (length(move) > most) {
                most = length(move);
                analysis.deflectingTrain = m_loads[index];
            }
        }
    }

    SizedFrame result() && {
        FrameAnalysis analysis;
        for (const SteelPart& part : m_frame.parts) {
            analysis.use.takeIn(part.use);
            if (part.place) {
                Member& member = m_supports[part.place->support].members[part.place->member];
                member.shape.radius = 0.5 * part.size.diameterMm * metresPerMm;
                member.wall = part.size.wallMm * metresPerMm;
            }
        }
        const FrameSolver solver(m_frame.model);
        findDeflection(analysis, solver);
        const double factor = m_brief.settings.loadFactor;
        analysis.bucklingFactor =
            solver.bucklingFactor(stillLoadsOf(m_frame, m_brief.settings).dead,
                                  factor * ampleBucklingFactor) /
            factor;
        analysis.frame = std::move(m_frame);
        return {std::move(analysis), std::move(m_envelopes.anchors)};
    }

    std::vector<Support>& m_supports;
    std::span<const TrainLoad> m_loads;
    const StructureBrief& m_brief;
    const Progress& m_progress;
    SectionChoice m_sizes;
    SteelFrame m_frame;
    std::vector<LoadCase> m_cases;
    /// For each part, the widest diameter known to have room, and the narrowest known not to.
    std::vector<Range> m_room;
    std::set<std::size_t> m_softened; ///< Supports that are not to be stiffened again.
    FrameEnvelopes m_envelopes;
};

} // namespace

SizedFrame sizeFrame(SteelFrame frame, std::vector<Support>& supports,
                     std::span<const TrainLoad> loads, const StructureBrief& brief,
                     const Progress& progress) {
    return FrameSizer(std::move(frame), supports, loads, brief, progress).size();
}

} // namespace camelback

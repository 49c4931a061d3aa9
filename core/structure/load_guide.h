#pragma once

#include "core/structure/section_choice.h"

namespace camelback {

/// Tells the planner of supports what the loads ask for, from quick estimates: the span that needs
/// least steel, and the steel that each form of support would need.
class LoadGuide {
public:
    /// `brief` and `settings` must outlive it. `spacing` scales the spans.
    LoadGuide(const SupportBrief& brief, std::span<const TrainLoad> loads,
              const StructureSettings& settings, double spacing);

    /// It refers to this object.
    SupportGuide guide() const;

private:
    /// What the train does to about a metre of track.
    struct Stretch {
        Vec3 push; ///< The greatest load across the track, for each metre of train.
        double span = 0.0;
    };

    std::size_t stretchAt(double distance) const;
    double heaviestNear(double distance) const;
    double steelSpanAt(double distance) const;
    double timberSpanAt(double distance) const;
    /// The train's greatest load on a support there.
    Vec3 shareOfTrain(double distance) const;
    double steelFor(std::span<const Support> supports) const;

    const SupportBrief& m_brief;
    const StructureSettings& m_settings;
    SectionChoice m_sizes;
    std::vector<Stretch> m_stretches;
};

} // namespace camelback

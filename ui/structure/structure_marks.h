#pragma once

#include "core/structure/structure.h"
#include "render/overlay.h"

#include <memory>

namespace camelback {

/// Which use the frame is coloured by.
enum class UseShown { Nothing, Highest, Stress, Buckling, Fatigue };

constexpr std::array<Named<UseShown>, 5> useShownNames{{{UseShown::Nothing, "no colours"},
                                                        {UseShown::Highest, "highest use"},
                                                        {UseShown::Stress, "stress"},
                                                        {UseShown::Buckling, "buckling"},
                                                        {UseShown::Fatigue, "fatigue"}}};

/// From blue to orange up to 1, and red beyond.
Colour colourOfUse(double use);

/// Every span and member as a line in its colour.
Overlay useMarks(const SteelFrame& frame, UseShown shown);

/// The loads of the train as it runs: on the track and, for a steel ride, on the footers.
class PassingLoads {
public:
    /// Both must have been designed together, and `ride` must outlive it.
    PassingLoads(std::shared_ptr<const Structure> structure, const Ride& ride);

    /// Without dynamic factors.
    struct Moment {
        Overlay arrows;
        double onTrack = 0.0;
        double deflection = 0.0;             ///< 0 for a wooden ride.
        const Foundation* busiest = nullptr; ///< Null for a wooden ride.
        double onBusiest = 0.0;
    };

    Moment at(double time) const;

private:
    std::shared_ptr<const Structure> m_structure;
    const Ride& m_ride;
    std::optional<FrameSolver> m_solver;
};

} // namespace camelback

#pragma once

#include "core/structure/steel_frame.h"

#include <functional>

namespace camelback {

/// Sizes are chosen for this use, since changing them moves the forces a little.
constexpr double sizingUse = 0.92;

/// A size from the catalogue, with its section.
struct SteelSize {
    TubeSize size;
    BeamSection section;
};

/// The catalogue's sizes for each kind of part, lightest first.
class SectionChoice {
public:
    using Fits = std::function<bool(const SteelSize&)>;

    /// `settings` must outlive it.
    SectionChoice(const RideSpace& space, const StructureSettings& settings);

    std::span<const SteelSize> forTrack() const { return m_track; }
    std::span<const SteelSize> forMember(MemberRole role) const;

    /// The lightest of `sizes` that fits and bears the demands within `mostUse`, or else the one
    /// that fits and comes nearest. Null if none fits.
    const SteelSize* lightest(std::span<const SteelSize> sizes, const SteelPart& part,
                              std::span<const BeamDemand> demands, const Fits& fits,
                              double mostUse = sizingUse) const;

    /// What a part starts from: its own size if it has one, and else a middling one no wider.
    static const SteelSize& firstGuess(std::span<const SteelSize> sizes, const TubeSize& size);

private:
    const StructureSettings& m_settings;
    std::vector<SteelSize> m_track;
    std::vector<SteelSize> m_braces;
    std::vector<SteelSize> m_columns;
    std::vector<SteelSize> m_connectors;
};

/// Gives part `index` that size.
void resize(SteelFrame& frame, std::size_t index, const SteelSize& size);

} // namespace camelback

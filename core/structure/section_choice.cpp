#include "core/structure/section_choice.h"

#include "core/structure/frame/beam_sections.h"
#include "core/structure/track_section.h"

namespace camelback {
namespace {

/// Thinner columns are not built.
constexpr double thinnestColumnMm = 300.0;
/// A saddle brings a connector down to the spine from this much wider, or from a usual box.
constexpr double saddleFlareMm = 220.0;
constexpr double usualSpineWidthMm = 500.0;
/// Diameter over wall of a tube's first guess, and the wall of the track's.
constexpr double usualSlenderness = 40.0;
constexpr double usualSpineWallMm = 15.0;

/// All of `sizes` if none has such a diameter.
std::vector<SteelSize> sizesWithin(const std::vector<SteelSize>& sizes, Range diametersMm) {
    std::vector<SteelSize> within;
    std::ranges::copy_if(sizes, std::back_inserter(within), [&](const SteelSize& each) {
        return diametersMm.contains(each.size.diameterMm);
    });
    return within.empty() ? sizes : within;
}

} // namespace

SectionChoice::SectionChoice(const RideSpace& space, const StructureSettings& settings)
    : m_settings(settings) {
    for (const double wall : settings.catalogue.spineWallsMm) {
        m_track.push_back(
            {{0.0, wall}, trackSection(space.design(), space.gauge(), wall, settings)});
    }
    for (const TubeSize& tube : settings.catalogue.tubes) {
        m_braces.push_back({tube, tubeSection(tube)});
    }
    for (std::vector<SteelSize>* sizes : {&m_track, &m_braces}) {
        std::ranges::stable_sort(*sizes, {},
                                 [](const SteelSize& each) { return each.section.steelArea; });
    }
    m_columns = sizesWithin(m_braces, {thinnestColumnMm, std::numeric_limits<double>::max()});
    const double spineMm = std::max(space.design().spineWidth / metresPerMm, usualSpineWidthMm);
    m_connectors = sizesWithin(m_braces, {thinnestColumnMm, spineMm + saddleFlareMm});
}

std::span<const SteelSize> SectionChoice::forMember(MemberRole role) const {
    switch (role) {
    case MemberRole::Connector:
        return m_connectors;
    case MemberRole::Column:
        return m_columns;
    case MemberRole::Brace:
        break;
    }
    return m_braces;
}

const SteelSize* SectionChoice::lightest(std::span<const SteelSize> sizes, const SteelPart& part,
                                         std::span<const BeamDemand> demands, const Fits& fits,
                                         double mostUse) const {
    std::vector<std::pair<double, const SteelSize*>> overused;
    for (const SteelSize& size : sizes) {
        const double use =
            useOf(size.section, part.beamsIn(demands), part.bucklingLength, m_settings).highest();
        if (use > mostUse) {
            overused.emplace_back(use, &size);
        } else if (fits(size)) {
            return &size;
        }
    }
    std::ranges::sort(overused);
    const auto nearest =
        std::ranges::find_if(overused, [&](const auto& each) { return fits(*each.second); });
    return nearest == overused.end() ? nullptr : nearest->second;
}

const SteelSize& SectionChoice::firstGuess(std::span<const SteelSize> sizes, const TubeSize& size) {
    const double usualWall =
        size.diameterMm > 0.0 ? size.diameterMm / usualSlenderness : usualSpineWallMm;
    const double wall = size.wallMm > 0.0 ? size.wallMm : usualWall;
    return *std::ranges::min_element(sizes, {}, [&](const SteelSize& each) {
        const double wider = std::round(each.size.diameterMm - size.diameterMm);
        return std::tuple(wider > 0.0, std::abs(wider), std::abs(each.size.wallMm - wall));
    });
}

void resize(SteelFrame& frame, std::size_t index, const SteelSize& size) {
    frame.parts[index].size = size.size;
    frame.model.sections[index] = size.section;
}

} // namespace camelback

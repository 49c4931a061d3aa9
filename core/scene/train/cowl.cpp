#include "core/scene/train/cowl.h"

namespace camelback {
namespace {

constexpr double stripeWidthShare = 0.24;
/// A stripe stands this far out of the paint around it.
constexpr double stripeRelief = 0.012;

std::vector<Vec3> cowlRing(const CowlSection& section) {
    constexpr int points = 12;
    constexpr double squareness = 0.55;
    const auto rounded = [](double value) {
        return std::copysign(std::pow(std::abs(value), squareness), value);
    };
    std::vector<Vec3> ring;
    for (int point = 0; point < points; ++point) {
        const double angle = 2.0 * pi * (point + 0.5) / points;
        ring.emplace_back(section.x,
                          section.heights.middle() +
                              0.5 * section.heights.size() * rounded(std::sin(angle)),
                          section.side + section.halfWidth * rounded(std::cos(angle)));
    }
    return ring;
}

std::vector<CowlSection> taperedSections(const CowlSection& root, const Taper& taper) {
    constexpr std::array stations{0.0, 0.2, 0.45, 0.7, 0.88, 0.97, 1.0};
    constexpr double tipWidthShare = 0.25;
    constexpr double tipHeightShare = 0.08;
    std::vector<CowlSection> sections;
    for (const double along : stations) {
        const double dome = std::sqrt(1.0 - square(along));
        const double fullness = std::lerp(1.0 - along * std::sqrt(along), dome, taper.bluntness);
        const double height = std::lerp(tipHeightShare, 1.0, fullness);
        sections.push_back({root.x + along * taper.reach,
                            root.halfWidth * std::lerp(tipWidthShare, 1.0, 0.5 * (fullness + dome)),
                            {std::lerp(taper.tipLevel, root.heights.from, height),
                             std::lerp(taper.tipLevel, root.heights.to, height)},
                            root.side});
    }
    std::ranges::sort(sections, {}, &CowlSection::x);
    return sections;
}

} // namespace

void addCowl(MeshBuilder& mesh, const std::vector<CowlSection>& sections) {
    std::vector<std::vector<Vec3>> rings(sections.size());
    std::ranges::transform(sections, rings.begin(), cowlRing);
    mesh.addLoft(rings, Shading::Smooth, Ends::Capped);
}

void addTaperedCowl(MeshBuilder& mesh, const StyleSettings& style, const CowlSection& root,
                    const Taper& taper) {
    std::vector<CowlSection> sections = taperedSections(root, taper);
    mesh.setColour(style.trainColour);
    addCowl(mesh, sections);
    for (CowlSection& section : sections) {
        section.halfWidth *= stripeWidthShare;
        section.heights = {section.heights.from - stripeRelief, section.heights.to + stripeRelief};
    }
    sections.front().x -= stripeRelief;
    sections.back().x += stripeRelief;
    mesh.setColour(style.trimColour);
    addCowl(mesh, sections);
}

} // namespace camelback

#include "core/io/structure/structure_tables.h"

#include "core/structure/bill.h"
#include "core/structure/catalogue.h"
#include "core/structure/still_loads.h"
#include "core/structure/track_section.h"

#include <fmt/core.h>

namespace camelback {
namespace {

void addHeadings(CsvWriter& csv, std::initializer_list<std::string_view> headings) {
    for (const std::string_view heading : headings) {
        csv.addText(heading);
    }
    csv.endRow();
}

void addFigures(CsvWriter& csv, std::initializer_list<double> figures, int decimals) {
    for (const double figure : figures) {
        csv.addNumber(figure, decimals);
    }
}

void addPlace(CsvWriter& csv, const Vec3& place) {
    addFigures(csv, {place.x, place.y, place.z}, 3);
}

} // namespace

std::string supportsOn(const Foundation& foundation) {
    std::string names;
    for (const std::size_t support : foundation.supports) {
        names += (names.empty() ? "" : " ") + supportName(support);
    }
    return names.empty() ? "station" : names;
}

std::string footerTableText(const Structure& structure, const Vec3& origin, CsvStyle style) {
    CsvWriter csv(style);
    addHeadings(csv, {"name", "x_m", "y_m", "z_m", "dead_kn", "most_down_kn", "most_up_kn",
                      "most_shear_kn", "most_moment_knm", "pier_diameter_m", "pad_side_m",
                      "pad_depth_m", "supports"});
    for (const Foundation& foundation : structure.foundations) {
        const FooterLoads& loads = foundation.loads;
        csv.addText(foundation.name);
        addPlace(csv, origin + foundation.pier.top());
        for (const double load :
             {loads.dead, loads.mostDown, loads.mostUp, loads.mostShear, loads.mostMoment}) {
            csv.addNumber(load / newtonsPerKn, 2);
        }
        addFigures(csv, {2.0 * foundation.pier.radius, foundation.padSide, foundation.padDepth}, 2);
        csv.addText(supportsOn(foundation));
        csv.endRow();
    }
    return csv.take();
}

std::string memberTableText(const Structure& structure, const TrackDesign& design,
                            const StructureSettings& settings, const Vec3& origin, CsvStyle style) {
    CsvWriter csv(style);
    addHeadings(csv, {"name", "role", "section", "distance_m", "length_m", "mass_kg", "stress_use",
                      "buckling_use", "fatigue_use", "from_x_m", "from_y_m", "from_z_m", "to_x_m",
                      "to_y_m", "to_z_m"});
    const SteelFrame& frame = structure.analysis->frame;
    int spans = 0;
    for (std::size_t index = 0; index < frame.parts.size(); ++index) {
        const SteelPart& part = frame.parts[index];
        if (const std::optional<MemberPlace>& place = part.place) {
            csv.addText(fmt::format("{}.{}", supportName(place->support), place->member + 1));
            csv.addText(nameOf(memberRoleNames,
                               structure.supports.all[place->support].members[place->member].role));
            csv.addText("tube " + titleOf(part.size));
        } else {
            csv.addText(fmt::format("span {}", ++spans));
            csv.addText("track");
            csv.addText(spineTitle(design, part.size.wallMm));
        }
        addFigures(csv,
                   {part.span.from, part.length,
                    part.length * massPerMetre(frame.model.sections[index], settings)},
                   2);
        addFigures(csv, {part.use.stress, part.use.buckling, part.use.fatigue}, 3);
        const std::span<const Beam> beams = part.beamsIn(frame.model.beams);
        addPlace(csv, origin + frame.model.nodes[beams.front().from]);
        addPlace(csv, origin + frame.model.nodes[beams.back().to]);
        csv.endRow();
    }
    return csv.take();
}

} // namespace camelback

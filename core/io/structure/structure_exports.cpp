#include "core/io/structure/structure_exports.h"

#include "core/io/structure/calculix_writer.h"
#include "core/io/structure/plan_layers.h"
#include "core/io/structure/structure_tables.h"
#include "core/math/error.h"
#include "core/project/pipeline.h"

namespace camelback {

Vec3 exportOriginOf(const Project& project, bool siteCoordinates) {
    if (siteCoordinates && !project.survey.origin) {
        throw Error("this ride has no site coordinates: nothing in it came from a survey");
    }
    return siteCoordinates ? *project.survey.origin : Vec3();
}

const Structure& standingStructureOf(const Derived& derived) {
    if (!derived.structure) {
        throw Error("this ride has no track to export yet");
    }
    if (derived.structure->foundations.empty()) {
        throw Error("no support fits under this track, so it has no structure to export");
    }
    return *derived.structure;
}

std::string structureFileText(const Derived& derived, const ExportOptions& options) {
    const Structure& structure = standingStructureOf(derived);
    const Settings& settings = derived.project.settings;
    const Vec3 origin = exportOriginOf(derived.project, options.siteCoordinates);
    if (options.format == ExportFormat::Footers) {
        return footerTableText(structure, origin, options.table.style);
    }
    if (options.format == ExportFormat::SitePlan) {
        return sitePlanDxf(planLayersOf(derived, origin), options.drawingUnit);
    }
    if (!structure.analysis) {
        throw Error("only steel is analysed as a frame, and this ride is wooden; its footer table "
                    "has its loads");
    }
    return options.format == ExportFormat::Members
               ? memberTableText(structure, designOf(settings.style), settings.structure, origin,
                                 options.table.style)
               : calculixText(*structure.analysis, settings.structure);
}

} // namespace camelback

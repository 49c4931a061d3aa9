#include "app/reader/answers.h"
#include "app/reader/datasets.h"
#include "core/io/text/strings.h"
#include "core/math/error.h"

#include <limits>
#include <memory>

namespace camelback {
namespace {

OGRSpatialReference systemFrom(const std::string& text) {
    prepareGdal();
    OGRSpatialReference system;
    if (system.SetFromUserInput(text.c_str(),
                                OGRSpatialReference::SET_FROM_USER_INPUT_LIMITATIONS_get()) !=
        OGRERR_NONE) {
        // The .prj files of old ArcInfo grids are lists of keys.
        CPLStringList lines(CSLTokenizeString2(text.c_str(), "\n", 0));
        if (!lowered(text).starts_with("projection") ||
            system.importFromESRI(lines.List()) != OGRERR_NONE) {
            throw Error(
                "the reference system {} is not one that is known; give a code such as EPSG:25832",
                excerpt(text));
        }
    }
    system.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    return system;
}

SystemKind kindOf(const OGRSpatialReference& system) {
    if (system.IsGeographic() != 0) {
        return SystemKind::Degrees;
    }
    if (system.IsProjected() == 0 && system.IsLocal() == 0) {
        throw Error("its reference system is neither a map's grid nor in degrees");
    }
    return system.IsLocal() != 0 ? SystemKind::Local : SystemKind::Grid;
}

} // namespace

SystemInfo answerTo(const DescribeSystem& request) {
    OGRSpatialReference system = systemFrom(request.system);
    SystemInfo info;
    if (system.IsCompound() != 0) {
        info.metresPerHeightUnit = system.GetTargetLinearUnits("VERT_CS");
        system.StripVertical();
    }
    info.kind = kindOf(system);
    if (info.kind != SystemKind::Degrees) {
        info.metresPerUnit = system.GetLinearUnits();
    }
    info.name = withoutControls(system.GetName() != nullptr ? system.GetName() : "unnamed");
    const char* const authority = system.GetAuthorityName(nullptr);
    const char* const code = system.GetAuthorityCode(nullptr);
    const bool hasCode =
        authority != nullptr && code != nullptr && std::string_view(authority) == "EPSG";
    info.definition = hasCode ? fmt::format("EPSG:{}", code) : systemText(&system);
    return info;
}

TransformedPlaces answerTo(const TransformPlaces& request) {
    const OGRSpatialReference from = systemFrom(request.from);
    const OGRSpatialReference to = systemFrom(request.to);
    const auto transformOf = [&](bool mayIgnoreDatums) {
        OGRCoordinateTransformationOptions options;
        options.SetBallparkAllowed(mayIgnoreDatums);
        return std::unique_ptr<OGRCoordinateTransformation>(
            OGRCreateCoordinateTransformation(&from, &to, options));
    };
    TransformedPlaces result{request.places};
    std::unique_ptr<OGRCoordinateTransformation> transform = transformOf(false);
    if (!transform) {
        result.ignoresDatums = true;
        transform = transformOf(true);
    }
    if (!transform) {
        failInGdal("is in a reference system that cannot be converted");
    }
    for (Vec2& place : result.places) {
        if (transform->Transform(1, &place.x, &place.y) == 0 || !std::isfinite(place.x + place.y)) {
            place = Vec2(std::numeric_limits<double>::quiet_NaN());
        }
    }
    return result;
}

} // namespace camelback

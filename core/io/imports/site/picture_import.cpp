#include "core/io/imports/placement.h"
#include "core/io/imports/site/placed_raster.h"
#include "core/io/text/decode.h"
#include "core/math/error.h"

#include <glm/common.hpp>

namespace camelback {
namespace {

/// A side of the largest texture that every graphics card takes.
constexpr double mostPicturePixels = 4096.0;
constexpr Range pictureWidths{1.0, 200'000.0};

PlacedRaster placePicture(const RasterInfo& raster, SiteReading& reading) {
    if (raster.frame && !reading.options.mapWidth) {
        return placeRaster(*raster.frame, raster.size, {.system = raster.system}, reading);
    }
    constexpr double usualWidth = 250.0;
    if (!raster.frame) {
        reading.report.warnings.emplace_back(
            "The picture does not say where it lies or how large it is, so it was laid on the "
            "middle of the site. Give its width.");
    }
    const double pixel =
        settleMapSize(mapWidthTopic, reading.options.mapWidth, usualWidth, reading.report) /
        raster.size.x;
    const Vec3 middle = reading.project.survey.origin.value_or(Vec3());
    reading.map.emplace();
    return placeRaster(
        {Vec2(middle.x, -middle.z) + 0.5 * pixel * Vec2(-raster.size.x, raster.size.y),
         {pixel, 0.0},
         {0.0, -pixel}},
        raster.size, {}, reading);
}

/// A plan image can be turned and scaled, but not sheared or bent as a change of map may ask.
void warnOfDistortion(const PlacedRaster& placed, const Vec2& centre, SiteReading& reading) {
    const Vec2 half = 0.5 * Vec2(placed.window.size);
    const Vec2 squareDown =
        rightOf(normalize(placed.across)) * dot(placed.down, rightOf(normalize(placed.across)));
    const Vec2 corner = reading.map->toSite({placed.frame.placeOf(placed.window.first)}).front();
    const double miss = distance(corner, centre - placed.across * half.x - squareDown * half.y);
    if (miss > std::max(1.0, 2.0 * length(placed.across))) {
        reading.report.warnings.push_back(
            fmt::format("Its corners lie about {:.0f} m from their true places. Crop it to the "
                        "site for a better fit.",
                        miss));
    }
}

PlanImage readPlanImage(SiteReading& reading) {
    const std::string path = pathForReader(reading.path);
    const std::optional<RasterInfo> raster = reading.reader.ask(DescribeRaster{path});
    if (!raster || (raster->holdsFractions && !raster->isPicture)) {
        throw Error("it holds no picture; a grid of heights is imported as terrain");
    }
    const PlacedRaster placed = placePicture(*raster, reading);
    PixelWindow window = placed.window;
    const Vec2 size = Vec2(window.size) * Vec2(length(placed.across), length(placed.down));
    const double longest = std::max(size.x, size.y);
    if (!pictureWidths.contains(longest)) {
        throw Error("it is {:.4g} m across; check its reference system and its units, or crop it",
                    longest);
    }
    // Its pixels are made square on the ground, which those of a picture in degrees are not.
    const double finest = std::min(length(placed.across), length(placed.down));
    const double pixel = std::max(finest, longest / mostPicturePixels);
    window.readSize = glm::max(glm::round(size / pixel), 1.0);
    if (pixel > 1.2 * finest) {
        reading.report.warnings.push_back(fmt::format(
            "Its pixels of {:.3g} m were coarsened to {:.3g} m. Crop it to keep their detail.",
            finest, pixel));
    }
    const Vec2 centre =
        reading.map->toSite({placed.frame.placeOf(Vec2(window.first) + 0.5 * Vec2(window.size))})
            .front();
    warnOfDistortion(placed, centre, reading);
    reading.report.remarks.push_back(fmt::format(
        "The picture covers {:.0f} by {:.0f} m in pixels of {:.3g} m.", size.x, size.y, pixel));
    const bool isMirrored = dot(rightOf(placed.across), placed.down) < 0.0;
    return {reading.reader.ask(ReadPicture{path, window, isMirrored}), centre, size.x,
            degrees(std::atan2(placed.across.y, placed.across.x))};
}

} // namespace

void addPlanImage(SiteReading& reading) {
    PlanImage image = namingFile(reading.path, [&] { return readPlanImage(reading); });
    Survey& survey = reading.project.survey;
    // A wide picture may show the site far from its own middle.
    const bool showsSite =
        survey.origin && distance(image.centre, inPlan(*survey.origin)) < image.width;
    const Vec3 shift = showsSite ? *survey.origin
                                 : placeOnSite(std::array{atHeight(image.centre, 0.0)},
                                               reading.project, reading.report);
    reading.map->noteGrid(shift, survey);
    image.centre -= inPlan(shift);
    survey.planImage = std::move(image);
}

} // namespace camelback

#include "app/cli/site_options.h"

#include "core/io/lines/point_columns.h"
#include "core/io/text/numbers.h"
#include "core/io/text/strings.h"
#include "core/io/utf8_paths.h"

namespace camelback {
namespace {

std::optional<Crop> cropFrom(const Arguments& arguments) {
    const std::optional<std::string> text = arguments.text("--crop");
    if (!text || text == "site") {
        return text ? std::optional<Crop>(CropToSite{}) : std::nullopt;
    }
    std::vector<double> edges;
    for (const std::string_view word : splitWords(*text, ", ")) {
        edges.push_back(parsePlainNumber(word).value_or(std::numeric_limits<double>::quiet_NaN()));
    }
    if (edges.size() != 4 || !(edges[0] < edges[2] && edges[1] < edges[3])) {
        throw UsageError("--crop takes site, or WEST,SOUTH,EAST,NORTH, not \"{}\"", *text);
    }
    return CropInFile{{{edges[0], edges[1]}, {edges[2], edges[3]}}};
}

} // namespace

std::vector<Option> withSiteOptions(std::vector<Option> options) {
    const bool shortNamesFree = std::ranges::count(options, "--units", &Option::names) == 0;
    const auto names = [shortNamesFree](std::string_view name) {
        return fmt::format("{}--site-{}", shortNamesFree ? fmt::format("--{},", name) : "", name);
    };
    options.insert(
        options.end(),
        {
            {"--terrain", "FILE", "Ground: a grid, LAS, LandXML, points, a height map or a mesh"},
            {"--boundary", "FILE", "The site's edge: a polygon, or a mesh's outline"},
            {"--obstacle", "FILE", "A mesh to keep clear of; may be repeated",
             Presence::Repeatable},
            {names("units"), "UNIT", "Of those files: " + listNames(lengthUnitNames)},
            {names("columns"), "LETTERS", "Of those that are tables: xyz, pnezd, penzd, ..."},
            {names("up"), "AXIS", "Their up axis: y or z"},
            {names("crs"), "SYSTEM", "Their reference system, such as EPSG:25832"},
            {"--crop", "PART",
             "Of ground or a picture: site, or WEST,SOUTH,EAST,NORTH\nin the file's coordinates"},
            {"--map-width", "METRES", "Across a height map (default: 1 m a pixel) or a picture"},
            {"--map-relief", "METRES", "From a height map's black to its white (default: 30)"},
        });
    return options;
}

Project withSiteFiles(const Arguments& arguments, Project project) {
    const SiteImportOptions options = siteOptionsFrom(arguments, "--site-");
    const auto importAll = [&](std::string_view option, const auto& importer) {
        for (const std::string& path : arguments.all(option)) {
            SiteImport result = importer(pathFromUtf8(path), options, std::move(project));
            fmt::print("{}\n{}\n", path, result.report.text());
            project = std::move(result.project);
        }
    };
    // The boundary says where the site is.
    const bool cropsToSite = options.crop && std::holds_alternative<CropToSite>(*options.crop);
    if (cropsToSite) {
        importAll("--boundary", importBoundary);
    }
    importAll("--terrain", importTerrain);
    if (!cropsToSite) {
        importAll("--boundary", importBoundary);
    }
    importAll("--obstacle", importObstacle);
    return project;
}

CoordinateOptions coordinateOptionsFrom(const Arguments& arguments, const std::string& prefix) {
    CoordinateOptions options{
        arguments.text(prefix + "columns"), arguments.choice(prefix + "units", lengthUnitNames),
        arguments.choice(prefix + "up", upAxisNames), arguments.text(prefix + "crs")};
    try {
        if (options.columns) {
            parseColumns(*options.columns);
        }
    } catch (const Error& error) {
        throw UsageError("{}", error.what());
    }
    return options;
}

SiteImportOptions siteOptionsFrom(const Arguments& arguments, const std::string& prefix) {
    return {.coordinates = coordinateOptionsFrom(arguments, prefix),
            .mapWidth = arguments.number("--map-width", heightMapWidthRange),
            .mapRelief = arguments.number("--map-relief", heightMapReliefRange),
            .crop = cropFrom(arguments)};
}

} // namespace camelback

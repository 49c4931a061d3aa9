#include "app/cli/site_options.h"

#include "core/io/lines/point_columns.h"

namespace camelback {

std::vector<Option> withSiteOptions(std::vector<Option> options) {
    const bool shortNamesFree = std::ranges::count(options, "--units", &Option::names) == 0;
    const auto names = [shortNamesFree](std::string_view name) {
        return fmt::format("{}--site-{}", shortNamesFree ? fmt::format("--{},", name) : "", name);
    };
    options.insert(
        options.end(),
        {
            {"--terrain", "FILE", "Ground: an ESRI grid, survey points, a height map or a mesh"},
            {"--boundary", "FILE", "The site's edge: a polygon, or a mesh's outline"},
            {"--obstacle", "FILE", "A mesh to keep clear of; may be repeated",
             Presence::Repeatable},
            {names("units"), "UNIT", "Of those files: " + listNames(lengthUnitNames)},
            {names("columns"), "LETTERS", "Of those that are tables: xyz, pnezd, penzd, ..."},
            {names("up"), "AXIS", "Their up axis: y or z"},
            {"--map-width", "METRES", "Across a height map (default: 1 m a pixel)"},
            {"--map-relief", "METRES", "From a height map's black to its white (default: 30)"},
        });
    return options;
}

Project withSiteFiles(const Arguments& arguments, Project project) {
    const SiteImportOptions options = siteOptionsFrom(arguments, "--site-");
    const auto importAll = [&](std::string_view option, const auto& importer) {
        for (const std::string& path : arguments.all(option)) {
            SiteImport result = importer(path, options, std::move(project));
            fmt::print("{}\n{}\n", path, result.report.text());
            project = std::move(result.project);
        }
    };
    importAll("--terrain", importTerrain);
    importAll("--boundary", importBoundary);
    importAll("--obstacle", importObstacle);
    return project;
}

CoordinateOptions coordinateOptionsFrom(const Arguments& arguments, const std::string& prefix) {
    CoordinateOptions options{arguments.text(prefix + "columns"),
                              arguments.choice(prefix + "units", lengthUnitNames),
                              arguments.choice(prefix + "up", upAxisNames)};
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
            .mapRelief = arguments.number("--map-relief", heightMapReliefRange)};
}

} // namespace camelback

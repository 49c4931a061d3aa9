#pragma once

#include "app/cli/command.h"
#include "core/io/imports/site_import.h"

namespace camelback {

/// `options` followed by "--terrain", "--boundary", "--obstacle" and those that say how to read
/// them. In a command without "--units", "--columns" and "--up", these serve for the site too.
std::vector<Option> withSiteOptions(std::vector<Option> options);

/// `project` with whatever those options name; prints what was assumed.
Project withSiteFiles(const Arguments& arguments, Project project);

/// The options "columns", "units" and "up" after `prefix`, such as "--site-".
CoordinateOptions coordinateOptionsFrom(const Arguments& arguments, const std::string& prefix);

/// Those coordinates, with the size of a height map.
SiteImportOptions siteOptionsFrom(const Arguments& arguments, const std::string& prefix);

} // namespace camelback

#pragma once

#include "app/cli/command.h"

#include <filesystem>

namespace camelback {

struct Project;
struct Settings;

/// The positional "RIDE": a project to read.
Option rideOption();

/// The project that it names. Throws `Error` if that has no track.
Project loadRideWithTrack(const Arguments& arguments);

/// The required "-o,--output".
Option outputOption(std::string help);

/// Whether "--output" is the file `input`, by whatever name.
bool outputWouldReplace(const Arguments& arguments, const std::filesystem::path& input);

/// Saves to "--output". It adds a note on standard error if that is named like an export.
void saveToOutput(const Project& project, const Arguments& arguments);

/// The repeatable "--set KEY=VALUE", and what it does. A wrong key or value throws `UsageError`.
Option setOption();
void applySetOption(const Arguments& arguments, Settings& settings);

} // namespace camelback

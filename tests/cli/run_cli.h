#pragma once

#include <string>
#include <vector>

namespace camelback {

/// How a program ended, and what it printed.
struct ProgramRun {
    int status = 0; ///< As a shell gives it: 128 plus the signal's number after a crash.
    std::string output;
    std::string errors;
};

/// Runs the program that the first word names, found as a shell would, without input.
ProgramRun runProgram(std::vector<std::string> words);

/// Where the built `camelback-cli` is.
std::string cliPath();

/// Runs `camelback-cli` without a display. Paths convert: `runCli({"export", folder / "a.json"})`.
ProgramRun runCli(const std::vector<std::string>& arguments);

} // namespace camelback

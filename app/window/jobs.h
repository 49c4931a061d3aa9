#pragma once

#include "app/window/options.h"

#include <string_view>

namespace camelback {

// What the program does in place of showing its window. Each throws `Error`, or `Cancelled` after
// an interrupt, and then has written nothing.

void takeScreenshot(const Options& options);
void makeVideo(const Options& options);
void makeSurveyKit(const Options& options);
void makeDrawings(const Options& options);

/// One line on standard error, after the program's name.
void complain(std::string_view message);

} // namespace camelback

#pragma once

namespace camelback {

class Workbench;

/// Keeps the survey's guide, a plan without heights, drawn on the ground.
void showSurveyGuide(Workbench& workbench);

} // namespace camelback

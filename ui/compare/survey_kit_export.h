#pragma once

namespace camelback {

class ComparisonModel;
class Workbench;

/// The command that films a survey kit, which offers the rides in `compared` and the open one.
void installSurveyKitExport(Workbench& workbench, const ComparisonModel& compared);

} // namespace camelback

#include "ui/compare/compared_rides.h"

#include "ui/compare/comparison_model.h"
#include "ui/shell/workbench.h"

#include <QWidget>

namespace camelback {

std::vector<Project> comparedRides(Workbench& workbench) {
    std::vector<Project> projects;
    if (const auto* model = workbench.window()->findChild<ComparisonModel*>()) {
        for (const ComparedRide& ride : model->rides()) {
            projects.push_back(ride.project);
            projects.back().name = ride.summary.name;
        }
    }
    return projects;
}

} // namespace camelback

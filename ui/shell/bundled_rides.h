#pragma once

#include <QStringList>

namespace camelback {

struct Project;

/// The paths of the rides in resources/rides/`folder`, in the order of their names.
QStringList bundledRides(const QString& folder);

/// Reads one of them. Throws `Error`, naming it and the cause.
Project bundledProject(const QString& path);

} // namespace camelback

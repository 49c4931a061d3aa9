#pragma once

#include <QStringList>

namespace camelback {

struct Project;

/// The folders of resources/rides.
enum class RideShelf { Examples, Survey };

/// The paths of the rides on a shelf, in the order of their names.
QStringList bundledRides(RideShelf shelf);

/// Reads one of them. Throws `Error`, naming it and the cause.
Project bundledProject(const QString& path);

} // namespace camelback

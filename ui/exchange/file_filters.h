#pragma once

#include <QString>

namespace camelback {

// Filters for the file dialogs. Each ends with one for all files.

QString trackFileFilter();
QString terrainFileFilter();
QString boundaryFileFilter();
QString meshFileFilter();
QString planImageFilter();

} // namespace camelback

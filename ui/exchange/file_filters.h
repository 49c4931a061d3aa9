#pragma once

#include <QString>

#include <array>
#include <string_view>

namespace camelback {

constexpr auto planImageExtensions = std::to_array<std::string_view>({".png", ".jpg", ".jpeg"});

// Filters for the file dialogs. Each ends with one for all files.

QString trackFileFilter();
QString terrainFileFilter();
QString boundaryFileFilter();
QString meshFileFilter();
QString planImageFilter();

} // namespace camelback

#pragma once

#include <QImage>

#include <filesystem>

namespace camelback {

/// Writes a JPEG file if the suffix asks for one, and otherwise a PNG file. Throws `Error`, leaving
/// any old file whole.
void savePicture(const QImage& picture, const std::filesystem::path& path);

} // namespace camelback

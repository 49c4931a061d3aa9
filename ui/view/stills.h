#pragma once

#include <QImage>

#include <filesystem>

namespace camelback {

class Workbench;

/// The whole window, with the 3D picture that a plain grab would miss.
QImage windowPicture(Workbench& workbench);

/// Writes a JPEG file if the suffix asks for one, and otherwise a PNG file. Throws `Error`, leaving
/// any old file whole.
void savePicture(const QImage& picture, const std::filesystem::path& path);

} // namespace camelback

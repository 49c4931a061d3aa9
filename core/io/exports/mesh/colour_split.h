#pragma once

#include "core/scene/scene.h"

namespace camelback {

/// The model in a few pieces, each of triangles of about one colour, for formats whose readers
/// colour by material alone. The first keeps the model's name and markers.
std::vector<Model> splitByColour(const Model& model);

} // namespace camelback

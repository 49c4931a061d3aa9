#pragma once

#include <QImage>

namespace camelback {

/// The tiling picture from which shaders take surface detail and clouds. Each channel has a mean
/// near a half: red is broad noise, green fine noise, and blue ridged like cracks.
QImage noiseMap();

} // namespace camelback

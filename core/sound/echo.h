#pragma once

#include "core/sound/stereo.h"

#include <array>
#include <vector>

namespace camelback {

/// A tunnel's reverberation: four delay lines that feed each other.
class Echo {
public:
    Echo();

    /// What comes back as `input` goes in; the input itself is not part of it.
    StereoSample next(double input);

private:
    struct Line {
        std::vector<double> samples;
        std::size_t place = 0;
        double dulled = 0.0;
    };

    std::array<Line, 4> m_lines;
};

} // namespace camelback

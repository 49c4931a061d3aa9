#pragma once

#include "core/io/files.h"
#include "core/project/project.h"
#include "core/track/track_path.h"
#include "tests/support/sample_tracks.h"
#include "tests/support/test_files.h"

#include <fmt/core.h>
#include <gmock/gmock.h>

namespace camelback {

/// A test with a folder of its own.
class FileTest : public testing::Test {
protected:
    std::filesystem::path pathOf(std::string_view name) const { return m_folder / name; }

    std::filesystem::path fileWith(std::string_view name, std::string_view bytes) const {
        writeFileAtomically(pathOf(name), bytes);
        return pathOf(name);
    }
    static std::string bytesOf(const std::filesystem::path& path) {
        return readFile(path, 1U << 28U);
    }
    std::ptrdiff_t fileCount() const {
        return std::distance(std::filesystem::directory_iterator(m_folder.path()), {});
    }

private:
    ScratchFolder m_folder;
};

inline std::string repeated(std::string_view piece, int count) {
    std::string text;
    for (int i = 0; i < count; ++i) {
        text += piece;
    }
    return text;
}

/// `sampleCircuit` on level ground.
inline Project ovalProject() {
    Project project{.name = "Oval", .track = sampleCircuit()};
    project.settings.landscape.relief = 0.0;
    return project;
}

/// The most that one track strays from another.
struct TrackDifference {
    double position = 0.0;
    double angleDeg = 0.0; ///< Of the rider's up or front.
};

inline TrackDifference differenceBetween(const Track& one, const Track& other,
                                         const Vec3& shift = {}) {
    const TrackPath path(one);
    const TrackPath otherPath(other);
    TrackDifference worst;
    for (const Pose& pose : path.poses({0.0, path.length()}, 1.7)) {
        const TrackPoint nearest = otherPath.at(otherPath.nearestDistance(pose.position + shift));
        worst.position =
            std::max(worst.position, distance(pose.position + shift, nearest.position));
        worst.angleDeg =
            std::max({worst.angleDeg, degrees(distance(pose.frame.up, nearest.frame.up)),
                      degrees(distance(pose.frame.front, nearest.frame.front))});
    }
    return worst;
}

MATCHER_P2(IsNear, wanted, tolerance, "") {
    *result_listener << "it is " << distance(arg, wanted) << " away";
    return distance(arg, wanted) <= tolerance;
}

} // namespace camelback

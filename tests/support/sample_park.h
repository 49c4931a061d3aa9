#pragma once

#include "core/math/vec.h"

#include <string>
#include <vector>

namespace camelback {

// The bytes of small NoLimits 2 parks, chunk by chunk.

struct WrittenVertex {
    Vec3 place;
    double weight = 1.0;
    bool strict = false;
};

std::string parkChunk(std::string_view tag, const std::string& body);
std::string parkOf(const std::string& coasters);
/// `name` is in Latin-1. Its splines follow the heartline.
std::string coasterChunk(std::string_view name, int style, const std::string& parts);
/// With a seatless nose before its cars.
std::string trainChunk(int cars);
std::string trackChunk(const std::vector<WrittenVertex>& vertices, const std::string& parts = {},
                       bool closed = false);
std::string rollChunk(double position, double leftDeg, bool aboutVertical = false);

/// Each is a separator with the section that starts there.
std::string plainSection(double position, unsigned kind = 0);
std::string liftSection(double position, double speed);
std::string transportSection(double position, double speed, double acceleration);
std::string blockBrakeSection(double position, double speed, double deceleration);

/// Two coasters. "Spur" is a straight. "Oval" is `sampleCircuit` with a vertex every 3 m, two
/// wooden trains of five cars, a storage track, and a transfer track in a gap before the station.
std::string samplePark();

} // namespace camelback

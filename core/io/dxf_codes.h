#pragma once

#include "core/io/coordinates.h"

#include <utility>

/// The numbers of the DXF reference. A drawing is a list of groups: a code on one line, and its
/// value on the next.
namespace camelback::dxf {

// Group codes. Some mean different things in different entities.
constexpr int type = 0;
constexpr int text = 1;
constexpr int sectionName = 2;
constexpr int lineType = 6;
constexpr int layer = 8;
constexpr int variableName = 9;
constexpr int elevation = 38;
constexpr int radius = 40;
constexpr int textHeight = 40;
constexpr int knot = 40;
constexpr int weight = 41;
constexpr int bulge = 42;
constexpr int startAngle = 50;
constexpr int endAngle = 51;
constexpr int layerColour = 62;
constexpr int verticesFollow = 66;
constexpr int inPaperSpace = 67;
constexpr int flags = 70;
constexpr int integer = 70;
constexpr int degree = 71;

// The codes of points. Each is that of the X; Y's is `nextAxis` more, and Z's as much again.
constexpr int firstPoint = 10;
constexpr int secondPoint = 11;
constexpr int fitPoint = 11;
constexpr int thirdPoint = 12;
constexpr int normal = 210;
constexpr int nextAxis = 10;

// Flags of polylines and their vertices.
constexpr unsigned closedPolyline = 1;
constexpr unsigned spacePolyline = 8;
constexpr unsigned meshPolyline = 16 | 64;
constexpr unsigned splineFrameVertex = 16;
constexpr unsigned spaceVertex = 32;
constexpr unsigned meshVertex = 64;

/// The values of $INSUNITS.
constexpr std::array<std::pair<LengthUnit, int>, 6> unitCodes{{{LengthUnit::Inches, 1},
                                                               {LengthUnit::Feet, 2},
                                                               {LengthUnit::Millimetres, 4},
                                                               {LengthUnit::Centimetres, 5},
                                                               {LengthUnit::Metres, 6},
                                                               {LengthUnit::SurveyFeet, 21}}};

} // namespace camelback::dxf

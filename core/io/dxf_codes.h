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
constexpr int blockName = 2;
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
constexpr int subclass = 100;

// Of an ellipse.
constexpr int axisRatio = 40;
constexpr int startParameter = 41;
constexpr int endParameter = 42;

// Of a helix.
constexpr int turns = 41;
constexpr int turnHeight = 42;
constexpr int rightHanded = 290;

// Of an inserted block. Y's and Z's scales follow X's.
constexpr int scale = 41;
constexpr int rotation = 50;
constexpr int columnCount = 70;
constexpr int rowCount = 71;
constexpr int columnSpacing = 44;
constexpr int rowSpacing = 45;

// The codes of points. Each is that of the X; Y's is `nextAxis` more, and Z's as much again.
constexpr int firstPoint = 10;
constexpr int secondPoint = 11;
constexpr int fitPoint = 11;
constexpr int thirdPoint = 12;
constexpr int fourthPoint = 13;
constexpr int startTangent = 12;
constexpr int endTangent = 13;
constexpr int normal = 210;
constexpr int nextAxis = 10;

// Flags of polylines, their vertices, splines and blocks.
constexpr unsigned closedPolyline = 1;
constexpr unsigned spacePolyline = 8;
constexpr unsigned meshPolyline = 16 | 64;
constexpr unsigned splineFrameVertex = 16;
constexpr unsigned spaceVertex = 32;
constexpr unsigned meshVertex = 64;
constexpr unsigned closedSpline = 1 | 2;
constexpr unsigned externalBlock = 4;

/// The values of $INSUNITS.
constexpr std::array<std::pair<LengthUnit, int>, 7> unitCodes{{{LengthUnit::Inches, 1},
                                                               {LengthUnit::Feet, 2},
                                                               {LengthUnit::Millimetres, 4},
                                                               {LengthUnit::Centimetres, 5},
                                                               {LengthUnit::Metres, 6},
                                                               {LengthUnit::Yards, 10},
                                                               {LengthUnit::SurveyFeet, 21}}};
constexpr auto rareUnitCodes = std::to_array<std::pair<RareUnit, int>>({
    {{"miles", 1609.344}, 3},
    {{"km", 1e3}, 7},
    {{"microinches", 2.54e-8}, 8},
    {{"mils", 2.54e-5}, 9},
    {{"ångströms", 1e-10}, 11},
    {{"nm", 1e-9}, 12},
    {{"µm", 1e-6}, 13},
    {{"dm", 0.1}, 14},
    {{"dam", 10.0}, 15},
    {{"hm", 100.0}, 16},
    {{"Gm", 1e9}, 17},
    {{"astronomical units", 1.495978707e11}, 18},
    {{"light years", 9.46073e15}, 19},
    {{"parsecs", 3.08568e16}, 20},
    {{"US survey inches", 100.0 / 3937.0}, 22},
    {{"US survey yards", 3600.0 / 3937.0}, 23},
    {{"US survey miles", 6'336'000.0 / 3937.0}, 24},
});

} // namespace camelback::dxf

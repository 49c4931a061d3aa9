#pragma once

#include "core/io/coordinates.h"

#include <span>
#include <string>

namespace camelback {

struct DxfLayer {
    std::string_view name;
    int colour = 7; ///< AutoCAD's colour index.
};

/// Builds an R12 drawing, Z up, from places in the project's axes and metres.
class DxfDrawing {
public:
    /// Layers that are not listed are made by whoever reads the file.
    explicit DxfDrawing(LengthUnit unit, std::span<const DxfLayer> layers = {});

    /// A closed one does not repeat its first point.
    void addPolyline(std::string_view layer, std::span<const Vec3> points, bool closed);
    void addCircle(std::string_view layer, const Vec3& centre, double radius);
    void addText(std::string_view layer, const Vec3& place, double height, std::string_view text);

    std::string take() &&;

private:
    template <typename Value>
    void add(int code, const Value& value);
    void addEntity(std::string_view type, std::string_view layer);
    void addLength(int code, double metres);
    void addPoint(const Vec3& point);

    LengthUnit m_unit;
    std::string m_text;
};

} // namespace camelback

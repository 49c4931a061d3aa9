#pragma once

#include <Qt3DCore/QAttribute>
#include <Qt3DCore/QBuffer>
#include <Qt3DRender/QGeometryRenderer>

#include <span>
#include <vector>

namespace camelback {

/// A shader's input, and where it lies within an element of a buffer.
struct Field {
    const char* name = nullptr;
    std::size_t offset = 0;
    uint components = 3;
    Qt3DCore::QAttribute::VertexBaseType type = Qt3DCore::QAttribute::Float;
};

/// Qt 3D looks for an input of this name in every draw call.
constexpr const char* positionField = "vertexPosition";

/// Whether a buffer has an element for each vertex or for each instance.
enum class FieldRate : uint { Vertex = 0, Instance = 1 };

template <typename Element>
QByteArray bytesOf(const std::vector<Element>& elements) {
    const auto bytes = std::as_bytes(std::span(elements));
    return {reinterpret_cast<const char*>(bytes.data()), static_cast<qsizetype>(bytes.size())};
}

/// An empty draw call of `count` vertices, added to `entity`.
Qt3DRender::QGeometryRenderer* addDrawCall(Qt3DCore::QEntity* entity, std::size_t count);

/// A draw call of a square from -1 to 1 along X and Y, added to `entity`.
Qt3DRender::QGeometryRenderer* addSquare(Qt3DCore::QEntity* entity);

void addFields(Qt3DRender::QGeometryRenderer* call, Qt3DCore::QBuffer* buffer, std::size_t stride,
               FieldRate rate, std::initializer_list<Field> fields);
void addIndices(Qt3DRender::QGeometryRenderer* call, Qt3DCore::QBuffer* buffer);

} // namespace camelback

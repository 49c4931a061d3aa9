#include "render/qt3d/buffers.h"

#include <QVector3D>
#include <Qt3DCore/QEntity>
#include <Qt3DCore/QGeometry>

namespace camelback {

using Qt3DCore::QAttribute;
using Qt3DRender::QGeometryRenderer;

QGeometryRenderer* addDrawCall(Qt3DCore::QEntity* entity, std::size_t count) {
    auto* call = new QGeometryRenderer(entity);
    call->setGeometry(new Qt3DCore::QGeometry(call));
    call->setVertexCount(static_cast<int>(count));
    entity->addComponent(call);
    return call;
}

QGeometryRenderer* addSquare(Qt3DCore::QEntity* entity) {
    const std::vector<QVector3D> corners{
        {-1.0F, -1.0F, 0.0F}, {1.0F, -1.0F, 0.0F}, {-1.0F, 1.0F, 0.0F}, {1.0F, 1.0F, 0.0F}};
    QGeometryRenderer* call = addDrawCall(entity, corners.size());
    call->setPrimitiveType(QGeometryRenderer::TriangleStrip);
    auto* buffer = new Qt3DCore::QBuffer(call);
    buffer->setData(bytesOf(corners));
    addFields(call, buffer, sizeof(QVector3D), FieldRate::Vertex, {{positionField}});
    return call;
}

void addFields(QGeometryRenderer* call, Qt3DCore::QBuffer* buffer, std::size_t stride,
               FieldRate rate, std::initializer_list<Field> fields) {
    for (const Field& field : fields) {
        auto* attribute =
            new QAttribute(buffer, field.name, field.type, field.components, 0,
                           static_cast<uint>(field.offset), static_cast<uint>(stride));
        attribute->setDivisor(static_cast<uint>(rate));
        call->geometry()->addAttribute(attribute);
    }
}

void addIndices(QGeometryRenderer* call, Qt3DCore::QBuffer* buffer) {
    auto* attribute =
        new QAttribute(buffer, QAttribute::UnsignedInt, 1, static_cast<uint>(call->vertexCount()));
    attribute->setAttributeType(QAttribute::IndexAttribute);
    call->geometry()->addAttribute(attribute);
}

} // namespace camelback

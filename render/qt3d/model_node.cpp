#include "render/qt3d/model_node.h"

#include "render/qt3d/buffers.h"
#include "render/qt3d/effects.h"

#include <Qt3DCore/QEntity>
#include <Qt3DRender/QLayer>
#include <Qt3DRender/QMaterial>

namespace camelback {
namespace {

// Smaller than this across, in pixels or in shadow texels, an instance is left out.
constexpr double leastEssentialPixels = 1.0;
constexpr double leastDecorationPixels = 3.0;
constexpr double leastShadowTexels = 4.0;

RenderPass cameraPassOf(const Model& model) {
    return model.part == Part::Terrain ? RenderPass::Ground : RenderPass::Solids;
}

RenderPass shadowPassOf(const Model& model) {
    return model.part == Part::Train ? RenderPass::TrainShadow : RenderPass::SceneryShadow;
}

} // namespace

ModelNode::ModelNode(std::shared_ptr<const Model> model, Qt3DCore::QEntity* root,
                     const FrameGraph& graph, Effects& effects)
    : m_model(std::move(model)), m_instances(m_model->instances),
      m_bounds(boundingSphere(*m_model->mesh)), m_entity(new Qt3DCore::QEntity),
      m_vertices(new Qt3DCore::QBuffer(m_entity)), m_indices(new Qt3DCore::QBuffer(m_entity)),
      m_seen(addBatch(graph.layer(cameraPassOf(*m_model)), effects.surface(m_model->material))),
      m_shadow(addBatch(graph.layer(shadowPassOf(*m_model)), effects.shadow())) {
    m_vertices->setData(bytesOf(m_model->mesh->vertices));
    m_indices->setData(bytesOf(m_model->mesh->indices));
    // Joined last: Qt 3D overlooks children that are added to a node in the frame that it joins.
    m_entity->setParent(root);
}

ModelNode::~ModelNode() {
    delete m_entity;
}

ModelNode::Batch ModelNode::addBatch(Qt3DRender::QLayer* layer, Qt3DRender::QMaterial* material) {
    constexpr auto bytes = Qt3DCore::QAttribute::UnsignedByte;
    auto* entity = new Qt3DCore::QEntity(m_entity);
    const Batch batch{entity, addDrawCall(entity, m_model->mesh->indices.size()),
                      new Qt3DCore::QBuffer(entity)};
    batch.instances->setUsage(Qt3DCore::QBuffer::DynamicDraw);
    addIndices(batch.call, m_indices);
    addFields(batch.call, m_vertices, sizeof(Vertex), FieldRate::Vertex,
              {{positionField, offsetof(Vertex, position)},
               {"normal", offsetof(Vertex, normal)},
               {"colour", offsetof(Vertex, colour), 4, bytes}});
    addFields(batch.call, batch.instances, sizeof(Instance), FieldRate::Instance,
              {{"origin", offsetof(Instance, position)},
               {"xAxis", offsetof(Instance, xAxis)},
               {"yAxis", offsetof(Instance, yAxis)},
               {"zAxis", offsetof(Instance, zAxis)},
               {"tint", offsetof(Instance, tint), 4, bytes}});
    entity->addComponent(layer);
    entity->addComponent(material);
    entity->setEnabled(false);
    return batch;
}

void ModelNode::placeOnTrains(std::span<const TrainPose> trains) {
    m_instances.clear();
    for (const TrainPose& train : trains) {
        std::ranges::copy(instancesOn(train, m_model->mounts), std::back_inserter(m_instances));
    }
}

void ModelNode::fill(Batch& batch, const Sight* sight, double leastPixels) {
    const std::vector<Instance> instances =
        sight != nullptr ? instancesInSight(m_instances, m_bounds, *sight, leastPixels)
                         : std::vector<Instance>();
    batch.count = instances.size();
    batch.entity->setEnabled(batch.count > 0);
    if (batch.count > 0) {
        batch.instances->setData(bytesOf(instances));
        batch.call->setInstanceCount(static_cast<int>(batch.count));
    }
}

void ModelNode::showTo(const Sight* camera) {
    fill(m_seen, camera,
         m_model->detail == Detail::Essential ? leastEssentialPixels : leastDecorationPixels);
}

void ModelNode::castShadowIn(const Sight* sun) {
    fill(m_shadow, m_model->castsShadow ? sun : nullptr, leastShadowTexels);
}

int ModelNode::drawCalls() const {
    return (m_seen.count > 0 ? 1 : 0) + (m_shadow.count > 0 ? 1 : 0);
}

std::size_t ModelNode::triangles() const {
    return m_seen.count * (m_model->mesh->indices.size() / 3);
}

} // namespace camelback

#pragma once

#include "core/scene/train/train_pose.h"
#include "render/picture/culling.h"
#include "render/qt3d/frame_graph.h"

namespace Qt3DCore {
class QBuffer;
}
namespace Qt3DRender {
class QGeometryRenderer;
class QMaterial;
} // namespace Qt3DRender

namespace camelback {

class Effects;

/// A model on the graphics card, drawn once for the camera and once for its shadow.
class ModelNode {
public:
    ModelNode(std::shared_ptr<const Model> model, Qt3DCore::QEntity* root, const FrameGraph& graph,
              Effects& effects);
    ~ModelNode();
    ModelNode(const ModelNode&) = delete;
    ModelNode& operator=(const ModelNode&) = delete;

    const Model& model() const { return *m_model; }
    /// Puts a copy at each of the model's mounts on each train.
    void placeOnTrains(std::span<const TrainPose> trains);

    /// Each chooses the instances that are worth drawing from there; null chooses none.
    void showTo(const Sight* camera);
    void castShadowIn(const Sight* sun);

    int drawCalls() const;
    /// Those sent to the camera.
    std::size_t triangles() const;

private:
    struct Batch {
        Qt3DCore::QEntity* entity = nullptr;
        Qt3DRender::QGeometryRenderer* call = nullptr;
        Qt3DCore::QBuffer* instances = nullptr;
        std::size_t count = 0;
    };

    Batch addBatch(Qt3DRender::QLayer* layer, Qt3DRender::QMaterial* material);
    void fill(Batch& batch, const Sight* sight, double leastPixels);

    std::shared_ptr<const Model> m_model;
    std::vector<Instance> m_instances;
    BoundingSphere m_bounds;
    Qt3DCore::QEntity* m_entity;
    Qt3DCore::QBuffer* m_vertices;
    Qt3DCore::QBuffer* m_indices;
    Batch m_seen;
    Batch m_shadow;
};

} // namespace camelback

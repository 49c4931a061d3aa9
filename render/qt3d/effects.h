#pragma once

#include "core/scene/scene.h"

#include <map>
#include <utility>

namespace Qt3DCore {
class QNode;
}
namespace Qt3DRender {
class QEffect;
class QMaterial;
class QShaderProgram;
} // namespace Qt3DRender

namespace camelback {

/// The shader programs, each built when it is first needed, and materials that use them.
class Effects {
public:
    /// `root` owns what is built.
    explicit Effects(Qt3DCore::QNode* root) : m_root(root) {}

    Qt3DRender::QMaterial* surface(const Material& material);
    Qt3DRender::QMaterial* shadow();
    Qt3DRender::QMaterial* sky();
    Qt3DRender::QMaterial* strokes();
    Qt3DRender::QMaterial* labels();
    Qt3DRender::QMaterial* legend();
    Qt3DRender::QMaterial* resolve(int samples);

    /// Whether ground surfaces show the plan image.
    void setPlanImageOnGround(bool on);
    /// Whether a program was added or changed since the last call.
    bool takeProgramsChanged() { return std::exchange(m_programsChanged, false); }

private:
    /// `Over` is blended onto whatever is there, regardless of depth.
    enum class Drawing { OneSided, TwoSided, Over };

    /// Two files of resources/shaders, and the macros that they are compiled with.
    struct Program {
        std::string vertex;
        std::string fragment;
        std::string defines;

        auto operator<=>(const Program&) const = default;
    };

    Qt3DRender::QShaderProgram* compiled(const Program& program);
    Qt3DRender::QMaterial* materialOf(const Program& program, Drawing drawing);

    Qt3DCore::QNode* m_root;
    std::map<Program, Qt3DRender::QShaderProgram*> m_programs;
    std::map<std::pair<Program, Drawing>, Qt3DRender::QEffect*> m_effects;
    bool m_programsChanged = false;
};

} // namespace camelback

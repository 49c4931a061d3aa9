#include "render/qt3d/effects.h"

#include <QFile>
#include <QVector3D>
#include <Qt3DRender/QBlendEquation>
#include <Qt3DRender/QBlendEquationArguments>
#include <Qt3DRender/QCullFace>
#include <Qt3DRender/QDepthTest>
#include <Qt3DRender/QEffect>
#include <Qt3DRender/QGraphicsApiFilter>
#include <Qt3DRender/QMaterial>
#include <Qt3DRender/QNoDepthMask>
#include <Qt3DRender/QParameter>
#include <Qt3DRender/QRenderPass>
#include <Qt3DRender/QShaderProgram>
#include <Qt3DRender/QTechnique>

namespace camelback {
namespace {

using namespace Qt3DRender;

constexpr std::array<Named<Finish>, 7> finishDefines{{{Finish::Plain, ""},
                                                      {Finish::Ground, "#define GROUND\n"},
                                                      {Finish::Rock, "#define ROCK\n"},
                                                      {Finish::Wood, "#define WOOD\n"},
                                                      {Finish::Foliage, "#define FOLIAGE\n"},
                                                      {Finish::Concrete, "#define CONCRETE\n"},
                                                      {Finish::Water, "#define WATER\n"}}};

QByteArray shaderFile(const std::string& name) {
    QFile file(QString::fromStdString(":/shaders/" + name));
    file.open(QIODevice::ReadOnly);
    return file.readAll();
}

QByteArray shaderCode(const std::string& name, const std::string& defines) {
    return "#version 330 core\n" + QByteArray::fromStdString(defines) + shaderFile("common.glsl") +
           "#line 1\n" + shaderFile(name);
}

void addBlending(QRenderPass* pass) {
    auto* arguments = new QBlendEquationArguments;
    arguments->setSourceRgba(QBlendEquationArguments::SourceAlpha);
    arguments->setDestinationRgba(QBlendEquationArguments::OneMinusSourceAlpha);
    arguments->setSourceAlpha(QBlendEquationArguments::One); // so that the picture stays opaque
    pass->addRenderState(arguments);
    pass->addRenderState(new QBlendEquation);
    pass->addRenderState(new QNoDepthMask);
}

QEffect* effectOf(QRenderPass* pass, Qt3DCore::QNode* parent) {
    auto* technique = new QTechnique;
    technique->graphicsApiFilter()->setApi(QGraphicsApiFilter::OpenGL);
    technique->graphicsApiFilter()->setProfile(QGraphicsApiFilter::CoreProfile);
    technique->graphicsApiFilter()->setMajorVersion(3);
    technique->graphicsApiFilter()->setMinorVersion(3);
    technique->addRenderPass(pass);
    auto* effect = new QEffect(parent);
    effect->addTechnique(technique);
    return effect;
}

} // namespace

QShaderProgram* Effects::compiled(const Program& program) {
    QShaderProgram*& known = m_programs[program];
    if (known == nullptr) {
        m_programsChanged = true;
        known = new QShaderProgram(m_root);
        known->setVertexShaderCode(shaderCode(program.vertex, program.defines));
        known->setFragmentShaderCode(shaderCode(program.fragment, program.defines));
    }
    return known;
}

QMaterial* Effects::materialOf(const Program& program, Drawing drawing) {
    QEffect*& effect = m_effects[{program, drawing}];
    if (effect == nullptr) {
        auto* pass = new QRenderPass;
        pass->setShaderProgram(compiled(program));
        auto* depthTest = new QDepthTest;
        depthTest->setDepthFunction(drawing == Drawing::Over ? QDepthTest::Always
                                                             : QDepthTest::LessOrEqual);
        pass->addRenderState(depthTest);
        auto* culling = new QCullFace;
        culling->setMode(drawing == Drawing::OneSided ? QCullFace::Back : QCullFace::NoCulling);
        pass->addRenderState(culling);
        if (drawing == Drawing::Over) {
            addBlending(pass);
        }
        effect = effectOf(pass, m_root);
    }
    auto* material = new QMaterial;
    material->setEffect(effect);
    return material;
}

QMaterial* Effects::surface(const Material& material) {
    QMaterial* result = materialOf(
        {"surface.vert", "surface.frag", std::string(nameOf(finishDefines, material.finish))},
        material.doubleSided ? Drawing::TwoSided : Drawing::OneSided);
    const auto& [red, green, blue, alpha] = material.colour;
    result->addParameter(new QParameter("materialColour", QVector3D(red, green, blue) / 255.0F));
    result->addParameter(new QParameter("roughness", material.roughness));
    result->addParameter(new QParameter("metallic", material.metallic));
    return result;
}

QMaterial* Effects::shadow() {
    return materialOf({"shadow.vert", "shadow.frag"}, Drawing::TwoSided);
}

QMaterial* Effects::sky() {
    return materialOf({"screen.vert", "sky.frag"}, Drawing::TwoSided);
}

QMaterial* Effects::strokes() {
    return materialOf({"stroke.vert", "stroke.frag"}, Drawing::Over);
}

QMaterial* Effects::labels() {
    return materialOf({"label.vert", "label.frag"}, Drawing::Over);
}

QMaterial* Effects::legend() {
    return materialOf({"legend.vert", "legend.frag"}, Drawing::Over);
}

QMaterial* Effects::resolve(int samples) {
    return materialOf(
        {"screen.vert", "resolve.frag", "#define SAMPLES " + std::to_string(samples) + "\n"},
        Drawing::Over);
}

void Effects::setPlanImageOnGround(bool on) {
    const Program ground{"surface.vert", "surface.frag",
                         std::string(nameOf(finishDefines, Finish::Ground))};
    m_programsChanged = true;
    compiled(ground)->setFragmentShaderCode(
        shaderCode(ground.fragment, ground.defines + (on ? "#define PLAN_IMAGE\n" : "")));
}

} // namespace camelback

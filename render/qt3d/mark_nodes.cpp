#include "render/qt3d/mark_nodes.h"

#include "render/qt3d/buffers.h"
#include "render/qt3d/conversions.h"
#include "render/qt3d/effects.h"
#include "render/qt3d/textures.h"
#include "render/viewport.h"

#include <QImage>
#include <Qt3DCore/QEntity>
#include <Qt3DRender/QLayer>
#include <Qt3DRender/QMaterial>

namespace camelback {
namespace {

constexpr float legendMargin = 12.0F;
constexpr float planOpacity = 0.9F;
/// Every OpenGL 3.3 driver in use takes a texture this large.
constexpr int largestPlanSide = 4096;

struct Stroke {
    glm::vec3 from;
    glm::vec3 to;
    Colour colour;
    float width = 1.0F;
    float showsThrough = 0.0F;
};

struct PlacedLabel {
    glm::vec3 place;
    glm::vec2 size;
    glm::vec2 cellCorner;
    glm::vec2 cellSize;
};

/// Dots come last, so that they lie on top of every line.
std::vector<Stroke> strokesOf(const std::vector<const Overlay*>& overlays) {
    std::vector<Stroke> strokes;
    std::vector<Stroke> dots;
    for (const Overlay* overlay : overlays) {
        const float through = overlay->showsThrough ? 1.0F : 0.0F;
        for (const OverlayLine& line : overlay->lines) {
            for (std::size_t end = 1; end < line.points.size(); ++end) {
                strokes.push_back({line.points[end - 1], line.points[end], line.colour,
                                   line.widthPixels, through});
            }
        }
        for (const OverlayDot& dot : overlay->dots) {
            dots.push_back({dot.position, dot.position, dot.colour, dot.diameterPixels, through});
        }
    }
    strokes.insert(strokes.end(), dots.begin(), dots.end());
    return strokes;
}

QImage decodedPlan(const std::string& bytes) {
    const QImage image = QImage::fromData(QByteArrayView(bytes));
    if (image.isNull()) {
        qWarning("The plan image cannot be shown: it is not a PNG or JPEG file.");
    }
    return std::max(image.width(), image.height()) <= largestPlanSide
               ? image
               : image.scaled(largestPlanSide, largestPlanSide, Qt::KeepAspectRatio,
                              Qt::SmoothTransformation);
}

} // namespace

MarkNodes::MarkNodes(Qt3DCore::QEntity* root, FrameGraph& graph, Effects& effects)
    : m_root(root), m_graph(graph), m_effects(effects) {
    auto* strokes = new Qt3DCore::QEntity(root);
    strokes->addComponent(graph.layer(RenderPass::Strokes));
    strokes->addComponent(effects.strokes());
    m_strokeCall = addSquare(strokes);
    m_strokes = new Qt3DCore::QBuffer(strokes);
    addFields(m_strokeCall, m_strokes, sizeof(Stroke), FieldRate::Instance,
              {{"strokeFrom", offsetof(Stroke, from)},
               {"strokeTo", offsetof(Stroke, to)},
               {"strokeColour", offsetof(Stroke, colour), 4, Qt3DCore::QAttribute::UnsignedByte},
               {"strokeStyle", offsetof(Stroke, width), 2}});

    auto* labels = new Qt3DCore::QEntity(root);
    labels->addComponent(graph.layer(RenderPass::Labels));
    labels->addComponent(effects.labels());
    m_labelCall = addSquare(labels);
    m_labels = new Qt3DCore::QBuffer(labels);
    addFields(m_labelCall, m_labels, sizeof(PlacedLabel), FieldRate::Instance,
              {{"labelPlace", offsetof(PlacedLabel, place)},
               {"labelSize", offsetof(PlacedLabel, size), 2},
               {"labelCell", offsetof(PlacedLabel, cellCorner), 4}});

    auto* legend = new Qt3DCore::QEntity(root);
    legend->addComponent(graph.layer(RenderPass::Legend));
    legend->addComponent(effects.legend());
    addSquare(legend);
}

void MarkNodes::setOverlays(const std::vector<const Overlay*>& overlays) {
    const std::vector<Stroke> strokes = strokesOf(overlays);
    m_hasStrokes = !strokes.empty();
    if (m_hasStrokes) {
        m_strokes->setData(bytesOf(strokes));
        m_strokeCall->setInstanceCount(static_cast<int>(strokes.size()));
    }
    setLabels(overlays);
}

void MarkNodes::setLabels(const std::vector<const Overlay*>& overlays) {
    std::vector<QImage> pictures;
    for (const Overlay* overlay : overlays) {
        std::ranges::transform(overlay->labels, std::back_inserter(pictures),
                               &OverlayLabel::picture);
    }
    m_hasLabels = !pictures.empty();
    if (!m_hasLabels) {
        return;
    }
    if (!std::ranges::all_of(pictures,
                             [this](const QImage& each) { return m_labelSheet.holds(each); })) {
        m_labelSheet = LabelSheet(pictures);
        replaceTexture(m_labelMap, "labelMap", m_labelSheet.image());
    }
    std::vector<PlacedLabel> placed;
    for (const Overlay* overlay : overlays) {
        for (const OverlayLabel& label : overlay->labels) {
            const QSizeF size = label.picture.deviceIndependentSize();
            const QRectF cell = m_labelSheet.cellOf(label.picture);
            placed.push_back({label.position,
                              {size.width(), size.height()},
                              {cell.x(), cell.y()},
                              {cell.width(), cell.height()}});
        }
    }
    m_labels->setData(bytesOf(placed));
    m_labelCall->setInstanceCount(static_cast<int>(placed.size()));
}

void MarkNodes::replaceTexture(Qt3DRender::QAbstractTexture*& texture, const std::string& name,
                               const QImage& image) {
    Qt3DRender::QAbstractTexture* old = texture;
    texture = image.isNull()
                  ? nullptr
                  : imageTexture(image, Qt3DRender::QTextureWrapMode::ClampToEdge, m_root);
    m_graph.setTexture(name, texture);
    delete old;
}

void MarkNodes::setLegend(const QImage& legend) {
    m_legendSize = legend.deviceIndependentSize();
    replaceTexture(m_legend, "legendMap", legend);
}

void MarkNodes::setPlanImage(const std::optional<PlanImage>& plan) {
    const Shared<std::string> bytes = plan ? plan->bytes : Shared<std::string>();
    if (bytes != m_planBytes) {
        m_planBytes = bytes;
        replaceTexture(m_plan, "planMap", bytes ? decodedPlan(*bytes) : QImage());
        m_effects.setPlanImageOnGround(m_plan != nullptr);
    }
    if (m_plan != nullptr) {
        const double tallness = static_cast<double>(m_plan->height()) / m_plan->width();
        QMatrix4x4 toPlan;
        toPlan.scale(toQt(Vec3(2.0, 0.0, 2.0 / tallness) / plan->width));
        toPlan.rotate(static_cast<float>(plan->rotationDeg), toQt(worldUp));
        toPlan.translate(-toQt(atHeight(plan->centre, 0.0)));
        m_graph.setUniform("planMatrix", toPlan);
    }
}

int MarkNodes::prepare(Marks marks, double pixelRatio) {
    const bool shown = marks == Marks::Shown;
    const bool strokes = shown && m_hasStrokes;
    const bool labels = shown && m_hasLabels;
    const bool legend = shown && m_legend != nullptr;
    const auto ratio = static_cast<float>(pixelRatio);
    m_graph.setPassEnabled(RenderPass::Strokes, strokes);
    m_graph.setPassEnabled(RenderPass::Labels, labels);
    m_graph.setPassEnabled(RenderPass::Legend, legend);
    m_graph.setUniform("planOpacity", shown ? planOpacity : 0.0F);
    m_graph.setUniform("pixelRatio", ratio);
    m_graph.setUniform("legendBox", ratio * QVector4D(legendMargin, legendMargin,
                                                      static_cast<float>(m_legendSize.width()),
                                                      static_cast<float>(m_legendSize.height())));
    return (strokes ? 1 : 0) + (labels ? 1 : 0) + (legend ? 1 : 0);
}

} // namespace camelback

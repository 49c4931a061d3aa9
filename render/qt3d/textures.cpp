#include "render/qt3d/textures.h"

#include <QPainter>
#include <Qt3DRender/QPaintedTextureImage>
#include <Qt3DRender/QTexture>

namespace camelback {
namespace {

using Qt3DRender::QAbstractTexture;

class StoredTextureImage final : public Qt3DRender::QPaintedTextureImage {
public:
    explicit StoredTextureImage(QImage image) : m_image(std::move(image)) {
        setSize(m_image.size());
        update();
    }

protected:
    void paint(QPainter* painter) override {
        painter->setCompositionMode(QPainter::CompositionMode_Source);
        painter->drawImage(QRect(QPoint(), size()), m_image);
    }

private:
    QImage m_image;
};

} // namespace

QAbstractTexture* imageTexture(const QImage& image, Qt3DRender::QTextureWrapMode::WrapMode wrap,
                               Qt3DCore::QNode* parent) {
    auto* texture = new Qt3DRender::QTexture2D(parent);
    texture->setFormat(QAbstractTexture::RGBA8_UNorm);
    texture->setSize(image.width(), image.height());
    texture->setGenerateMipMaps(true);
    texture->setMinificationFilter(QAbstractTexture::LinearMipMapNearest);
    texture->setMagnificationFilter(QAbstractTexture::Linear);
    texture->wrapMode()->setX(wrap);
    texture->wrapMode()->setY(wrap);
    texture->addTextureImage(new StoredTextureImage(image));
    return texture;
}

QAbstractTexture* shadowTexture(int texels, Qt3DCore::QNode* parent) {
    auto* texture = new Qt3DRender::QTexture2D(parent);
    texture->setSize(texels, texels);
    texture->setFormat(QAbstractTexture::D16);
    texture->setMinificationFilter(QAbstractTexture::Linear);
    texture->setMagnificationFilter(QAbstractTexture::Linear);
    texture->setComparisonMode(QAbstractTexture::CompareRefToTexture);
    texture->setComparisonFunction(QAbstractTexture::CompareLessEqual);
    return texture;
}

} // namespace camelback

#pragma once

#include <Qt3DRender/QAbstractTexture>
#include <Qt3DRender/QTextureWrapMode>

class QImage;

namespace camelback {

/// A smoothly filtered texture of `image`, whose top row lies at 0.
Qt3DRender::QAbstractTexture* imageTexture(const QImage& image,
                                           Qt3DRender::QTextureWrapMode::WrapMode wrap,
                                           Qt3DCore::QNode* parent);

/// A square depth texture for a `sampler2DShadow`.
Qt3DRender::QAbstractTexture* shadowTexture(int texels, Qt3DCore::QNode* parent);

} // namespace camelback

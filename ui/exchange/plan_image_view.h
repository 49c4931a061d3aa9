#pragma once

#include "ui/drawings/plan_view.h"

#include <QImage>

namespace camelback {

/// A plan image as its file has it, to zoom into and to mark two places on with clicks. Places are
/// in the image's pixels, from its middle.
class PlanImageView : public PlanView {
    Q_OBJECT

public:
    explicit PlanImageView(QImage image);

    double imageWidth() const { return m_image.width(); }
    /// None, one or two; a third click starts again.
    const std::vector<Vec2>& marks() const { return m_marks; }

signals:
    void marksChanged();

protected:
    PlanBox extent() const override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    QImage m_image;
    std::vector<Vec2> m_marks;
    QPointF m_pressedAt;
};

} // namespace camelback

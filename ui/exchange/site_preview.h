#pragma once

#include "core/site/site.h"
#include "ui/drawings/plan_view.h"
#include "ui/drawings/site_backdrop.h"

namespace camelback {

/// The site from above, opening on what is being imported. A rectangle can be drawn on it.
class SitePreview final : public PlanView {
    Q_OBJECT

public:
    explicit SitePreview(UnitSystem units);

    void showSite(const Derived& derived, const PlanBox& subject);
    void clear();
    /// Whether a drag with the left button draws a rectangle, or pans as the other buttons do.
    void setDrawing(bool drawing);

signals:
    void boxDrawn(const camelback::PlanBox& box);

private:
    PlanBox extent() const override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

    UnitSystem m_units;
    SiteBackdrop m_backdrop;
    Plot m_plot;
    std::optional<PlanBox> m_subject;
    bool m_drawing = false;
    std::optional<QRectF> m_dragged;
};

} // namespace camelback

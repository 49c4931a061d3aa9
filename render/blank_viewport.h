#pragma once

#include "render/navigable_viewport.h"

namespace camelback {

/// Stands in for the 3D picture, and says why there is none.
class BlankViewport final : public NavigableViewport {
public:
    BlankViewport(const QString& reason, QWidget* parent);

    bool canDraw() const override { return false; }
    void setOverlay(const QObject* /*owner*/, Overlay /*overlay*/) override {}
    void setTrackColouring(std::optional<TrackColouring> /*colouring*/) override {}
    void setLegend(const QImage& /*legend*/) override {}
    void setPerformanceMode(bool /*on*/) override {}
    void showRoom(int /*room*/) override {}
    QImage capture(const QSize& size, Marks marks) override;
    DrawCounts drawCounts() const override { return {}; }

protected:
    /// A grab of the widget misses the window in front of it, and shows this instead.
    void paintEvent(QPaintEvent* event) override;

private:
    QString m_reason;
};

} // namespace camelback

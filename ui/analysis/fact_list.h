#pragma once

#include "ui/analysis/facts.h"

#include <QWidget>

#include <functional>

namespace camelback {

/// Shows facts, as tall as they need.
class FactList : public QWidget {
    Q_OBJECT

public:
    /// `source` is only asked while the list can be seen.
    explicit FactList(std::function<Facts()> source);

    const Facts& facts() const { return m_facts; }
    void refresh();

    int heightForWidth(int width) const override;

signals:
    void spanClicked(camelback::Range span);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    QRectF rowAt(std::size_t index) const;
    double heightOfFirst(std::size_t count, int width) const;
    std::optional<Range> spanAt(const QPointF& pixel) const;

    std::function<Facts()> m_source;
    Facts m_facts;
    bool m_stale = true;
};

} // namespace camelback

#pragma once

#include "ui/analysis/facts.h"

#include <QWidget>

namespace camelback {

/// Shows facts, as tall as they need.
class FactList : public QWidget {
    Q_OBJECT

public:
    explicit FactList(QWidget* parent = nullptr);

    /// A new scroll area, which takes the list as its own.
    QWidget* inScrollArea();

    const Facts& facts() const { return m_facts; }
    void setFacts(Facts facts);
    /// Where the fact at `index` is drawn.
    QRectF rowAt(std::size_t index) const;

    int heightForWidth(int width) const override;

signals:
    void spanClicked(camelback::Range span);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    double heightOfFirst(std::size_t count, int width) const;
    std::optional<Range> spanAt(const QPointF& pixel) const;

    Facts m_facts;
};

} // namespace camelback

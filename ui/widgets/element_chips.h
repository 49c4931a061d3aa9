#pragma once

#include "core/track/element_kind.h"

#include <QWidget>

#include <optional>
#include <vector>

namespace camelback {

/// An ordered list of elements as chips that wrap like words. Dragging a chip moves it, and its
/// cross removes it. The arrow keys go from chip to chip, with Shift they move one, and Delete
/// removes it.
class ElementChips : public QWidget {
    Q_OBJECT

public:
    using Order = std::vector<ElementKind>;

    explicit ElementChips(QWidget* parent = nullptr);

    const Order& order() const { return m_order; }
    void setOrder(Order order);
    QRect chipAt(std::size_t index) const { return m_chips.at(index); }
    QRect crossAt(std::size_t index) const;

signals:
    /// Once for each of the designer's changes; a drag sends it at its end.
    void edited(const std::vector<camelback::ElementKind>& order);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Drag {
        std::size_t from = 0;
        std::size_t to = 0;
    };

    QString captionAt(std::size_t index) const;
    std::optional<std::size_t> indexAt(const QPoint& pixel) const;
    std::size_t indexNearest(const QPoint& pixel) const;
    bool takesKey(const QKeyEvent& event) const;
    void paintChip(QPainter& painter, std::size_t index) const;
    void arrange();
    void moveChip(std::size_t from, std::size_t to);
    void removeChip(std::size_t index);

    Order m_order;
    std::vector<QRect> m_chips;
    std::size_t m_current = 0; ///< The one that keys act on.
    std::optional<Drag> m_drag;
};

} // namespace camelback

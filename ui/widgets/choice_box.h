#pragma once

#include <QComboBox>
#include <QWheelEvent>

namespace camelback {

/// A combo box for scrolling panels: the wheel scrolls past it, and never changes it.
class ChoiceBox : public QComboBox {
public:
    explicit ChoiceBox(QWidget* parent = nullptr) : QComboBox(parent) {
        setFocusPolicy(Qt::StrongFocus);
    }

protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

} // namespace camelback

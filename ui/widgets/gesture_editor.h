#pragma once

#include <QWidget>

namespace camelback {

/// A widget whose changes come in gestures. A drag is one gesture, and so is a typed value: the
/// subclass's `edited` signal always comes between `gestureBegan` and one of the other two. Setting
/// a value from code emits nothing.
class GestureEditor : public QWidget {
    Q_OBJECT

public:
    using QWidget::QWidget;

    /// Lets go of a drag under way without a signal, for when its gesture was ended from outside.
    virtual void abandonDrag() = 0;

signals:
    void gestureBegan();
    void gestureFinished();
    /// Escape was pressed; `edited` has already brought back the value from before.
    void gestureCancelled();
};

} // namespace camelback

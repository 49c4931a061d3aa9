#pragma once

#include <QWidget>

namespace camelback {

class Document;

/// A widget whose changes come in gestures. A drag is one gesture, and so is a typed value: the
/// subclass's `edited` signal always comes between `gestureBegan` and one of the other two. Setting
/// a value from code emits nothing.
class GestureEditor : public QWidget {
    Q_OBJECT

public:
    using QWidget::QWidget;

    /// Makes each gesture an undo step of `document`. What is left to do is to connect `edited` to
    /// `Document::previewGesture`.
    void recordIn(Document& document, const QString& label) const;

signals:
    void gestureBegan();
    void gestureFinished();
    /// Escape was pressed; `edited` has already brought back the value from before.
    void gestureCancelled();
};

} // namespace camelback

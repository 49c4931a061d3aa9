#include "ui/widgets/gesture_editor.h"

#include "ui/shell/document.h"

namespace camelback {

void GestureEditor::recordIn(Document& document, const QString& label) const {
    connect(this, &GestureEditor::gestureBegan, &document,
            [&document, label] { document.beginGesture(label); });
    connect(this, &GestureEditor::gestureFinished, &document, &Document::commitGesture);
    connect(this, &GestureEditor::gestureCancelled, &document, &Document::cancelGesture);
}

} // namespace camelback

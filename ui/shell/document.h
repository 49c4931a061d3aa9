#pragma once

#include "core/project/pipeline.h"

#include <QObject>

#include <functional>

class QUndoStack;

namespace camelback {

/// The open project, its undo history, and what is derived from it in the background. Every edit
/// goes through here.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(QObject* parent = nullptr);

    const Project& project() const;
    /// May lag behind `project()`; its own `project` says what it was derived from.
    const Derived& derived() const;
    /// Whether every stage has caught up with the project.
    bool isSettled() const;

    /// One undo step, dropped if it changes nothing. If `change` throws, nothing has changed.
    void edit(const QString& label, const std::function<void(Project&)>& change);

    /// A drag: previews show at once, and make one undo step when committed.
    void beginGesture(const QString& label);
    /// `change` is given the project as it was when the gesture began.
    void previewGesture(const std::function<void(Project&)>& change);
    void commitGesture();
    void cancelGesture();

signals:
    void projectChanged();
    /// `derived()` has caught up as far as `stage`.
    void derivedChanged(camelback::Stage stage);
};

} // namespace camelback

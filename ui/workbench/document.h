#pragma once

#include "core/project/pipeline.h"

#include <QObject>

#include <functional>
#include <optional>

class QUndoStack;

namespace camelback {

class Deriver;

/// The open project, its undo history, and what is derived from it in the background. Every edit
/// goes through here.
class Document : public QObject {
    Q_OBJECT

public:
    using Change = std::function<void(Project&)>;
    /// Whether a project can be had again if it is closed; recovered work cannot.
    enum class Saved { No, Yes };

    explicit Document(QObject* parent = nullptr);
    ~Document() override;

    const Project& project() const { return m_project; }
    /// May lag behind `project()`; its own `project` says what it was derived from.
    const Derived& derived() const;
    /// Whether every stage has caught up with the project.
    bool isSettled() const;
    /// Leaves out the stages after `stage`.
    void setLastStage(Stage stage);

    /// One undo step, dropped if it changes nothing. If `change` throws, nothing has changed.
    /// A gesture under way is committed first.
    void edit(const QString& label, const Change& change);

    /// A drag: previews show at once, and make one undo step when committed. Undo, an edit or
    /// another project ends a gesture, after which the next three do nothing.
    void beginGesture(const QString& label);
    /// `change` is given the project as it was when the gesture began.
    void previewGesture(const Change& change);
    void commitGesture();
    void cancelGesture();
    bool inGesture() const { return m_gesture.has_value(); }

    /// During a gesture, either only cancels it.
    void undo();
    void redo();
    const QUndoStack& history() const { return *m_history; }

    /// Starts afresh on `project`, with no history.
    void reset(Project project, const QString& filePath = {}, Saved saved = Saved::Yes);
    /// Empty for a project that has no file yet.
    const QString& filePath() const { return m_filePath; }
    /// The ride's name, or else its file's, or else "Untitled".
    QString displayName() const;
    bool isModified() const;
    /// Whether the track is hand work that no file has.
    bool hasUnsavedHandWork() const;
    void markSaved(const QString& filePath);

signals:
    void projectChanged();
    /// Another project has taken this one's place; `projectChanged` follows.
    void replaced();
    void gestureBegan();
    /// The last chance to preview what a gesture is to be committed as.
    void gestureCommitting();
    /// A gesture was committed or cancelled.
    void gestureEnded();
    /// The file's path, or whether there are unsaved changes, has changed.
    void fileStateChanged();
    /// `derived()` has caught up as far as `stage`.
    void derivedChanged(camelback::Stage stage);
    /// Follows `derivedChanged` for `Stage::Ride`, which is all that most views need.
    void rideDerived();
    /// `derived()` stays behind until the project changes again.
    void derivationFailed(const QString& message);

private:
    class Step;

    struct Gesture {
        QString label;
        Project before;
    };

    void show(const Project& project);

    Project m_project;
    std::optional<Gesture> m_gesture;
    QString m_filePath;
    Shared<Track> m_savedTrack;
    std::unique_ptr<QUndoStack> m_history;
    std::unique_ptr<Deriver> m_deriver;
};

} // namespace camelback

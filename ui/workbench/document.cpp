#include "ui/workbench/document.h"

#include "ui/widgets/conversions.h"
#include "ui/workbench/deriver.h"

#include <QUndoStack>

namespace camelback {

/// A labelled pair of snapshots, which share their big parts.
class Document::Step : public QUndoCommand {
public:
    Step(Document& document, const QString& label, Project before, Project after)
        : QUndoCommand(label), m_document(document), m_before(std::move(before)),
          m_after(std::move(after)) {}

    void undo() override { m_document.show(m_before); }
    void redo() override { m_document.show(m_after); }

private:
    Document& m_document;
    Project m_before;
    Project m_after;
};

Document::Document(QObject* parent)
    : QObject(parent), m_history(std::make_unique<QUndoStack>()),
      m_deriver(std::make_unique<Deriver>()) {
    // Enough for a long day's work, while bounding the memory of edits to a long track.
    constexpr int undoLimit = 1000;
    m_history->setUndoLimit(undoLimit);
    connect(m_history.get(), &QUndoStack::cleanChanged, this, &Document::fileStateChanged);
    connect(m_deriver.get(), &Deriver::advanced, this, [this](Stage stage) {
        emit derivedChanged(stage);
        if (stage == Stage::Ride) {
            emit rideDerived();
        }
    });
    connect(m_deriver.get(), &Deriver::failed, this, &Document::derivationFailed);
    m_deriver->restart(m_project);
}

Document::~Document() {
    // The stack announces that it is clean as it goes.
    m_history->disconnect();
}

const Derived& Document::derived() const {
    return m_deriver->derived();
}

bool Document::isSettled() const {
    return m_deriver->isSettled();
}

void Document::setLastStage(Stage stage) {
    m_deriver->setLastStage(stage);
}

void Document::edit(const QString& label, const Change& change) {
    commitGesture();
    Project changed = m_project;
    change(changed);
    if (changed != m_project) {
        m_history->push(new Step(*this, label, m_project, std::move(changed)));
    }
}

void Document::beginGesture(const QString& label) {
    commitGesture();
    m_gesture = Gesture{label, m_project};
    emit gestureBegan();
}

void Document::previewGesture(const Change& change) {
    if (m_gesture) {
        Project changed = m_gesture->before;
        change(changed);
        show(changed);
    }
}

void Document::commitGesture() {
    if (m_gesture) {
        emit gestureCommitting();
    }
    if (std::optional<Gesture> gesture = std::exchange(m_gesture, std::nullopt)) {
        if (gesture->before != m_project) {
            m_history->push(new Step(*this, gesture->label, std::move(gesture->before), m_project));
        }
        emit gestureEnded();
    }
}

void Document::cancelGesture() {
    if (const std::optional<Gesture> gesture = std::exchange(m_gesture, std::nullopt)) {
        show(gesture->before);
        emit gestureEnded();
    }
}

void Document::undo() {
    if (inGesture()) {
        cancelGesture();
    } else {
        m_history->undo();
    }
}

void Document::redo() {
    if (inGesture()) {
        cancelGesture();
    } else {
        m_history->redo();
    }
}

void Document::reset(Project project, const QString& filePath, Saved saved) {
    cancelGesture();
    m_project = std::move(project);
    m_filePath = filePath;
    m_savedTrack = saved == Saved::Yes ? m_project.track : Shared<Track>();
    {
        // Listeners hear of the file's state once, when all of it is known.
        const QSignalBlocker quiet(this);
        m_history->clear();
        if (saved == Saved::No) {
            m_history->resetClean();
        } else {
            // Clearing a stack that is empty already leaves it unclean.
            m_history->setClean();
        }
    }
    m_deriver->restart(m_project);
    emit replaced();
    emit projectChanged();
    emit fileStateChanged();
}

QString Document::displayName() const {
    if (!m_project.name.empty()) {
        return toQString(m_project.name);
    }
    return m_filePath.isEmpty() ? "Untitled" : rideNameOfFile(m_filePath);
}

bool Document::isModified() const {
    return !m_history->isClean();
}

bool Document::hasUnsavedHandWork() const {
    return hasHandWork(m_project) && m_project.track != m_savedTrack;
}

void Document::markSaved(const QString& filePath) {
    commitGesture();
    m_filePath = filePath;
    m_savedTrack = m_project.track;
    m_history->setClean();
    emit fileStateChanged();
}

void Document::show(const Project& project) {
    if (project != m_project) {
        m_project = project;
        m_deriver->request(m_project);
        emit projectChanged();
    }
}

} // namespace camelback

#pragma once

#include "core/project/element_edits.h"

#include <QObject>

#include <functional>
#include <optional>

namespace camelback {

class EditSession;

/// The edits that grow new track at the selected element. Each runs in the background, in place of
/// any other of them, and is one undo step.
class ElementCommands : public QObject {
    Q_OBJECT

public:
    explicit ElementCommands(EditSession& session);

    /// Null without a selection, and while the elements lag behind the track. Without one, the next
    /// four do nothing.
    const RideElement* element() const;
    void changeHand();
    void replaceWith(ElementKind kind);
    void insertAfter(ElementKind kind);
    void remove();

    /// Whether the ride is still what the last edit made, or was given.
    bool canTryAnother() const;
    /// Does the last edit again, from the ride as it was before and with the next seed.
    void tryAnother();

signals:
    /// An edit was asked for, or has been made.
    void changed();

private:
    struct Request {
        QString label;
        std::function<ElementEdited(const Project&, int seed, const Progress&)> grow;
        /// What it lays, and near where; none if that is plain track.
        std::optional<ElementChoice> laid;
        double start = 0.0;
    };

    struct Attempt {
        Request request;
        Project before;
        int seed = 0;
        Project made; ///< `before`, until a try succeeds.
    };

    void replace(const QString& label, ElementChoice choice);
    void begin(Request request);
    void run();
    void take(const Project& present, const ElementEdited& edited);

    EditSession& m_session;
    std::optional<Attempt> m_last;
};

} // namespace camelback

#pragma once

#include <QObject>

#include <functional>

class QAction;
class QMenu;

namespace camelback {

class EditSession;
struct Progress;
struct Project;
struct TrackEdit;

/// The Track menu's commands on the selected span and on the whole track.
class TrackCommands : public QObject {
public:
    struct Actions {
        QAction* straighten = nullptr;
        QAction* smooth = nullptr;
        QAction* bankSpan = nullptr;
        QAction* bankRide = nullptr;
        QAction* rollLeft = nullptr;
        QAction* rollRight = nullptr;
        QAction* hang = nullptr;
        QAction* regenerate = nullptr;
        QAction* copy = nullptr;
        QAction* splice = nullptr;
        QAction* mirror = nullptr;
        QAction* cut = nullptr;
        QAction* close = nullptr;
    };

    TrackCommands(EditSession& session, QMenu* menu);

    const Actions& actions() const { return m_actions; }

private:
    void addShapeActions(QMenu* menu);
    void addBankActions(QMenu* menu);
    void addGeneratorActions(QMenu* menu);
    void addSpliceActions(QMenu* menu);
    void enableActions();

    /// Makes the edit, and selects what it laid.
    void reshape(const QString& label, const std::function<TrackEdit(const Project&)>& make);
    /// As `reshape`, with the work done in the background. `onDone` follows if it succeeds.
    void generate(const QString& label,
                  std::function<TrackEdit(const Project&, const Progress&)> make,
                  std::function<void()> onDone = {});
    void regenerate();
    void close();
    void copy();
    void splice();

    EditSession& m_session;
    Actions m_actions;
};

} // namespace camelback

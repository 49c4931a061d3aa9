#pragma once

#include <QObject>

#include <functional>
#include <vector>

class QMenu;

namespace camelback {

class Workbench;
struct Project;
enum class RideShelf;

/// What New opens, and the first ride is generated from: the hyper preset, without a track.
Project startingProject();

/// New, Open and Save, with their part of the File menu. No project is replaced until its
/// successor has been read and any unsaved changes have been dealt with.
class ProjectFiles : public QObject {
public:
    using Opener = std::function<bool(const QString& path)>;

    explicit ProjectFiles(Workbench& workbench);

    void addOpener(Opener opener) { m_openers.push_back(std::move(opener)); }
    /// A project, or a file of a kind that an opener knows. Throws `Error`.
    void open(const QString& path);
    /// As `open`, showing what goes wrong.
    void openAll(const QStringList& paths);
    /// Returns whether the designer let the present project go.
    bool replaceWith(const Project& project);
    /// Offers to save any unsaved changes; false if the designer would rather keep working.
    bool mayDiscard();

private:
    void addOpenActions(QMenu* menu);
    void listBundled(QMenu* menu, RideShelf shelf);
    void openBundled(const QString& path);
    void addSaveActions(QMenu* menu);
    void listRecent(QMenu* menu);
    bool save();
    bool saveAs();
    bool saveTo(const QString& path);

    Workbench& m_workbench;
    std::vector<Opener> m_openers;
};

} // namespace camelback

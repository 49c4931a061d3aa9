#pragma once

#include "core/project/survey.h"

#include <QWidget>

#include <functional>

class QHBoxLayout;

namespace camelback {

class Workbench;

/// For the Site panel: a button that imports, and a row for each thing imported, to remove it by.
class ImportedList : public QWidget {
public:
    ImportedList(Workbench& workbench, const QList<QAction*>& imports);

private:
    void refresh();
    /// Returns the row's layout, whose last item is the button that removes.
    QHBoxLayout* addRow(const QString& name, const QString& text,
                        const std::function<void(Survey&)>& remove);

    Workbench& m_workbench;
    Survey m_shown;
    QWidget* m_rows = nullptr;
};

} // namespace camelback

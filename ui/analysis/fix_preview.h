#pragma once

#include "core/safety/finding.h"

#include <QWidget>

#include <optional>

class QLabel;
class QShortcut;

namespace camelback {

class Workbench;

/// Mends findings in the background, and shows the result for the designer to keep or cancel. It is
/// hidden while there is none.
class FixPreview : public QWidget {
public:
    explicit FixPreview(Workbench& workbench);

    /// Mends `chosen`, which are findings of the derived ride, or else all that the project has.
    void fix(std::optional<Findings> chosen);

private:
    struct Mended;

    void offer(const Mended& mended);

    Workbench& m_workbench;
    QLabel* m_text;
    QShortcut* m_escape;
};

} // namespace camelback

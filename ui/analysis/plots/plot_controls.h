#pragma once

#include "ui/analysis/plots/ride_charts.h"

#include <QWidget>

class QLabel;
class QMenu;
class QTabBar;
class QToolButton;

namespace camelback {

class Inspection;

enum class PlotKind { Forces, Duration, Ellipses };

/// The row above the plots, which chooses what they show. Its choices are remembered between runs.
class PlotControls : public QWidget {
    Q_OBJECT

public:
    explicit PlotControls(Inspection& inspection, QWidget* parent = nullptr);

    PlotKind kind() const;
    void setKind(PlotKind kind);
    Abscissa::Kind abscissaKind() const;
    Lanes lanes() const;
    bool overlaysRows() const;

    /// Says where the cursor is.
    void setPlace(const QString& text);
    /// Holds the plots' other commands.
    QMenu* optionsMenu() const { return m_options; }

signals:
    void changed();

private:
    QAction* addRemembered(QMenu* menu, const QString& name, const QString& text,
                           const QString& help);
    QMenu* makeSeatMenu();
    void showSeat();

    Inspection& m_inspection;
    QTabBar* m_kinds;
    QLabel* m_place;
    QToolButton* m_seatButton;
    QMenu* m_options;
    QAction* m_byDistance = nullptr;
    QAction* m_laneEach = nullptr;
    QAction* m_allRows = nullptr;
};

} // namespace camelback

#pragma once

#include "core/project/project.h"
#include "ui/workbench/background_job.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QListView;
class QPushButton;
class QStandardItemModel;

namespace camelback {

class CardDelegate;
class Workbench;
struct GalleryCard;

/// A dozen seeds of the present settings, generated one after another in the background. A click
/// or Enter opens one; those ticked, by their box or with Space, go to the comparison.
class Gallery : public QWidget {
public:
    explicit Gallery(Workbench& workbench);

    /// Starts on the dozen seeds after the last ones shown, or after the project's own.
    void generateDozen();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void setUpCards();
    QLayout* createControls();
    void generateNext();
    void add(const GalleryCard& card);
    void stop();
    void sort();
    void open(const QModelIndex& index);
    bool handleKey(QKeyEvent& event);
    bool handleMouse(const QMouseEvent& event);
    void toggleTick(const QModelIndex& index);
    std::vector<Project> tickedRides() const;
    void refresh();
    QString note() const;

    Workbench& m_workbench;
    QStandardItemModel* m_model;
    QListView* m_cards;
    CardDelegate* m_delegate;
    QPushButton* m_start;
    QComboBox* m_order;
    QPushButton* m_compare;
    QLabel* m_note;
    Project m_source; ///< What the cards are generated from.
    std::optional<int> m_lastSeed;
    int m_seedsLeft = 0;
    BackgroundJob m_job;
};

} // namespace camelback

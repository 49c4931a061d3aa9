#pragma once

#include "core/io/audience/verdict.h"
#include "ui/widgets/enum_box.h"

#include <QWidget>

class QPlainTextEdit;
class QPushButton;
class QStandardItemModel;
class QTableView;

namespace camelback {

class ComparisonModel;
class Workbench;

/// What an audience said of the compared rides: each question's mean and spread, and the comments.
class AudiencePage : public QWidget {
    Q_OBJECT

public:
    AudiencePage(ComparisonModel& model, Workbench& workbench);

    /// Asks for a form's answers and the kit's key, and joins them to the compared rides.
    void askForAnswers();

signals:
    void answersRead();

private:
    void takeAnswers(const QString& answersPath, const QString& keyPath);
    void showVerdicts();
    void showComments();
    void exportVerdicts();

    ComparisonModel& m_model;
    Workbench& m_workbench;
    std::vector<AudienceVerdict> m_verdicts; ///< A row each.
    QStandardItemModel* m_cells;
    QTableView* m_table;
    QPlainTextEdit* m_comments;
    EnumBox<Viewers>* m_viewers;
    QPushButton* m_export;
};

} // namespace camelback

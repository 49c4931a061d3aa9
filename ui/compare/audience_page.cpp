#include "ui/compare/audience_page.h"

#include "core/io/audience/answers.h"
#include "core/io/audience/questions.h"
#include "core/io/text/strings.h"
#include "ui/compare/comparison_model.h"
#include "ui/compare/grade_delegate.h"
#include "ui/compare/spreadsheet_export.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/plain_text.h"
#include "ui/workbench/workbench.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QStandardItemModel>
#include <QTableView>

namespace camelback {
namespace {

constexpr std::array<Named<Viewers>, 3> viewerGroups{
    {{Viewers::Everyone, "All viewers"},
     {Viewers::Experienced, "Experience 4 or 5"},
     {Viewers::Inexperienced, "Experience 1 to 3"}}};
constexpr int verdictRowLines = 2;
constexpr int commentsWidth = 210;
constexpr int narrowestVerdictColumn = 72;

QStandardItem* verdictCell(const QString& text) {
    auto* cell = new QStandardItem(text);
    cell->setTextAlignment(Qt::AlignHCenter | Qt::AlignTop);
    return cell;
}

QStandardItem* gradeCell(const GradeSpread& spread, const QColor& ink) {
    if (spread.count == 0) {
        return verdictCell({});
    }
    const QString deviation =
        spread.deviation ? QString(" ± %1").arg(*spread.deviation, 0, 'f', 1) : QString();
    QStandardItem* cell = verdictCell(QString::number(spread.mean, 'f', 1) + deviation);
    cell->setToolTip("Mean and standard deviation of " +
                     toQString(counted(static_cast<std::size_t>(spread.count), "answer")));
    cell->setData(spread.mean, GradeDelegate::MeanRole);
    cell->setData(spread.deviation.value_or(0.0), GradeDelegate::DeviationRole);
    cell->setData(ink, GradeDelegate::InkRole);
    return cell;
}

QList<QStandardItem*> verdictRow(const AudienceVerdict& verdict, const QColor& ink) {
    QList<QStandardItem*> row{new QStandardItem(toQString(verdict.ride).simplified()),
                              verdictCell(QString::number(verdict.viewers))};
    row.front()->setData(ink, Qt::DecorationRole);
    for (const GradeSpread& spread : verdict.grades) {
        row << gradeCell(spread, ink);
    }
    return row << verdictCell(verdict.handMadeShare
                                  ? QString("%1 %").arg(qRound(100.0 * *verdict.handMadeShare))
                                  : QString());
}

void addVerdictHeadings(QStandardItemModel& cells) {
    const auto add = [&cells](const QString& title, const QString& help) {
        auto* heading = new QStandardItem(title);
        heading->setToolTip(help);
        cells.setHorizontalHeaderItem(cells.columnCount(), heading);
    };
    add("Ride", {});
    add("Viewers", "How many answered on this ride");
    for (const auto& [topic, name] : topicNames) {
        add(captionOf(name), toQString(scaleOf(questionOn(topic))));
    }
    add("By a person", "The share of viewers who took it for a person's design");
}

} // namespace

AudiencePage::AudiencePage(ComparisonModel& model, Workbench& workbench)
    : m_model(model), m_workbench(workbench), m_cells(new QStandardItemModel(this)),
      m_table(new QTableView), m_comments(new QPlainTextEdit),
      m_viewers(new EnumBox<Viewers>("audienceViewers", viewerGroups)),
      m_export(new QPushButton("Export…")) {
    addVerdictHeadings(*m_cells);
    m_table->setObjectName("audienceTable");
    m_table->setModel(m_cells);
    m_table->setItemDelegate(new GradeDelegate(m_table));
    m_table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setIconSize(swatchSize);
    m_table->setShowGrid(false);
    m_table->verticalHeader()->hide();
    m_table->verticalHeader()->setDefaultSectionSize(verdictRowLines * fontMetrics().height());
    m_table->horizontalHeader()->setMinimumSectionSize(narrowestVerdictColumn);
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_comments->setObjectName("audienceComments");
    m_comments->setReadOnly(true);
    m_comments->setFixedWidth(commentsWidth);
    m_comments->setPlaceholderText(
        "Read the answers to a survey kit to see grades and comments here.");
    m_export->setObjectName("audienceExport");
    auto* read = new QPushButton("Read…");
    read->setToolTip("Read a survey form's answers");

    auto* side = new QGridLayout;
    side->addWidget(read, 0, 0);
    side->addWidget(m_export, 0, 1);
    side->addWidget(m_viewers, 1, 0, 1, 2);
    side->addWidget(m_comments, 2, 0, 1, 2);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_table, 1);
    layout->addLayout(side);

    connect(read, &QPushButton::clicked, this, &AudiencePage::askForAnswers);
    connect(m_export, &QPushButton::clicked, this, &AudiencePage::exportVerdicts);
    connect(m_viewers, &QComboBox::currentIndexChanged, this, &AudiencePage::showVerdicts);
    connect(&model, &ComparisonModel::changed, this, &AudiencePage::showVerdicts);
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &AudiencePage::showComments);
    showVerdicts();
}

void AudiencePage::askForAnswers() {
    const QString filter = orAnyFile("Table (*.csv *.tsv *.txt)");
    const QString answers =
        askFileToOpen(m_workbench.window(), "Choose the Form's Answers", filter);
    const QString key =
        answers.isEmpty() ? QString()
                          : askFileToOpen(m_workbench.window(), "Choose the Kit's key.csv", filter);
    if (!key.isEmpty()) {
        m_workbench.attempt("The answers could not be read", [&] { takeAnswers(answers, key); });
    }
}

void AudiencePage::takeAnswers(const QString& answersPath, const QString& keyPath) {
    const KitAnswers answers = readKitAnswers(toPath(answersPath), toPath(keyPath));
    QStringList leftOut;
    for (const auto& [name, responses] : answers.byRide) {
        if (std::ranges::count(m_model.rides(), name,
                               [](const ComparedRide& ride) { return ride.summary.name; }) == 0) {
            leftOut << toQString(excerpt(name)) +
                           " is not in the Compare dock. Add it, and read the answers again.";
        }
    }
    const auto joined = answers.byRide.size() - static_cast<std::size_t>(leftOut.size());
    for (const std::string& heading : answers.unreadHeadings) {
        leftOut << toQString(excerpt(heading)) + " is not one of the kit's questions.";
    }
    if (joined > 0) {
        m_model.setResponses(answers.byRide);
        emit answersRead();
        m_workbench.showStatus(toQString("Read the answers of " +
                                         counted(answers.viewers, "viewer") + " on " +
                                         counted(joined, "ride") + "."));
    }
    if (!leftOut.isEmpty()) {
        m_workbench.showError("Some answers were left out", leftOut.join('\n'));
    }
}

void AudiencePage::showVerdicts() {
    m_cells->setRowCount(0);
    m_verdicts.clear();
    for (const ComparedRide& ride : m_model.rides()) {
        if (!ride.project.responses.empty()) {
            m_verdicts.push_back(
                verdictOn(ride.summary.name, ride.project.responses, m_viewers->value()));
            m_cells->appendRow(verdictRow(m_verdicts.back(), ride.colour));
        }
    }
    m_export->setEnabled(!m_verdicts.empty());
    showComments();
}

void AudiencePage::showComments() {
    const QItemSelectionModel& selection = *m_table->selectionModel();
    QStringList paragraphs;
    for (std::size_t row = 0; row < m_verdicts.size(); ++row) {
        if (!selection.hasSelection() || selection.isRowSelected(static_cast<int>(row))) {
            for (const std::string& comment : m_verdicts[row].comments) {
                paragraphs << toQString(m_verdicts[row].ride + ": " + comment);
            }
        }
    }
    m_comments->setPlainText(paragraphs.isEmpty() && !m_verdicts.empty() ? "No comments."
                                                                         : paragraphs.join("\n\n"));
}

void AudiencePage::exportVerdicts() {
    askToSaveSpreadsheet(m_workbench, "Export Audience Table", "Audience",
                         [this](CsvStyle style) { return verdictsCsv(m_verdicts, style); });
}

} // namespace camelback

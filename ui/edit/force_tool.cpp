#include "ui/edit/force_tool.h"

#include "core/edit/forces/follow_forces.h"
#include "core/edit/forces/read_forces.h"
#include "core/edit/spans.h"
#include "core/project/track_edits.h"
#include "ui/edit/curve_handles.h"
#include "ui/tools/marks.h"
#include "ui/widgets/conversions.h"
#include "ui/workbench/live_tuning.h"
#include "ui/workbench/workbench.h"

#include <QAction>
#include <QComboBox>
#include <QKeyEvent>
#include <QLabel>
#include <QPushButton>

namespace camelback {

namespace {

/// What is added to a force span that already ends the track.
constexpr double extensionSeconds = 3.0;

} // namespace

ForceTool::ForceTool(EditSession& session)
    : SpanPicker(
          session,
          "Drag along the track to select a span to design, or click one that is marked blue."),
      m_handles(new CurveHandles(session)) {
    m_choices = addForm({})->addChoice(
        {"forceSpans", "Force span", "The spans whose curves are kept with the project."}, {},
        [this](int row) {
            choose(row > 0 ? std::optional(static_cast<std::size_t>(row) - 1) : std::nullopt);
        });
    addNewSpanForm();
    addDesignForm();
    addPointForm();
    connect(m_handles, &CurveHandles::selectionChanged, this, &ForceTool::showPoint);
    connect(&session.workbench().tuning(), &LiveTuning::ended, this, &ForceTool::refresh);
    connect(&session.document(), &Document::replaced, this, [this] { m_chosen.reset(); });
}

void ForceTool::addNewSpanForm() {
    m_newForm = addForm("New force span");
    addSpanRows(*m_newForm, "force");
    m_fromSpan = m_newForm->addButton(
        {"forceFromSpan", "Design the Selected Span", "Start from the forces that it has now."},
        [this] { create(session().span().value()); });
    m_fromEnd = m_newForm->addButton(
        {"forceFromEnd", "Design On from the Open End", "Add track that follows new curves."},
        [this] { extendEnd(); });
}

void ForceTool::addDesignForm() {
    m_designForm = addForm({});
    m_row = m_designForm->addChoice(
        {"forceRow", "For the row", "The row that feels the curves exactly."},
        captionsOf(rowChoiceNames), [this](int row) {
            redesign("Change Force Row", [row](ForceChange& change) {
                change.curves.row = rowChoiceNames.at(static_cast<std::size_t>(row)).value;
            });
        });
    m_duration = m_designForm->addNumber(
        {"forceDuration", "Duration", "The curves are cut short, or carried on flat."},
        {Unit::Seconds, {0.0, 10.0}, forceDurationRange}, [this](double duration) {
            redesign("Change Force Duration", [duration](ForceChange& change) {
                change.curves = withDuration(change.curves, duration);
            });
        });
    m_join = m_designForm->addNumber(
        {"forceJoin", "Join",
         "How much track on each side gives most readily when the curves change."},
        {Unit::Metres, {0.0, 300.0}, {shortestForceJoin, longestForceJoin}}, [this](double length) {
            redesign("Change Force Join",
                     [length](ForceChange& change) { change.joinLength = length; });
        });
    m_designForm->addButton(
        {"forgetCurves", "Forget Curves", "Keep the track as it is, without its curves."},
        [this] { deleteSelection(); });
    m_exit = m_designForm->addHint();
}

void ForceTool::addPointForm() {
    m_pointForm = addForm("Selected point");
    const auto place = [this](double /*typed*/) {
        m_handles->place(m_pointTime->value(), m_pointValue->value());
    };
    m_pointTime =
        m_pointForm->addNumber({"forcePointTime", "Time", "From the start of the span."},
                               {Unit::Seconds, {0.0, 2.0}, {0.0, forceDurationRange.to}}, place);
    m_pointValue = m_pointForm->addNumber({"forcePointValue", "Value", "Right is positive."},
                                          {Unit::G, {-1.0, 1.0}, designedRollRateRangeDps}, place);
    m_pointForm->addHint(
        "The curves are in the plots. Drag a point there, double-click a curve to add one, "
        "or right-click one to remove it.");
}

void ForceTool::showPoint() {
    const std::optional<PlotHandle> point = m_handles->selectedHandle();
    if (point) {
        const ChannelInfo& info = infoOf(point->channel);
        m_pointValue->setSpec({info.unit, info.covers, designedRollRateRangeDps});
    }
    showNumber(*m_pointTime, point ? std::optional(point->moment.seconds) : std::nullopt);
    showNumber(*m_pointValue, point ? std::optional(point->value) : std::nullopt);
}

void ForceTool::deactivated() {
    m_handles->setSpan(std::nullopt);
    SpanPicker::deactivated();
}

void ForceTool::deleteSelection() {
    const auto index = static_cast<std::ptrdiff_t>(std::exchange(m_chosen, std::nullopt).value());
    session().edit("Forget Force Curves", [index](Project& project) {
        project.forceSpans.erase(project.forceSpans.begin() + index);
    });
}

bool ForceTool::keyPress(const QKeyEvent& event) {
    if (event.key() == Qt::Key_Escape && chosen() != nullptr) {
        m_chosen.reset();
    }
    return SpanPicker::keyPress(event);
}

void ForceTool::mark(Overlay& overlay) const {
    for (const ForceSpan& each : session().project().forceSpans) {
        const TrackPath& path = *session().path();
        markSpan(overlay, path, each.span, designedMark, &each == chosen() ? 5.0F : 2.5F);
    }
    SpanPicker::mark(overlay);
}

void ForceTool::showValues() {
    SpanPicker::showValues();
    showChoices();
    const TrackPath* path = session().path();
    const ForceSpan* designed = chosen();
    m_newForm->setVisible(designed == nullptr);
    m_designForm->setVisible(designed != nullptr);
    m_pointForm->setVisible(designed != nullptr);
    m_handles->setSpan(designed != nullptr ? m_chosen : std::nullopt);
    m_fromSpan->setEnabled(session().span().has_value());
    m_fromEnd->setEnabled(path != nullptr && !path->closed());
    if (designed == nullptr) {
        return;
    }
    m_row->setCurrentText(captionOf(nameOf(rowChoiceNames, designed->curves.row)));
    m_duration->setValue(designed->curves.duration);
    // A span that once ended the track has no join of its own yet.
    const double join = designed->joinLength > 0.0 ? designed->joinLength : usualJoinLength;
    showNumber(*m_join, endsTrack(*path, designed->span) ? std::nullopt : std::optional(join));
    const TrackPoint end = path->at(designed->span.to);
    m_exit->setText(QString("Ends %1 above the ground, pitched %2° and banked %3°.")
                        .arg(session().lengthText(
                            end.position.y - session().ground().heightAt(inPlan(end.position))))
                        .arg(std::lround(degrees(pitchOf(end.frame.front))))
                        .arg(std::lround(degrees(bankOf(end.frame)))));
    if (const QString obstacle = session().workbench().tuning().obstacle(); !obstacle.isEmpty()) {
        m_exit->setText(obstacle);
    }
    showPoint();
}

void ForceTool::showChoices() {
    QStringList choices{"New"};
    for (const ForceSpan& each : session().project().forceSpans) {
        choices << session().lengthText(each.span.from, 0) + " to " +
                       session().lengthText(each.span.to, 0);
    }
    m_choices->clear();
    m_choices->addItems(choices);
    m_choices->setCurrentIndex(chosen() != nullptr ? static_cast<int>(*m_chosen) + 1 : 0);
}

void ForceTool::clickAt(double distance) {
    const std::vector<ForceSpan>& spans = session().project().forceSpans;
    const auto under = std::ranges::find_if(spans, [&](const ForceSpan& each) {
        return covers(*session().path(), each.span, distance);
    });
    if (under == spans.end()) {
        SpanPicker::clickAt(distance);
    } else {
        choose(under - spans.begin());
    }
}

const ForceSpan* ForceTool::chosen() const {
    const std::vector<ForceSpan>& spans = session().project().forceSpans;
    return m_chosen && *m_chosen < spans.size() && !session().span() ? &spans[*m_chosen] : nullptr;
}

void ForceTool::choose(std::optional<std::size_t> index) {
    m_chosen = index;
    session().selectSpan(std::nullopt);
}

void ForceTool::create(Range span) {
    const auto design = [span](const Project& project, const Progress& progress) {
        const ForceCurves curves =
            readForces(pathOf(project), project.settings.train, span, RowChoice::Middle);
        return designByForces(project, {span, usualJoinLength, curves}, progress).project;
    };
    session().editInBackground("Design by Forces", design, [this, span] {
        const std::vector<ForceSpan>& spans = session().project().forceSpans;
        choose(std::ranges::min_element(
                   spans, {},
                   [&](const ForceSpan& each) { return std::abs(each.span.from - span.from); }) -
               spans.begin());
    });
}

void ForceTool::extendEnd() {
    const TrackPath& path = *session().path();
    const std::vector<ForceSpan>& spans = session().project().forceSpans;
    if (spans.empty() || !isOpenEnd(path, spans.back().span.to)) {
        create({path.length(), path.length()});
        return;
    }
    // One longer span, unlike two, lets what comes later follow a change to what comes earlier.
    choose(spans.size() - 1);
    redesign("Design by Forces", [](ForceChange& change) {
        change.curves = withDuration(change.curves, change.curves.duration + extensionSeconds);
    });
}

void ForceTool::redesign(const QString& label, const std::function<void(ForceChange&)>& alter) {
    session().document().commitGesture();
    // A field hands over what was typed as it is hidden, by when its span may be gone.
    if (const ForceSpan* designed = chosen()) {
        ForceChange change{*m_chosen, designed->curves, designed->joinLength};
        alter(change);
        session().workbench().tuning().apply(label, change);
    }
}

} // namespace camelback

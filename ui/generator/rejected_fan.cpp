#include "ui/generator/rejected_fan.h"

#include "core/generate/generate.h"
#include "core/math/error.h"
#include "render/viewport.h"
#include "ui/widgets/conversions.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

#include <QAction>

namespace camelback {
namespace {

constexpr auto fanTaskTitle = "Retracing the search";
constexpr auto settingsChangedNote =
    "This ride came from other settings or another version: generate to see candidates.";

struct RejectionLook {
    Rejection reason;
    const char* name;
    Colour colour;
};

constexpr std::array<RejectionLook, 7> rejectionLooks{{
    {Rejection::Outscored, "outscored", rgb(0xb8c2d0)},
    {Rejection::Ground, "ground", rgb(0xc98a45)},
    {Rejection::Boundary, "boundary", rgb(0x3fb6e8)},
    {Rejection::Track, "track", rgb(0xe060d0)},
    {Rejection::Speed, "too slow", rgb(0xe8cf39)},
    {Rejection::Force, "force", rgb(0xf0504a)},
    {Rejection::Shape, "shape", rgb(0x8f7af0)},
}};

Overlay fanOverlay(const std::vector<RejectedCandidate>& rejected) {
    Overlay overlay;
    for (const auto& [reason, heartline] : rejected) {
        const auto* look = std::ranges::find(rejectionLooks, reason, &RejectionLook::reason);
        overlay.lines.push_back({heartline, look->colour, 1.2F});
    }
    return overlay;
}

QString fanKey(const std::vector<RejectedCandidate>& rejected) {
    QStringList entries;
    for (const RejectionLook& look : rejectionLooks) {
        const auto count = std::ranges::count(rejected, look.reason, &RejectedCandidate::reason);
        if (count > 0) {
            entries << QString("<font color='%1'>■</font> %2 %3")
                           .arg(toQColor(look.colour).name(), look.name)
                           .arg(count);
        }
    }
    return entries.join("&emsp;");
}

} // namespace

RejectedFan::RejectedFan(Workbench& workbench, QAction* shown)
    : m_workbench(workbench), m_shown(shown) {
    setObjectName("rejectedKey");
    setTextFormat(Qt::RichText);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    connect(shown, &QAction::toggled, this, &RejectedFan::search);
    connect(&workbench.document(), &Document::replaced, this, &RejectedFan::search);
    connect(&workbench.document(), &Document::projectChanged, this, &RejectedFan::followTrack);
}

void RejectedFan::followTrack() {
    if (m_shown->isChecked() && m_workbench.document().project().track != m_track) {
        search();
    }
}

void RejectedFan::search() {
    const Project& project = m_workbench.document().project();
    m_track = project.track;
    m_workbench.cancelTasks(fanTaskTitle);
    clearFan({});
    if (!m_shown->isChecked()) {
        return;
    }
    if (project.segmentBounds.empty()) {
        clearFan("Only a ride that stands as it was generated has candidates.");
        return;
    }
    m_workbench.runTask(
        fanTaskTitle, TaskScope::Project, [this, project](const Progress& progress) {
            try {
                return Completion(
                    [this, layout = generate(briefOf(project), progress, KeepRejected::Yes)] {
                        showLayout(layout);
                    });
            } catch (const Error&) {
                // The settings that made this ride were not refused, so these are other settings.
                return Completion([this] { clearFan(settingsChangedNote); });
            }
        });
}

void RejectedFan::showLayout(const Layout& layout) {
    if (layout.track != *m_track) {
        clearFan(settingsChangedNote);
        return;
    }
    m_workbench.viewport().setOverlay(this, fanOverlay(layout.rejected));
    setText(fanKey(layout.rejected));
}

void RejectedFan::clearFan(const QString& reason) {
    m_workbench.viewport().setOverlay(this, {});
    setText(reason);
}

} // namespace camelback

#include "ui/theming/controls.h"
#include "ui/widgets/icons.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

#include <QElapsedTimer>
#include <QPushButton>
#include <QTimer>

namespace camelback {
namespace {

constexpr double growthSeconds = 8.0;
constexpr int growthTickMilliseconds = 40;
/// Growth moves in hundredths, and by no more than this many at once, however slow the machine.
constexpr double growthSteps = 100.0;
constexpr double longestGrowthStride = 10.0;

/// Playing is one gesture on the growth, which ends wherever it is stopped.
class GrowthPlayer final : public QPushButton {
public:
    explicit GrowthPlayer(Document& document) : m_document(document) {
        setObjectName("playGrowth");
        setText("Play Growth");
        setIcon(themedIcon("play"));
        setToolTip("Grow ivy and ground plants from bare to overgrown. Click again to stop there.");
        setCheckable(true);
        m_ticks.setInterval(growthTickMilliseconds);
        connect(&m_ticks, &QTimer::timeout, this, &GrowthPlayer::grow);
        connect(this, &QPushButton::clicked, this, &GrowthPlayer::setPlaying);
        connect(&document, &Document::gestureEnded, this, [this] {
            m_ticks.stop();
            setChecked(false);
        });
    }

private:
    void setPlaying(bool playing) {
        if (!playing) {
            m_document.commitGesture();
            return;
        }
        m_document.beginGesture("Play Growth");
        setChecked(true);
        m_ticks.start();
        showStep(0.0);
    }

    void showStep(double step) {
        m_step = std::min(step, growthSteps);
        m_sinceStep.start();
        m_document.previewGesture(
            [this](Project& project) { project.settings.park.growth = m_step / growthSteps; });
    }

    /// Waits for each step to be built, as a newer one would cancel it unseen.
    void grow() {
        const double due = std::floor(growthSteps * static_cast<double>(m_sinceStep.elapsed()) /
                                      (1000.0 * growthSeconds));
        if (m_step >= growthSteps) {
            m_document.commitGesture();
        } else if (m_document.isSettled() && due >= 1.0) {
            showStep(m_step + std::min(due, longestGrowthStride));
        }
    }

    Document& m_document;
    QTimer m_ticks;
    QElapsedTimer m_sinceStep;
    double m_step = 0.0;
};

} // namespace

QWidget* newGrowthPlayer(Workbench& workbench) {
    return new GrowthPlayer(workbench.document());
}

} // namespace camelback

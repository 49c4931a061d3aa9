#include "core/scene/queue/queue_house.h"
#include "render/viewport.h"
#include "ui/theming/controls.h"
#include "ui/tools/tool_form.h"
#include "ui/widgets/conversions.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

#include <QElapsedTimer>
#include <QLabel>
#include <QPushButton>
#include <QSlider>
#include <QTimer>

namespace camelback {
namespace {

constexpr double walkingSpeed = 1.4;
constexpr double walkersEyeHeight = 1.65;
constexpr double walkSliderSteps = 100.0; // a metre
constexpr int walkTickMilliseconds = 16;

/// The slider is how far the walker has come; the camera and the room shown follow it.
class QueueWalk final : public ToolForm {
public:
    explicit QueueWalk(Workbench& workbench)
        : ToolForm("Queue house", workbench), m_workbench(workbench), m_figures(addHint()),
          m_walk(
              addButton({"walkQueue", "Walk the Queue",
                         "Walk through the rooms at eye height; drag in the view to look around."},
                        [this] { setWalking(m_walk->isChecked()); })) {
        m_figures->setObjectName("queueFigures");
        m_walk->setCheckable(true);
        m_place->setObjectName("queuePlace");
        m_place->setAccessibleName("Place in the queue");
        m_place->setSingleStep(static_cast<int>(0.5 * walkSliderSteps));
        m_place->setPageStep(static_cast<int>(5.0 * walkSliderSteps));
        addWide(m_place);
        hide();

        m_ticks.setInterval(walkTickMilliseconds);
        connect(&m_ticks, &QTimer::timeout, this, &QueueWalk::stepOn);
        connect(m_place, &QSlider::valueChanged, this, &QueueWalk::standInQueue);
        connect(&workbench.document(), &Document::derivedChanged, this, &QueueWalk::takeHouse);
        connect(&workbench, &Workbench::unitsChanged, this, &QueueWalk::showFigures);
        connect(&workbench.viewport(), &Viewport::cameraChanged, this, [this] {
            if (!isInside()) {
                setWalking(false);
            }
        });
    }

private:
    bool isInside() const { return m_workbench.viewport().cameraMode() == CameraMode::Standing; }
    Walker walker() const { return walkerAt(*m_house, m_place->value() / walkSliderSteps); }

    void takeHouse() {
        const std::shared_ptr<const QueueHouse>& house =
            m_workbench.document().derived().queueHouse;
        if (house == m_house) {
            return;
        }
        const bool wasInside = m_house && isInside();
        m_house = house;
        setVisible(house != nullptr);
        setWalking(false);
        const QSignalBlocker quiet(m_place);
        m_place->setRange(0, house ? static_cast<int>(house->walkLength() * walkSliderSteps) : 0);
        m_place->setValue(0);
        m_workbench.viewport().showRoom(0);
        showFigures();
        if (wasInside && house) {
            standInQueue();
        } else if (wasInside) {
            m_workbench.viewport().setCameraMode(CameraMode::Orbit);
        }
    }

    void showFigures() {
        if (m_house) {
            m_figures->setText(
                QString("The walk is %1 long and holds %2 people. Room %3 of %4.")
                    .arg(quantityText(m_house->walkLength(), Unit::Metres, m_workbench.units(), 0))
                    .arg(m_house->capacity())
                    .arg(walker().room + 1)
                    .arg(m_house->rooms.size()));
        }
    }

    void standInQueue() {
        const Walker now = walker();
        m_workbench.viewport().standAt(
            {now.feet.position + walkersEyeHeight * worldUp, now.feet.frame});
        m_workbench.viewport().showRoom(now.room);
        showFigures();
    }

    void setWalking(bool walking) {
        m_walk->setChecked(walking);
        m_ticks.stop();
        if (walking) {
            if (m_place->value() == m_place->maximum()) {
                m_place->setValue(0);
            }
            standInQueue();
            m_sinceStep.start();
            m_ticks.start();
        }
    }

    void stepOn() {
        const double seconds = static_cast<double>(m_sinceStep.restart()) / 1000.0;
        m_place->setValue(m_place->value() + qRound(walkingSpeed * seconds * walkSliderSteps));
        if (m_place->value() == m_place->maximum()) {
            setWalking(false);
        }
    }

    Workbench& m_workbench;
    QLabel* m_figures;
    QPushButton* m_walk;
    QSlider* m_place = new QSlider(Qt::Horizontal);
    std::shared_ptr<const QueueHouse> m_house;
    QTimer m_ticks;
    QElapsedTimer m_sinceStep;
};

} // namespace

QWidget* newQueueWalk(Workbench& workbench) {
    return new QueueWalk(workbench);
}

} // namespace camelback

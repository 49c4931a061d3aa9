#include "ui/widgets/number_field.h"

#include <QBoxLayout>
#include <QMouseEvent>
#include <QSlider>
#include <QStyle>

namespace camelback {
namespace {

constexpr int sliderPositions = 1000;
constexpr int stepsInAPage = 10;

} // namespace

NumberField::NumberField(const NumberSpec& spec, QWidget* parent)
    : GestureEditor(parent), m_box(new NumberBox(spec)), m_slider(new QSlider(Qt::Horizontal)) {
    m_slider->setRange(0, sliderPositions);
    m_slider->setFocusPolicy(Qt::StrongFocus);
    // The slider only shows the value. Its input is handled here, to move in round steps.
    m_slider->installEventFilter(this);
    setFocusProxy(m_box);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_slider, 1);
    layout->addWidget(m_box);
    connect(m_box, &NumberBox::edited, this, &NumberField::changeAtOnce);
}

void NumberField::setValue(double value) {
    m_box->setValue(value);
    const Range usual = m_box->spec().slider;
    const double share = usual.size() > 0.0 ? (value - usual.from) / usual.size() : 0.0;
    m_slider->setValue(qRound(std::clamp(share, 0.0, 1.0) * sliderPositions));
}

void NumberField::setSpec(const NumberSpec& spec) {
    m_box->setSpec(spec);
    setValue(value());
}

bool NumberField::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (!isEnabled()) {
        return false;
    }
    switch (event->type()) {
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick:
    case QEvent::MouseMove:
    case QEvent::MouseButtonRelease:
        return handleMouse(*static_cast<QMouseEvent*>(event));
    case QEvent::ShortcutOverride:
        event->setAccepted(m_beforeDrag && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape);
        return false;
    case QEvent::KeyPress:
        return handleKey(*static_cast<QKeyEvent*>(event));
    case QEvent::Wheel:
        // Scrolling a panel must never change a value that passes under the pointer.
        event->ignore();
        return true;
    default:
        return false;
    }
}

bool NumberField::handleMouse(const QMouseEvent& event) {
    const bool left = event.button() == Qt::LeftButton;
    if (event.type() == QEvent::MouseButtonRelease) {
        if (left && std::exchange(m_beforeDrag, std::nullopt)) {
            emit gestureFinished();
        }
        return true;
    }
    if (left) {
        emit gestureBegan();
        m_beforeDrag = value();
    }
    if (m_beforeDrag) {
        dragTo(event.position().x());
    }
    return true;
}

bool NumberField::handleKey(const QKeyEvent& event) {
    if (m_beforeDrag) {
        if (event.key() == Qt::Key_Escape) {
            change(*std::exchange(m_beforeDrag, std::nullopt));
            emit gestureCancelled();
        }
        return true;
    }
    switch (event.key()) {
    case Qt::Key_Left:
    case Qt::Key_Down:
        changeAtOnce(m_box->stepped(-1));
        return true;
    case Qt::Key_Right:
    case Qt::Key_Up:
        changeAtOnce(m_box->stepped(1));
        return true;
    case Qt::Key_PageDown:
        changeAtOnce(m_box->stepped(-stepsInAPage));
        return true;
    case Qt::Key_PageUp:
        changeAtOnce(m_box->stepped(stepsInAPage));
        return true;
    case Qt::Key_Home:
        changeAtOnce(m_box->spec().slider.from);
        return true;
    case Qt::Key_End:
        changeAtOnce(m_box->spec().slider.to);
        return true;
    default:
        return false;
    }
}

void NumberField::dragTo(double x) {
    const int handle = m_slider->style()->pixelMetric(QStyle::PM_SliderLength, nullptr, m_slider);
    const double share = (x - 0.5 * handle) / std::max(m_slider->width() - handle, 1);
    const Range usual = m_box->spec().slider;
    const double next =
        std::clamp(m_box->rounded(usual.from + share * usual.size()), usual.from, usual.to);
    if (next != value()) {
        change(next);
    }
}

void NumberField::change(double value) {
    setValue(value);
    emit edited(value);
}

void NumberField::changeAtOnce(double value) {
    emit gestureBegan();
    change(value);
    emit gestureFinished();
}

} // namespace camelback

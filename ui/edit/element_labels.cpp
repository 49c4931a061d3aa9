#include "ui/edit/element_labels.h"

#include "core/physics/ride.h"
#include "render/viewport.h"
#include "ui/tools/marks.h"
#include "ui/tools/picking.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/element_look.h"
#include "ui/workbench/document.h"
#include "ui/workbench/element_selection.h"
#include "ui/workbench/workbench.h"

#include <QAction>
#include <QMouseEvent>
#include <QPainter>
#include <QSettings>
#include <QWindow>

#include <numeric>

namespace camelback {
namespace {

constexpr auto elementLabelsKey = "view/elementLabels";
constexpr QMargins labelPadding(6, 1, 6, 1);
/// A name stands on a stem of one of these lengths, clear of the track and of a crest's handle.
constexpr std::array labelStemsPixels{14, 36, 58};
constexpr double labelStemWidth = 1.6;
constexpr double labelRadius = 4.0;
constexpr double labelFontShare = 0.9;
/// The view is a daylit scene in either theme, so these are not the palette's.
constexpr Colour labelPlate{24, 27, 32, 215};
constexpr Colour labelInk = rgb(0xf2f4f7);

QImage labelPicture(ElementKind kind, bool selected, int stemPixels, const QWidget& view) {
    QFont font = view.font();
    font.setPointSizeF(labelFontShare * QFontInfo(font).pointSizeF());
    const QString title = elementTitle(kind);
    const QSize plate = QFontMetrics(font).size(Qt::TextSingleLine, title).grownBy(labelPadding);
    QImage picture((plate + QSize(0, stemPixels)) * view.devicePixelRatio(),
                   QImage::Format_ARGB32_Premultiplied);
    picture.setDevicePixelRatio(view.devicePixelRatio());
    picture.fill(Qt::transparent);

    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    const QRectF area = QRectF(QPointF(), plate).adjusted(0.5, 0.5, -0.5, -0.5);
    painter.setPen(selected ? toQColor(selectedMark) : elementColour(kind));
    painter.setBrush(toQColor(selected ? selectedMark : labelPlate));
    painter.drawRoundedRect(area, labelRadius, labelRadius);
    const QPointF stem(std::floor(area.center().x()) + 0.5, area.bottom());
    painter.setPen(QPen(painter.pen().color(), labelStemWidth));
    painter.drawLine(stem, stem + QPointF(0.0, stemPixels));
    painter.setFont(font);
    painter.setPen(toQColor(selected ? labelPlate : labelInk));
    painter.drawText(area, Qt::AlignCenter, title);
    return picture;
}

/// A shape is named at its top, and a drive in its middle.
Vec3 labelPlaceOf(const TrackPath& path, const RideElement& element) {
    const bool startsAtTop =
        element.kind == ElementKind::FirstDrop || element.kind == ElementKind::Drop;
    return path.at(isDrive(element.kind) || startsAtTop ? element.span.middle() : element.top)
        .position;
}

} // namespace

ElementLabels::ElementLabels(Workbench& workbench)
    : QObject(&workbench), m_workbench(workbench),
      m_shown(addMenuSwitch(workbench.menu(MenuId::View),
                            {"showElementLabels", "Element &Names", "", QKeySequence("N"),
                             "Name the elements in the view."},
                            QSettings().value(elementLabelsKey, true).toBool(), [this](bool on) {
                                QSettings().setValue(elementLabelsKey, on);
                                arrange();
                            })) {
    connect(&workbench.document(), &Document::rideDerived, this, &ElementLabels::arrange);
    connect(&workbench.viewport(), &Viewport::cameraChanged, this, &ElementLabels::arrange);
    connect(&workbench.elementSelection(), &ElementSelection::changed, this,
            &ElementLabels::arrange);
    workbench.viewport().inputWindow()->installEventFilter(this);
}

std::optional<std::size_t> ElementLabels::elementAt(const QPointF& pixel) const {
    const auto found = std::ranges::find_if(
        m_areas, [&](const auto& each) { return each.second.contains(pixel); });
    return found == m_areas.end() ? std::nullopt : std::optional(found->first);
}

QRectF ElementLabels::areaOf(std::size_t index) const {
    const auto found = m_areas.find(index);
    return found == m_areas.end() ? QRectF() : found->second;
}

bool ElementLabels::eventFilter(QObject* /*watched*/, QEvent* event) {
    const bool isPress = event->type() == QEvent::MouseButtonPress;
    if (!isPress && event->type() != QEvent::MouseButtonRelease) {
        return false;
    }
    const auto* mouse = static_cast<QMouseEvent*>(event);
    if (mouse->button() != Qt::LeftButton || m_workbench.viewport().tool() != nullptr) {
        return false;
    }
    if (isPress) {
        m_pressed = mouse->position();
    } else if (const std::optional<std::size_t> index = elementAt(mouse->position());
               index && !isDrag(m_pressed, mouse->position())) {
        m_workbench.elementSelection().pick(*index);
    }
    return false;
}

std::vector<std::size_t> ElementLabels::byImportance() const {
    const std::vector<RideElement>& elements = m_workbench.document().derived().elements;
    std::vector<std::size_t> indices(elements.size());
    std::iota(indices.begin(), indices.end(), 0);
    std::ranges::stable_sort(indices, std::greater(), [&](std::size_t index) {
        const ElementKind kind = elements[index].kind;
        return std::tuple(index == m_workbench.elementSelection().index(),
                          infoOf(kind).inversions > 0 || isDrive(kind),
                          indexOf(kind) < namedElementKinds.size());
    });
    return indices;
}

const QImage& ElementLabels::pictureOf(const Look& look) {
    QImage& picture = m_pictures[look];
    if (picture.isNull()) {
        picture = labelPicture(look.kind, look.selected, look.stemPixels, m_workbench.viewport());
    }
    return picture;
}

void ElementLabels::addLabel(std::size_t index, Overlay& overlay) {
    const Viewport& view = m_workbench.viewport();
    const Derived& derived = m_workbench.document().derived();
    const RideElement& element = derived.elements[index];
    const Vec3 place = labelPlaceOf(derived.ride->path(), element);
    const std::optional<QPointF> foot = view.pixelOf(place);
    if (!foot) {
        return;
    }
    const bool selected = index == m_workbench.elementSelection().index();
    for (const int stem : labelStemsPixels) {
        const QImage& picture = pictureOf({element.kind, selected, stem, view.devicePixelRatio()});
        const QSizeF size = picture.deviceIndependentSize();
        const QRectF plate(*foot - QPointF(0.5 * size.width(), size.height()),
                           size - QSizeF(0.0, stem));
        if (std::ranges::none_of(m_areas,
                                 [&](const auto& each) { return each.second.intersects(plate); })) {
            m_areas[index] = plate;
            overlay.labels.push_back({place, picture});
            return;
        }
    }
}

void ElementLabels::arrange() {
    Viewport& view = m_workbench.viewport();
    m_areas.clear();
    Overlay overlay;
    if (m_shown->isChecked() && isWorkingCamera(view.cameraMode())) {
        for (const std::size_t index : byImportance()) {
            addLabel(index, overlay);
        }
    }
    // A long stem then passes behind the names that it crosses.
    std::ranges::stable_sort(overlay.labels, std::greater(),
                             [](const OverlayLabel& label) { return label.picture.height(); });
    view.setOverlay(this, std::move(overlay));
}

} // namespace camelback

#include "ui/exchange/plan_image_dialog.h"

#include "core/io/files.h"
#include "core/io/text/decode.h"
#include "core/io/unread_formats.h"
#include "ui/exchange/plan_image_view.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/number_box.h"
#include "ui/widgets/plain_text.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

#include <QBoxLayout>
#include <QBuffer>
#include <QFormLayout>
#include <QImageReader>
#include <QLabel>

namespace camelback {
namespace {

constexpr std::size_t largestPlanFile = 32U << 20U;
constexpr qint64 mostPlanPixels = 50'000'000;
constexpr Range planWidthRange{1.0, 20'000.0};
constexpr double usualPlanWidth = 250.0;

QImage planPictureOf(const std::string& bytes) {
    QBuffer buffer;
    buffer.setData(QByteArray::fromStdString(bytes));
    QImageReader reader(&buffer);
    if (reader.format() != "png" && reader.format() != "jpeg") {
        throw Error("it is not a PNG or JPEG image");
    }
    if (const QSize size = reader.size(); qint64{size.width()} * size.height() > mostPlanPixels) {
        throw Error("it has {} by {} pixels, and {} million is the most", size.width(),
                    size.height(), mostPlanPixels / 1'000'000);
    }
    QImage picture = reader.read();
    if (picture.isNull()) {
        throw Error("it is a damaged image ({})", reader.errorString().toStdString());
    }
    return picture;
}

/// A camera stores a picture as its sensor lay, with a note of how to turn it. Here it is turned
/// for good.
std::string storedUpright(std::string bytes) {
    QBuffer file;
    file.setData(QByteArray::fromStdString(bytes));
    QImageReader reader(&file);
    reader.setAutoTransform(true);
    if (reader.transformation() == QImageIOHandler::TransformationNone) {
        return bytes;
    }
    constexpr int jpegQuality = 92;
    QBuffer upright;
    if (!reader.read().save(&upright, "JPEG", jpegQuality)) {
        throw Error("it cannot be turned upright ({})", reader.errorString().toStdString());
    }
    return upright.data().toStdString();
}

class PlanImageDialog final : public FormDialog {
public:
    PlanImageDialog(Workbench& workbench, const QString& title, const PlanImage& plan,
                    const QImage& picture)
        : FormDialog(title, "Lay on the Ground", workbench.window()), m_workbench(workbench),
          m_bytes(plan.bytes), m_view(new PlanImageView(picture)) {
        constexpr Range anywhere{-10'000.0, 10'000.0};
        setObjectName("planImage");
        setAttribute(Qt::WA_DeleteOnClose);
        QLabel* hint =
            hintLabel("To scale the image, click two places on it, such as the ends of its "
                      "scale bar, and type how far apart they really are. The wheel "
                      "zooms, and a drag pans.");
        hint->setFixedWidth(260);
        form().addRow(hint);
        m_measured = addNumber("planDistance", "&Between the marks",
                               {Unit::Metres, {1.0, 200.0}, {0.01, planWidthRange.to}}, 1.0);
        m_width = addNumber("planWidth", "Whole &width",
                            {Unit::Metres, {50.0, 1000.0}, planWidthRange}, plan.width);
        m_turn = addNumber("planTurn", "&Turn clockwise",
                           {Unit::Degrees, {-180.0, 180.0}, {-360.0, 360.0}}, plan.rotationDeg);
        m_x = addNumber("planX", "Middle at &X", {Unit::Metres, {-300.0, 300.0}, anywhere},
                        plan.centre.x);
        m_z = addNumber("planZ", "Middle at &Z", {Unit::Metres, {-300.0, 300.0}, anywhere},
                        plan.centre.y);
        body().addWidget(m_view, 1);
        resize(940, 600);

        connect(m_view, &PlanImageView::marksChanged, this, [this] {
            showMeasured();
            m_measured->setFocus();
            m_measured->selectAll();
        });
        connect(m_width, &NumberBox::edited, this, &PlanImageDialog::showMeasured);
        connect(m_measured, &NumberBox::edited, this, [this](double metres) {
            m_width->setValue(
                std::clamp(metres / markedShare(), planWidthRange.from, planWidthRange.to));
            showMeasured();
        });
        showMeasured();
    }

    void accept() override {
        commitTyping();
        m_workbench.document().edit(windowTitle(), [this](Project& project) {
            project.survey.planImage =
                PlanImage{m_bytes, {m_x->value(), m_z->value()}, m_width->value(), m_turn->value()};
        });
        if (!m_workbench.document().project().track) {
            emit m_workbench.rideReplaced();
        }
        FormDialog::accept();
    }

private:
    NumberBox* addNumber(const QString& name, const QString& label, const NumberSpec& spec,
                         double value) {
        NumberBox* box = newNumberBox(name, spec, m_workbench.units(), value);
        form().addRow(label, box);
        return box;
    }

    /// The distance between the marks, as a share of the image's width; 0 without two.
    double markedShare() const {
        const std::vector<Vec2>& marks = m_view->marks();
        return marks.size() == 2 ? distance(marks[0], marks[1]) / m_view->imageWidth() : 0.0;
    }

    void showMeasured() {
        m_measured->setEnabled(markedShare() > 0.0);
        m_measured->setValue(markedShare() * m_width->value());
    }

    Workbench& m_workbench;
    Shared<std::string> m_bytes;
    PlanImageView* m_view;
    NumberBox* m_measured = nullptr;
    NumberBox* m_width = nullptr;
    NumberBox* m_turn = nullptr;
    NumberBox* m_x = nullptr;
    NumberBox* m_z = nullptr;
};

} // namespace

void openPlanImageImport(Workbench& workbench, const QString& path) {
    std::string bytes = readFile(toPath(path), largestPlanFile);
    namingFile(toPath(path), [&] {
        refuseUnreadFormat(extensionOf(toPath(path)), bytes);
        planPictureOf(bytes);
        bytes = storedUpright(std::move(bytes));
    });
    const PlanImage plan{.bytes = std::move(bytes), .width = usualPlanWidth};
    const QImage picture = planPictureOf(*plan.bytes);
    (new PlanImageDialog(workbench, "Import Plan Image", plan, picture))->open();
}

void openPlanImagePlacement(Workbench& workbench) {
    workbench.attempt("The plan image cannot be shown", [&] {
        const PlanImage& plan = workbench.document().project().survey.planImage.value();
        const QImage picture = planPictureOf(*plan.bytes);
        (new PlanImageDialog(workbench, "Place Plan Image", plan, picture))->open();
    });
}

} // namespace camelback

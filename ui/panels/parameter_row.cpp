#include "ui/panels/parameter_row.h"

#include "core/project/tuning_state.h"
#include "ui/panels/relevance.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/element_chips.h"
#include "ui/widgets/element_palette.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/plain_text.h"
#include "ui/widgets/ramp_editor.h"
#include "ui/widgets/theme.h"
#include "ui/workbench/document.h"
#include "ui/workbench/live_tuning.h"
#include "ui/workbench/workbench.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QCheckBox>
#include <QColorDialog>
#include <QLabel>
#include <QPushButton>
#include <QSlider>
#include <QToolButton>

namespace camelback {
namespace {

QToolButton* resetButton() {
    auto* button = new QToolButton;
    button->setObjectName("reset");
    button->setIcon(themedIcon("reset"));
    button->setIconSize({12, 12});
    button->setFixedSize(18, 18);
    button->setFocusPolicy(Qt::NoFocus);
    button->setToolTip("Reset to the preset's value");
    QSizePolicy policy = button->sizePolicy();
    policy.setRetainSizeWhenHidden(true);
    button->setSizePolicy(policy);
    return button;
}

ChoiceList choicesFor(const ElementChips::Order& order) {
    ChoiceList list;
    for (const ElementKind kind : order) {
        list.items.push_back({indexOf(kind)});
    }
    return list;
}

ElementChips::Order kindsIn(const ChoiceList& list) {
    ElementChips::Order order;
    for (const Choice item : list.items) {
        order.push_back(namedElementKinds[item.index].value);
    }
    return order;
}

} // namespace

ParameterRow::ParameterRow(Workbench& workbench, const Parameter& parameter)
    : m_workbench(workbench), m_parameter(parameter), m_lines(new QVBoxLayout(this)),
      m_titleLine(new QHBoxLayout), m_label(plainLabel(toQString(parameter.info.label))),
      m_reset(resetButton()) {
    setObjectName(toQString(parameter.info.key));
    setToolTip(plainToolTip(toQString(parameter.info.help) + "\n\n--set " + objectName()));
    m_lines->setContentsMargins({});
    m_lines->setSpacing(0);
    m_lines->addLayout(m_titleLine);
    m_titleLine->setSpacing(4);
    m_titleLine->addWidget(m_label);
    m_titleLine->addWidget(m_reset);
    m_titleLine->addStretch();
    std::visit([this](const auto& like) { addEditor(like); }, value());

    connect(m_reset, &QToolButton::clicked, this,
            [this] { set(presetValue(), "Reset " + m_label->text()); });
    connect(&workbench.document(), &Document::projectChanged, this, &ParameterRow::refresh);
    connect(&workbench, &Workbench::unitsChanged, this, &ParameterRow::refresh);
    refresh();
}

bool ParameterRow::matches(const QString& query) const {
    const ParameterInfo& info = m_parameter.info;
    const QString text = QStringList{toQString(info.key), toQString(info.label),
                                     toQString(m_parameter.heading), toQString(info.help)}
                             .join(' ');
    return std::ranges::all_of(query.split(' '), [&](const QString& word) {
        return text.contains(word, Qt::CaseInsensitive);
    });
}

template <typename Number>
void ParameterRow::addNumberEditor() {
    const ParameterInfo& info = m_parameter.info;
    auto* field = new NumberField(
        {info.unit, info.slider, info.hard, std::is_integral_v<Number>, toQString(info.zeroMeans)});
    field->box().setAccessibleName(m_label->text());
    field->slider().setAccessibleName(m_label->text());
    m_workbench.tuning().record(*field, stepLabel());
    connect(field, &NumberField::edited, this,
            [this](double number) { preview(static_cast<Number>(number)); });
    m_show = [this, field](const ParameterValue& shown) {
        field->setUnits(m_workbench.units());
        field->setValue(std::get<Number>(shown));
    };
    // A seed is a name, not an amount: nothing lies between two of them to slide through.
    const bool isSeed = info.key.ends_with("seed");
    field->slider().setHidden(isSeed);
    (isSeed ? m_titleLine : m_lines)->addWidget(field);
}

void ParameterRow::addEditor(double /*like*/) {
    addNumberEditor<double>();
}

void ParameterRow::addEditor(int /*like*/) {
    addNumberEditor<int>();
}

void ParameterRow::addEditor(bool /*like*/) {
    auto* box = new QCheckBox(m_label->text());
    connect(box, &QCheckBox::clicked, this, [this](bool checked) { set(checked, stepLabel()); });
    m_show = [box](const ParameterValue& shown) { box->setChecked(std::get<bool>(shown)); };
    m_label->hide();
    m_titleLine->insertWidget(0, box);
}

void ParameterRow::addLikingEditor() {
    auto* buttons = new QButtonGroup(this);
    for (const Liking liking : {Liking::Never, Liking::May, Liking::More}) {
        auto* button = new QToolButton;
        button->setObjectName(toQString(nameOf(likingNames, liking)));
        button->setText(captionOf(nameOf(likingNames, liking)));
        button->setAccessibleName(m_label->text() + ": " + button->text());
        button->setCheckable(true);
        setRole(button, WidgetRole::Segment);
        buttons->addButton(button, static_cast<int>(liking));
        m_titleLine->addWidget(button);
    }
    m_titleLine->setSpacing(0);
    connect(buttons, &QButtonGroup::idClicked, this,
            [this](int id) { set(Choice{static_cast<std::size_t>(id)}, stepLabel() + " Liking"); });
    m_show = [buttons](const ParameterValue& shown) {
        buttons->button(static_cast<int>(std::get<Choice>(shown).index))->setChecked(true);
    };
}

void ParameterRow::addEditor(const ChoiceList& /*like*/) {
    auto* chips = new ElementChips;
    chips->setAccessibleName(m_label->text());
    auto* add = new QPushButton("Add…");
    add->setObjectName("addElement");
    auto* palette = new ElementPalette(ElementPalette::Picks::Several, add);
    // Beside the panel, so that the list can be seen to grow.
    connect(add, &QPushButton::clicked, palette,
            [add, palette] { palette->popup(add->mapToGlobal(add->rect().topRight())); });
    connect(palette, &ElementPalette::picked, this, [this, chips](ElementKind kind) {
        ElementChips::Order order = chips->order();
        order.push_back(kind);
        set(choicesFor(order), "Add " + toQString(infoOf(kind).title));
    });
    connect(chips, &ElementChips::edited, this,
            [this](const ElementChips::Order& order) { set(choicesFor(order), stepLabel()); });
    m_show = [chips](const ParameterValue& shown) {
        chips->setOrder(kindsIn(std::get<ChoiceList>(shown)));
        chips->setHidden(chips->order().empty());
    };
    m_titleLine->addWidget(add);
    m_lines->addWidget(chips);
}

void ParameterRow::addEditor(Choice /*like*/) {
    if (m_parameter.heading == likingsHeading) {
        addLikingEditor();
        return;
    }
    auto* box = new ChoiceBox;
    box->setAccessibleName(m_label->text());
    for (const std::string_view name : m_parameter.info.choices) {
        box->addItem(captionOf(name));
    }
    connect(box, &QComboBox::activated, this,
            [this](int index) { set(Choice{static_cast<std::size_t>(index)}, stepLabel()); });
    m_show = [box](const ParameterValue& shown) {
        box->setCurrentIndex(static_cast<int>(std::get<Choice>(shown).index));
    };
    m_titleLine->addWidget(box);
}

void ParameterRow::addEditor(Colour /*like*/) {
    auto* button = new QPushButton;
    button->setAccessibleName(m_label->text());
    button->setIconSize({48, 12});
    connect(button, &QPushButton::clicked, this, &ParameterRow::askForColour);
    m_show = [button](const ParameterValue& shown) {
        QPixmap swatch(button->iconSize());
        swatch.fill(toQColor(std::get<Colour>(shown)));
        button->setIcon(swatch);
    };
    m_titleLine->addWidget(button);
}

void ParameterRow::addEditor(const Ramp& /*like*/) {
    const ParameterInfo& info = m_parameter.info;
    auto* editor = new RampEditor({info.slider, info.hard, info.rampXUnit, info.unit});
    editor->setAccessibleName(m_label->text());
    editor->setFixedHeight(editor->sizeHint().height());
    m_workbench.tuning().record(*editor, stepLabel());
    connect(editor, &RampEditor::edited, this, [this](const Ramp& ramp) { preview(ramp); });
    m_show = [this, editor](const ParameterValue& shown) {
        editor->setUnits(m_workbench.units());
        editor->setRamp(std::get<Ramp>(shown));
    };
    m_lines->addWidget(editor);
}

void ParameterRow::askForColour() {
    Document& document = m_workbench.document();
    QColorDialog dialog(toQColor(std::get<Colour>(value())), this);
    dialog.setWindowTitle(m_label->text());
    connect(&dialog, &QColorDialog::currentColorChanged, this,
            [this](const QColor& colour) { preview(toColour(colour)); });
    document.beginGesture(stepLabel());
    if (dialog.exec() == QDialog::Accepted) {
        preview(toColour(dialog.selectedColor()));
        document.commitGesture();
    } else {
        document.cancelGesture();
    }
}

QString ParameterRow::stepLabel() const {
    return "Change " + m_label->text();
}

ParameterValue ParameterRow::value() const {
    return m_parameter.get(m_workbench.document().project().settings);
}

ParameterValue ParameterRow::presetValue() const {
    const Shared<Settings>& preset = m_workbench.document().project().preset;
    return preset ? m_parameter.get(*preset) : m_parameter.defaultValue();
}

bool ParameterRow::bendsTrack() const {
    return m_workbench.document().project().shapedBy && isTunable(m_parameter);
}

SettingsChange ParameterRow::changeTo(const ParameterValue& value) const {
    Settings settings = m_workbench.document().project().settings;
    setParameter(settings, m_parameter, value);
    return {settings.layout};
}

void ParameterRow::set(const ParameterValue& value, const QString& label) {
    m_workbench.attempt("The setting could not be changed", [&] {
        if (bendsTrack()) {
            m_workbench.document().commitGesture();
            return m_workbench.tuning().apply(label, changeTo(value));
        }
        m_workbench.document().edit(
            label, [&](Project& project) { setParameter(project.settings, m_parameter, value); });
    });
    refresh();
}

void ParameterRow::preview(const ParameterValue& value) {
    try {
        if (bendsTrack()) {
            m_workbench.tuning().preview(changeTo(value));
        } else {
            m_workbench.document().previewGesture(
                [&](Project& project) { setParameter(project.settings, m_parameter, value); });
        }
    } catch (const std::runtime_error& refusal) {
        m_workbench.showStatus(sentenceOf(toQString(refusal.what())));
    }
    refresh();
}

void ParameterRow::refresh() {
    const ParameterValue present = value();
    m_show(present);
    m_reset->setVisible(present != presetValue());
    setEnabled(hasEffect(m_parameter, m_workbench.document().project()));
}

} // namespace camelback

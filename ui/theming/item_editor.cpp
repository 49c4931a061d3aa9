#include "core/scene/theming/theming_limits.h"
#include "core/track/track.h"
#include "ui/theming/controls.h"
#include "ui/theming/theming_session.h"
#include "ui/tools/tool_form.h"
#include "ui/widgets/conversions.h"
#include "ui/workbench/workbench.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QListWidget>
#include <QPushButton>

namespace camelback {
namespace {

constexpr int mostListedRows = 5;

/// The fields of the selected item, shown while that is one of the theming's `Item`s.
template <typename Item>
class ItemForm : public ToolForm {
public:
    ItemForm(const QString& title, ThemingSession& session, PlacedKind kind,
             std::vector<Item> Theming::*list)
        : ToolForm(title, session.workbench()), m_session(session), m_kind(kind), m_list(list) {
        hide();
        connect(&session, &ThemingSession::changed, this, [this] { showItem(); });
    }

    void addFigure(const RowInfo& row, const NumberSpec& spec,
                   const std::function<double(const Item&)>& get,
                   const std::function<void(Item&, double)>& set) {
        NumberBox* box = addNumber(row, spec, [this, row, set](double value) {
            change(row.label, [&](Item& item) { set(item, value); });
        });
        m_showers.push_back([box, get](const Item& item) { box->setValue(get(item)); });
    }

    void addFigure(const RowInfo& row, const NumberSpec& spec, double Item::*field) {
        addFigure(row, spec, std::mem_fn(field),
                  [field](Item& item, double value) { item.*field = value; });
    }

    void addAxes(const QString& name, const QStringList& labels, const NumberSpec& spec,
                 Vec3 Item::*field) {
        for (int axis = 0; axis < 3; ++axis) {
            addFigure(
                {name + labels[axis], labels[axis]}, spec,
                [=](const Item& item) { return (item.*field)[axis]; },
                [=](Item& item, double value) { (item.*field)[axis] = value; });
        }
    }

    void addHeading(const QString& name) {
        addFigure({name + "Heading", "Heading", "Clockwise seen from above."},
                  {Unit::Degrees, {-180.0, 180.0}, {-360.0, 360.0}}, &Item::headingDeg);
    }

    void addSurface(const QString& name, const QString& help) {
        QComboBox* box = addChoice(
            {name + "Surface", "Surface", help}, captionsOf(rockSurfaceNames), [this](int index) {
                change("Surface",
                       [&](Item& item) { item.surface = static_cast<RockSurface>(index); });
            });
        m_showers.push_back(
            [box](const Item& item) { box->setCurrentIndex(static_cast<int>(item.surface)); });
    }

    void addFlag(const RowInfo& row, bool Item::*field) {
        QCheckBox* box = addSwitch(row, [this, row, field](bool on) {
            change(row.label, [&](Item& item) { item.*field = on; });
        });
        m_showers.push_back([box, field](const Item& item) { box->setChecked(item.*field); });
    }

private:
    bool isSelected() const { return m_session.selected() && m_session.selected()->kind == m_kind; }

    void change(const QString& label, const std::function<void(Item&)>& apply) {
        if (isSelected()) {
            const std::size_t index = m_session.selected()->index;
            m_session.edit("Set " + label,
                           [&](Theming& theming) { apply((theming.*m_list)[index]); });
        }
    }

    void showItem() {
        if (isSelected()) {
            for (const auto& shower : m_showers) {
                shower((m_session.theming().*m_list)[m_session.selected()->index]);
            }
        }
        setVisible(isSelected());
    }

    ThemingSession& m_session;
    PlacedKind m_kind;
    std::vector<Item> Theming::*m_list;
    std::vector<std::function<void(const Item&)>> m_showers;
};

QWidget* newTunnelForm(ThemingSession& session) {
    auto* form = new ItemForm("Tunnel", session, PlacedKind::Tunnel, &Theming::tunnels);
    form->addFigure(
        {"tunnelStart", "Start", "How far along the track its entrance is."},
        {Unit::Metres, {0.0, 1000.0}, {0.0, longestTrack}},
        [](const Tunnel& tunnel) { return tunnel.span.from; },
        [](Tunnel& tunnel, double from) {
            tunnel.span = {from, from + tunnel.span.size()};
        });
    form->addFigure(
        {"tunnelLength", "Length"}, {Unit::Metres, {5.0, 150.0}, {1.0, 5000.0}},
        [](const Tunnel& tunnel) { return tunnel.span.size(); },
        [](Tunnel& tunnel, double length) { tunnel.span.to = tunnel.span.from + length; });
    form->addSurface("tunnel", "What lines it. Ice and snow are cold, and plants are warm.");
    form->addFlag({"tunnelWalkway", "Walkway", "A walking route beside the track."},
                  &Tunnel::walkway);
    return form;
}

QWidget* newBoxForm(ThemingSession& session) {
    auto* form = new ItemForm("Box", session, PlacedKind::Box, &Theming::boxes);
    form->addSurface("box", "Brick keeps the box's shape; the others are roughened.");
    form->addAxes("box", {"Length", "Height", "Width"}, {Unit::Metres, {1.0, 40.0}, boxSides},
                  &RockBox::size);
    form->addHeading("box");
    form->addAxes("box", {"X", "Y", "Z"}, coordinateSpec(), &RockBox::base);
    return form;
}

QWidget* newBlockoutForm(ThemingSession& session) {
    auto* form = new ItemForm("Blockout", session, PlacedKind::Blockout, &Theming::blockouts);
    form->addFigure({"blockoutScale", "Scale", "Metres for each unit of the mesh."},
                    {Unit::None, {0.0, 0.2}, blockoutScales}, &Blockout::scale);
    form->addHeading("blockout");
    form->addAxes("blockout", {"X", "Y", "Z"}, coordinateSpec(), &Blockout::origin);
    return form;
}

void listItems(QListWidget& list, const ThemingSession& session) {
    const QSignalBlocker quiet(list);
    const std::vector<PlacedItem> items = itemsOf(session.theming());
    const auto rows = static_cast<int>(items.size());
    while (list.count() > rows) {
        delete list.takeItem(list.count() - 1);
    }
    int selectedRow = -1;
    for (int row = 0; row < rows; ++row) {
        const PlacedItem& item = items[static_cast<std::size_t>(row)];
        QListWidgetItem* entry = row < list.count() ? list.item(row) : new QListWidgetItem(&list);
        entry->setText(captionOf(session.theming(), item, session.workbench().units()));
        selectedRow = item == session.selected() ? row : selectedRow;
    }
    list.setCurrentRow(selectedRow);
    list.setFixedHeight(std::min(rows, mostListedRows) * std::max(list.sizeHintForRow(0), 0) +
                        2 * list.frameWidth());
}

} // namespace

QWidget* newItemEditor(ThemingSession& session) {
    auto* list = new QListWidget;
    list->setObjectName("themingItems");
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* remove = new QPushButton("Remove");
    remove->setObjectName("removeThemingItem");

    auto* editor = new QWidget;
    auto* layout = new QVBoxLayout(editor);
    layout->setContentsMargins({});
    for (QWidget* part : std::initializer_list<QWidget*>{
             list, newTunnelForm(session), newBoxForm(session), newBlockoutForm(session), remove}) {
        layout->addWidget(part);
    }
    editor->hide();

    QObject::connect(&session, &ThemingSession::changed, editor, [=, &session] {
        listItems(*list, session);
        remove->setVisible(session.selected().has_value());
        editor->setVisible(list->count() > 0);
    });
    QObject::connect(list, &QListWidget::currentRowChanged, &session, [&session](int row) {
        const std::vector<PlacedItem> items = itemsOf(session.theming());
        session.select(row < 0 ? std::nullopt
                               : std::optional(items.at(static_cast<std::size_t>(row))));
    });
    QObject::connect(remove, &QPushButton::clicked, &session, &ThemingSession::removeSelected);
    return editor;
}

} // namespace camelback

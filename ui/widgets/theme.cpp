#include "ui/widgets/theme.h"

#include "core/math/names.h"
#include "ui/widgets/conversions.h"

#include <QApplication>
#include <QFile>
#include <QPalette>
#include <QSettings>
#include <QToolTip>
#include <QWidget>

#include <array>

namespace camelback {
namespace {

constexpr auto lightThemeKey = "view/lightTheme";

/// As resources/theme/widgets.qss knows them.
constexpr std::array<Named<WidgetRole>, 5> widgetRoleNames{{{WidgetRole::Hint, "hint"},
                                                            {WidgetRole::Heading, "heading"},
                                                            {WidgetRole::Tab, "tab"},
                                                            {WidgetRole::Primary, "primary"},
                                                            {WidgetRole::Segment, "segment"}}};

struct ThemeColours {
    QRgb window;
    QRgb base; ///< Behind fields, lists and plots.
    QRgb stripe;
    QRgb button;
    QRgb line;
    QRgb strongLine;
    QRgb text;
    QRgb quietText;
    QRgb disabledText;
    QRgb accent;
    QRgb accentText; ///< The accent, where it has to be read against the window.
    QRgb onAccent;
};

constexpr ThemeColours darkColours{.window = 0x25282e,
                                   .base = 0x1a1c21,
                                   .stripe = 0x202329,
                                   .button = 0x33373f,
                                   .line = 0x383c45,
                                   .strongLine = 0x565c68,
                                   .text = 0xe2e5ea,
                                   .quietText = 0x9aa2ae,
                                   .disabledText = 0x666d79,
                                   .accent = 0xf0923c,
                                   .accentText = 0xf5a55c,
                                   .onAccent = 0x1d1408};

constexpr ThemeColours lightColours{.window = 0xf2f3f5,
                                    .base = 0xffffff,
                                    .stripe = 0xf6f7f9,
                                    .button = 0xe4e6ea,
                                    .line = 0xd8dbe0,
                                    .strongLine = 0xa9afb9,
                                    .text = 0x22262c,
                                    .quietText = 0x636b77,
                                    .disabledText = 0xa3a9b3,
                                    .accent = 0xec8a32,
                                    .accentText = 0xb85608,
                                    .onAccent = 0x1d1408};

} // namespace

QPalette paletteOf(Theme theme) {
    const ThemeColours& colours = theme == Theme::Light ? lightColours : darkColours;
    QPalette palette(QColor(colours.button), QColor(colours.window));
    const std::initializer_list<std::pair<QPalette::ColorRole, QRgb>> roles{
        {QPalette::Base, colours.base},
        {QPalette::AlternateBase, colours.stripe},
        {QPalette::ToolTipBase, colours.base},
        {QPalette::Midlight, colours.line},
        {QPalette::Mid, colours.strongLine},
        {QPalette::PlaceholderText, colours.quietText},
        // Style sheets cannot name the placeholder's role, so this one repeats it.
        {QPalette::BrightText, colours.quietText},
        {QPalette::Highlight, colours.accent},
        {QPalette::HighlightedText, colours.onAccent},
        {QPalette::Link, colours.accentText},
        {QPalette::LinkVisited, colours.accentText}};
    for (const auto& [role, colour] : roles) {
        palette.setColor(role, colour);
    }
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, colours.text);
        palette.setColor(QPalette::Disabled, role, colours.disabledText);
    }
    return palette;
}

Theme currentTheme() {
    return QSettings().value(lightThemeKey).toBool() ? Theme::Light : Theme::Dark;
}

void applyTheme(Theme theme) {
    if (theme != currentTheme()) {
        QSettings().setValue(lightThemeKey, theme == Theme::Light);
    }
    const QPalette palette = paletteOf(theme);
    // Widgets under a style sheet keep the palette that they were polished with.
    qApp->setStyleSheet({});
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
    QFile sheet(":/theme/widgets.qss");
    sheet.open(QIODevice::ReadOnly);
    qApp->setStyleSheet(QString::fromUtf8(sheet.readAll()));
}

void setRole(QWidget* widget, WidgetRole role) {
    widget->setProperty("role", toQString(nameOf(widgetRoleNames, role)));
}

QColor warningInk(const QPalette& palette) {
    const bool dark = palette.color(QPalette::Base).lightnessF() < 0.5F;
    return dark ? QColor(0xffb347) : QColor(0xa35200);
}

} // namespace camelback

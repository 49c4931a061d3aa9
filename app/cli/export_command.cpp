#include "app/cli/commands.h"
#include "app/cli/common_options.h"
#include "core/io/exports/export_ride.h"
#include "core/io/project_file.h"
#include "core/io/text/decode.h"
#include "core/io/utf8_paths.h"

namespace camelback {
namespace {

constexpr Range seatOffsetRange{-5.0, 5.0};

ExportFormat chosenFormat(const Arguments& arguments, const std::filesystem::path& output) {
    if (const auto named = arguments.choice("--format", exportFormats)) {
        return *named;
    }
    if (const auto implied = exportFormatOf(output)) {
        return *implied;
    }
    constexpr auto madeByTheWindow =
        std::to_array<std::string_view>({".pdf", ".png", ".jpg", ".mp4"});
    if (std::ranges::count(madeByTheWindow, extensionOf(output)) != 0) {
        throw UsageError("ride sheets, pictures and videos are exported from the window, "
                         "camelback; this command writes {}",
                         listNames(exportFormats));
    }
    throw UsageError("the extension of {} names no format; add --format with one of {}",
                     utf8Of(output), listNames(exportFormats));
}

void refuseUnless(bool apply, std::initializer_list<std::string_view> options,
                  const Arguments& arguments, ExportFormat format) {
    for (const std::string_view option : options) {
        if (!apply && arguments.has(option)) {
            throw UsageError("{} does not apply to the format {}", option, infoOf(format).name);
        }
    }
}

/// An option that would have no effect is more likely a slip than a wish.
void refuseIdleOptions(const Arguments& arguments, ExportFormat format) {
    const ExportKind kind = infoOf(format).kind;
    refuseUnless(kind == ExportKind::Forces,
                 {"--seat", "--row", "--side", "--above", "--by", "--imperial"}, arguments, format);
    const bool isTimetable = kind == ExportKind::Timetable;
    refuseUnless(kind == ExportKind::Forces || isTimetable || kind == ExportKind::StructureTable,
                 {"--csv"}, arguments, format);
    refuseUnless(!isTimetable && kind != ExportKind::Frame, {"--site-coordinates"}, arguments,
                 format);
    refuseUnless(kind == ExportKind::Forces || kind == ExportKind::Line, {"--step"}, arguments,
                 format);
    refuseUnless(kind == ExportKind::Line, {"--line"}, arguments, format);
    refuseUnless(format == ExportFormat::Dxf || kind == ExportKind::SitePlan, {"--units"},
                 arguments, format);
    refuseUnless(holdsMeshes(format), {"--parts"}, arguments, format);
    refuseUnless(kind == ExportKind::FlatMeshes, {"--up"}, arguments, format);
    refuseUnless(format == ExportFormat::Nl2Element, {"--from-origin"}, arguments, format);
    if (arguments.has("--from-origin") && arguments.has("--site-coordinates")) {
        throw UsageError("give --from-origin or --site-coordinates, not both");
    }
    if (arguments.has("--seat") && arguments.has("--row")) {
        throw UsageError("give --seat or --row, not both");
    }
}

ExportOptions exportOptionsFrom(const Arguments& arguments, ExportFormat format) {
    return {
        .format = format,
        .siteCoordinates = arguments.has("--site-coordinates"),
        .step = arguments.number("--step", exportStepRange),
        .table = {.axis = arguments.choice("--by", tableAxisNames).value_or(TableAxis::Time),
                  .units = arguments.has("--imperial") ? UnitSystem::Imperial : UnitSystem::Metric,
                  .style = arguments.choice("--csv", csvStyleNames).value_or(CsvStyle::Comma)},
        .line = arguments.choice("--line", trackLineNames).value_or(TrackLine::Heartline),
        .drawingUnit = arguments.choice("--units", lengthUnitNames).value_or(LengthUnit::Metres),
        .parts = arguments.choices("--parts", partNames),
        .meshUp = arguments.choice("--up", upAxisNames).value_or(UpAxis::Y),
        .fromOrigin = arguments.has("--from-origin"),
    };
}

Seat chosenSeat(const Arguments& arguments, RowChoice choice, const Train& train) {
    const std::optional<int> row = arguments.integer("--row", {1.0, 1.0 * train.rows()});
    return {.row = row ? *row - 1 : seatIn(train, choice).row,
            .side = arguments.number("--side", seatOffsetRange).value_or(0.0),
            .height = arguments.number("--above", seatOffsetRange).value_or(0.0)};
}

void runExport(const Arguments& arguments) {
    const std::filesystem::path output = *arguments.path("--output");
    const ExportFormat format = chosenFormat(arguments, output);
    refuseIdleOptions(arguments, format);
    ExportOptions options = exportOptionsFrom(arguments, format);
    const RowChoice row = arguments.choice("--seat", rowChoiceNames).value_or(RowChoice::Middle);

    const std::filesystem::path input = *arguments.path("RIDE");
    const Project project = loadProject(input);
    if (outputWouldReplace(arguments, input)) {
        throw Error("{} is the ride itself; export to another file", utf8Of(output));
    }
    options.table.seat = chosenSeat(arguments, row, project.settings.train);
    for (const std::filesystem::path& written : exportRide(project, options, output)) {
        fmt::print("Wrote {}\n", utf8Of(written));
    }
}

} // namespace

Command exportCommand() {
    return {
        .name = "export",
        .summary =
            "Writes a ride's force table, trains in service, centre line, meshes or structure",
        .options =
            {
                rideOption(),
                outputOption("The file to write; its extension picks the format"),
                {"--format", "NAME", listNames(exportFormats)},
                {"--site-coordinates", "", "Puts back the origin of the imported survey"},
                {"--step", "N", "Seconds or metres between rows or points (0.01 s, 0.5 m)"},
                {"--seat", "ROW", "Force table: front, middle (default) or back"},
                {"--row", "N", "Force table: any row, counted from the front"},
                {"--side", "METRES", "Force table: to the right of the centre line"},
                {"--above", "METRES", "Force table: above the heart"},
                {"--by", "AXIS", "Force table: time (default) or distance"},
                {"--imperial", "", "Force table: feet and miles an hour"},
                {"--csv", "STYLE", "Tables: comma, or semicolon with decimal commas"},
                {"--line", "LINE", "NoLimits 2 and DXF: heartline (default) or rails"},
                {"--from-origin", "", "NoLimits 2 element: starts at the origin, heading along -Z"},
                {"--units", "UNIT", "DXF: " + listNames(lengthUnitNames)},
                {"--parts", "LIST",
                 "Meshes: any of " + listNames(partNames) +
                     "\n(default: all; for OBJ, STL and PLY the first four)"},
                {"--up", "AXIS", "OBJ, STL and PLY: y (default) or z"},
            },
        .examples = {"ride.coaster.json -o forces.csv --seat back",
                     "ride.coaster.json -o forces.csv --by distance --step 1 --csv semicolon",
                     "ride.coaster.json -o spline.csv --format nl2-csv",
                     "ride.coaster.json -o ride.glb --parts track,supports,train",
                     "ride.coaster.json -o footers.csv --format footers",
                     "ride.coaster.json -o line.dxf --site-coordinates --units ft"},
        .run = runExport,
    };
}

} // namespace camelback

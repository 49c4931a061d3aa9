// The only file that includes CLI11, which is slow to compile.
#include "app/cli/command_line.h"

#include "core/math/spelling.h"
#include "core/project/version.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

namespace camelback {
namespace {

constexpr std::string_view programName = "camelback-cli";
constexpr std::size_t helpColumnWidth = 30;

std::string lastNameOf(const Option& option) {
    return option.names.substr(option.names.rfind(',') + 1);
}

std::string exampleLine(const Command& command, const std::string& example) {
    return fmt::format("\n  {} {} {}", programName, command.name, example);
}

void declareOption(CLI::App& parser, const Option& option) {
    if (option.names.starts_with('-') && option.valueName.empty()) {
        parser.add_flag(option.names)->description(option.help)->disable_flag_override();
        return;
    }
    CLI::Option* declared = parser.add_option(option.names)->description(option.help);
    declared->type_name(option.valueName)->required(option.presence == Presence::Required);
    if (option.presence == Presence::Repeatable) {
        declared->take_all();
        if (declared->get_positional()) {
            declared->expected(1, -1);
        }
    }
}

void declareCommand(CLI::App& program, const Command& command) {
    CLI::App* parser = program.add_subcommand(command.name, command.summary)->group("Commands");
    for (const Option& option : command.options) {
        declareOption(*parser, option);
    }
    std::string footer = "Examples:";
    for (const std::string& example : command.examples) {
        footer += exampleLine(command, example);
    }
    parser->footer(footer);
}

std::string programFooter(std::span<const Command> commands) {
    std::string footer = "Examples:";
    for (const Command& command : commands) {
        if (!command.examples.empty()) {
            footer += exampleLine(command, command.examples.front());
        }
    }
    return footer + fmt::format("\n\n`{} COMMAND --help` lists a command's options.\n"
                                "Exit status: 0 done, 1 could not be done, 2 wrong usage.",
                                programName);
}

/// Throws `UsageError` for the first word that `parser` did not expect, with the nearest of `known`
/// if the word looks like a slip for it.
void refuseUnexpected(const CLI::App& parser, const std::vector<std::string>& known) {
    constexpr std::size_t mostSlips = 2;
    const std::vector<std::string> words = parser.remaining();
    const auto unexpected =
        std::ranges::find_if(words, [](const std::string& word) { return word != "--"; });
    if (unexpected == words.end()) {
        return;
    }
    const std::string name = unexpected->substr(0, unexpected->find('='));
    const auto slipsFrom = [&name](const std::string& other) {
        return spellingDistance(name, other);
    };
    const auto nearest = std::ranges::min_element(known, {}, slipsFrom);
    const bool isNear = nearest != known.end() && slipsFrom(*nearest) <= mostSlips;
    throw UsageError("{} does not take \"{}\"{}", parser.get_name(), *unexpected,
                     isNear ? "; the nearest is " + *nearest : "");
}

template <typename Items, typename Name>
std::vector<std::string> namesOf(const Items& items, Name name) {
    std::vector<std::string> names;
    std::ranges::transform(items, std::back_inserter(names), name);
    return names;
}

Arguments argumentsGiven(const CLI::App& parser, const Command& command) {
    refuseUnexpected(parser, namesOf(command.options, lastNameOf));
    Arguments::Words words;
    for (const Option& option : command.options) {
        const std::string name = lastNameOf(option);
        words[name] = parser.get_option(name)->results();
    }
    return Arguments(std::move(words));
}

} // namespace

std::optional<Invocation> readCommandLine(std::span<const Command> commands, int argc,
                                          const char* const* argv) {
    CLI::App program("Designs, checks and exports roller-coaster layouts.",
                     std::string(programName));
    program.get_formatter()->column_width(helpColumnWidth);
    program.get_formatter()->label("SUBCOMMAND", "COMMAND");
    program.set_version_flag("--version", fmt::format("{} {}", programName, version()));
    program.require_subcommand(0, 1);
    program
        .allow_extras(); // The commands inherit it. `refuseUnexpected` has better words for them.
    for (const Command& command : commands) {
        declareCommand(program, command);
    }
    program.footer(programFooter(commands));

    try {
        program.parse(argc, argv);
    } catch (const CLI::Success& request) {
        program.exit(request);
        return std::nullopt;
    } catch (const CLI::ParseError& error) {
        throw UsageError("{}", error.what());
    }
    refuseUnexpected(program, namesOf(commands, &Command::name));
    for (const Command& command : commands) {
        if (const CLI::App* parser = program.get_subcommand(command.name); parser->parsed()) {
            return Invocation{&command, argumentsGiven(*parser, command)};
        }
    }
    throw UsageError("name a command: {}", listNames(commands));
}

} // namespace camelback

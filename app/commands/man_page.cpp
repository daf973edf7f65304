#include "app/commands/man_page.h"

#include "core/version.h"

#include <fmt/format.h>

namespace auricle {
namespace {

std::string roffText(std::string_view text) {
    // A line that began with a full stop would be a request.
    std::string escaped = "\\&";
    for (const char letter : text) {
        switch (letter) {
        case '\\':
            escaped += "\\e";
            break;
        case '-':
            escaped += "\\-";
            break;
        case '\n':
            escaped += "\n\\&";
            break;
        default:
            escaped += letter;
        }
    }
    return escaped;
}

std::string roffExample(std::string_view text) {
    return fmt::format(".PP\n.nf\n{}\n.fi\n", roffText(text));
}

std::string roffOptions(const CLI::App& command) {
    std::string text;
    for (const CLI::Option* option : command.get_options()) {
        if (option != command.get_help_ptr() && !option->get_group().empty()) {
            text +=
                fmt::format(".TP\n\\fB{}\\fR {}\n{}\n", roffText(option->get_name(false, true)),
                            roffText(option->get_type_name()), roffText(option->get_description()));
        }
    }
    return text;
}

} // namespace

std::string manPage(const CLI::App& app) {
    std::string page = fmt::format(R"(.TH AURICLE 1 "" "Auricle {}" "User Commands"
.ad l
.SH NAME
auricle \- workstation for formal listening tests
.SH SYNOPSIS
.B auricle
[\fISTUDY\fR]
.br
.B auricle
\fICOMMAND\fR [\fIOPTION\fR]... [\fIARGUMENT\fR]...
.SH DESCRIPTION
{}
{}{}.SH COMMANDS
)",
                                   programVersion(), roffText(app.get_description()),
                                   roffOptions(app), roffExample(app.get_footer()));
    for (const CLI::App* command : app.get_subcommands({})) {
        page += fmt::format(".SS auricle {}\n{}.\n{}{}", command->get_name(),
                            roffText(command->get_description()), roffOptions(*command),
                            roffExample(command->get_footer()));
    }
    return page + ".SH EXIT STATUS\n0 when done, 1 after bad input or a failure, 2 after wrong "
                  "usage.\n.SH SEE ALSO\nThe manual, in share/doc/auricle under the prefix that "
                  "Auricle is installed in.\n";
}

} // namespace auricle

#include "core/io/imports/import_report.h"

#include <fmt/core.h>

namespace camelback {

void ImportReport::noteOmissions(const Omissions& omissions) {
    if (const std::string list = omissions.list(true); !list.empty()) {
        warnings.push_back("Left out: " + list + '.');
    }
    if (const std::string list = omissions.list(false); !list.empty()) {
        remarks.push_back("Not needed, and not read: " + list + '.');
    }
}

std::string ImportReport::text() const {
    std::string lines;
    for (const auto& [topic, value, basis] : settings) {
        lines += fmt::format("{:<13}{} ({})\n", topic + ':', value, nameOf(basisNames, basis));
    }
    for (const std::string& remark : remarks) {
        lines += remark + '\n';
    }
    for (const std::string& warning : warnings) {
        lines += "Warning: " + warning + '\n';
    }
    return lines;
}

} // namespace camelback

#pragma once

#include <string>
#include <string_view>

namespace camelback {

/// Assimp 5.2.5 leaves out the empty record that must end each list of records in a binary FBX
/// file, so that even it cannot read the file back. This puts them in, and changes nothing in a
/// file that has them. Throws `Error` if its records do not fit within each other.
std::string withFbxListsEnded(std::string_view file);

} // namespace camelback

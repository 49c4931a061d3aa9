# Sets `result` to the sources and headers under `folder`. A folder is a target, so a new file needs
# no entry anywhere. The sources of one folder compile as one unit, which reads the libraries' headers
# once; names local to a file must therefore be unique in its folder.
function(camelback_sources result folder)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    foreach(file IN LISTS files)
        cmake_path(GET file PARENT_PATH parent)
        cmake_path(RELATIVE_PATH parent BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
        string(MAKE_C_IDENTIFIER ${parent} unit)
        set_source_files_properties(${file} PROPERTIES UNITY_GROUP ${unit})
    endforeach()
    set(${result} ${files} PARENT_SCOPE)
endfunction()

# Has every target under `directory` compile by the units that camelback_sources() names.
function(camelback_compile_by_folder directory)
    get_directory_property(targets DIRECTORY ${directory} BUILDSYSTEM_TARGETS)
    if(targets)
        set_target_properties(${targets} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    endif()
    get_directory_property(subdirectories DIRECTORY ${directory} SUBDIRECTORIES)
    foreach(subdirectory IN LISTS subdirectories)
        camelback_compile_by_folder(${subdirectory})
    endforeach()
endfunction()

# Precompiles the library headers that nearly every Qt source includes, and any further arguments.
function(camelback_precompile_qt target)
    target_precompile_headers(${target} PRIVATE
        <QAction> <QApplication> <QBoxLayout> <QDialog> <QLabel> <QMenu> <QMouseEvent> <QPainter>
        <QPushButton> <QTimer> <QWidget> <fmt/core.h> <glm/geometric.hpp> <filesystem> ${ARGN})
endfunction()

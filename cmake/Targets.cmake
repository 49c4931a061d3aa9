# Sets `result` to the sources and headers under `folder`. A folder is a target, so a new file needs
# no entry anywhere.
function(camelback_sources result folder)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    set(${result} ${files} PARENT_SCOPE)
endfunction()

# Precompiles the library headers that nearly every Qt source includes, and any further arguments.
function(camelback_precompile_qt target)
    target_precompile_headers(${target} PRIVATE
        <QAction> <QApplication> <QBoxLayout> <QDialog> <QLabel> <QMenu> <QMouseEvent> <QPainter>
        <QPushButton> <QTimer> <QWidget> <fmt/core.h> <glm/geometric.hpp> <filesystem> ${ARGN})
endfunction()

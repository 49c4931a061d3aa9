camelback_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
add_library(camelback_ui STATIC ${sources})
set_target_properties(camelback_ui PROPERTIES AUTOMOC ON)
# Widget code spends its time inside Qt, so optimising it further only lengthens the build.
target_compile_options(camelback_ui PRIVATE $<$<CONFIG:Release>:-O1>)
camelback_precompile_qt(camelback_ui <QComboBox> <QFormLayout> <QSettings> <QToolBar>)
target_link_libraries(camelback_ui
    PUBLIC camelback_render camelback::core Qt6::Widgets QCustomPlotQt6::QCustomPlotQt6
    PRIVATE Qt6::Multimedia Qt6::PrintSupport Qt6::Svg spdlog::spdlog)

# resources/icons/play.svg is ":/icons/play.svg" in the program, and so on.
set(resources ${PROJECT_SOURCE_DIR}/resources)
foreach(folder IN ITEMS icons rides theme)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${resources}/${folder}/*)
    if(files)
        qt_add_resources(camelback_ui ${folder} PREFIX / BASE ${resources} FILES ${files})
    endif()
endforeach()

# The Help menu shows the manual, whose pictures are the JPEG files.
file(GLOB pages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md
     ${PROJECT_SOURCE_DIR}/docs/images/*.jpg)
qt_add_resources(camelback_ui manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${pages})

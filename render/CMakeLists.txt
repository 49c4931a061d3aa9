camelback_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
add_library(camelback_render STATIC ${sources})
set_target_properties(camelback_render PROPERTIES AUTOMOC ON)
target_compile_options(camelback_render PRIVATE $<$<CONFIG:Release>:-O1>)
target_link_libraries(camelback_render PUBLIC camelback::core Qt6::Widgets
                                       PRIVATE Qt6::3DCore Qt6::3DRender)
camelback_precompile_qt(camelback_render <QMatrix4x4> <QWindow> <Qt3DCore/QEntity>
                        <Qt3DRender/QParameter>)

file(GLOB shaders CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/shaders/*)
qt_add_resources(camelback_render shaders PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
                 FILES ${shaders})

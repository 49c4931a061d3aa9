camelback_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
add_executable(camelback ${sources})
target_compile_options(camelback PRIVATE $<$<CONFIG:Release>:-O1>)
target_link_libraries(camelback PRIVATE camelback_ui CLI11::CLI11)

# Rebuilds resources/rides/survey. It is a maintainers' program, and is not installed.
camelback_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
add_executable(camelback-survey-tracks ${sources})
target_link_libraries(camelback-survey-tracks PRIVATE camelback::core)

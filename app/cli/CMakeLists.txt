camelback_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
add_executable(camelback-cli ${sources})
target_link_libraries(camelback-cli PRIVATE camelback::core CLI11::CLI11)
# Reading a command line takes no time, and optimising CLI11 takes a minute.
set_source_files_properties(command_line.cpp PROPERTIES COMPILE_OPTIONS -O0)

set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)

camelback_sources(sources support)
add_library(camelback_test_support STATIC ${sources})
target_link_libraries(camelback_test_support PUBLIC camelback_physics GTest::gtest)
set_source_files_properties(support/test_files.cpp PROPERTIES
                            COMPILE_DEFINITIONS CAMELBACK_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

# Builds the tests under `folder` into the program `<name>_tests`, linked to the further arguments.
# Test code is left unoptimised: it builds in half the time, and the work is done in the libraries.
function(camelback_test_program name folder)
    camelback_sources(sources ${folder})
    add_executable(${name}_tests ${sources})
    target_compile_options(${name}_tests PRIVATE -O0)
    target_link_libraries(${name}_tests PRIVATE ${ARGN} camelback_test_support GTest::gmock)
endfunction()

file(GLOB layers RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/core CONFIGURE_DEPENDS core/*)
foreach(layer IN LISTS layers)
    camelback_test_program(${layer} core/${layer} camelback_${layer} GTest::gtest_main)
    add_test(NAME core.${layer} COMMAND ${layer}_tests)
endforeach()
target_link_libraries(project_tests PRIVATE rapidcheck)
target_link_libraries(io_tests PRIVATE camelback::core)

add_subdirectory(cli)
add_subdirectory(gui)

# scripts/fuzz links and runs this; compiling it here keeps it in step with the parsers.
add_library(fuzz_parsers OBJECT fuzz/fuzz_parsers.cpp)
target_link_libraries(fuzz_parsers PRIVATE camelback::core)

# One program a file; scripts/bench runs them.
file(GLOB benchmarks CONFIGURE_DEPENDS bench/*_bench.cpp)
foreach(source IN LISTS benchmarks)
    cmake_path(GET source STEM name)
    add_executable(${name} ${source})
    target_link_libraries(${name} PRIVATE camelback::core camelback_test_support
                                          benchmark::benchmark_main)
endforeach()

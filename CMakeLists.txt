cmake_minimum_required(VERSION 3.25)
project(Camelback VERSION 0.1.0 DESCRIPTION "Roller-coaster layout design" LANGUAGES C CXX)

option(CAMELBACK_WARNINGS_AS_ERRORS "Fail the build on a compiler warning" OFF)
set(CAMELBACK_SANITIZERS "" CACHE STRING "Value for -fsanitize=, such as address,undefined")

list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake)
include(CTest)
include(Toolchain)
include(Dependencies)
include(Targets)

add_subdirectory(core)
add_subdirectory(render)
add_subdirectory(ui)
add_subdirectory(app)
if(BUILD_TESTING)
    add_subdirectory(tests)
endif()
camelback_compile_by_folder(${PROJECT_SOURCE_DIR})

include(Packaging)

camelback_test_program(gui ${CMAKE_CURRENT_SOURCE_DIR} camelback_ui Qt6::Test)
camelback_precompile_qt(gui_tests <QTest> <gmock/gmock.h> <gtest/gtest.h>)

add_test(NAME gui COMMAND xvfb-run --auto-servernum "--server-args=-screen 0 1600x1000x24"
                          $<TARGET_FILE:gui_tests>)
# Qt 3D and Mesa's driver leak a little at exit, and the driver is unloaded by then, so it cannot be
# named in a suppression.
set_tests_properties(gui PROPERTIES ENVIRONMENT ASAN_OPTIONS=detect_leaks=0)

# Some tests run the program itself.
add_dependencies(gui_tests camelback)

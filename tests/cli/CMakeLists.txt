camelback_test_program(cli ${CMAKE_CURRENT_SOURCE_DIR} camelback::core GTest::gtest_main)
add_dependencies(cli_tests camelback-cli)
set_source_files_properties(run_cli.cpp PROPERTIES
                            COMPILE_DEFINITIONS CAMELBACK_CLI="$<TARGET_FILE:camelback-cli>")
add_test(NAME cli COMMAND cli_tests)

camelback_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
add_executable(camelback-reader ${sources})
target_link_libraries(camelback-reader PRIVATE camelback_io GDAL::GDAL assimp::assimp)

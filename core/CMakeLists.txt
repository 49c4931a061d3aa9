# One library a folder, each linked to the one before it, so a call against the order fails to link.
set(layers math track site physics elements operations safety generate edit scene structure
           sound project io)

# Nothing replaces core's functions at run time, so they may be inlined within their own files.
add_compile_options(-fno-semantic-interposition)
if(CAMELBACK_SANITIZERS)
    add_compile_options(-O1) # unoptimised, the numerical tests would take an hour
endif()

unset(below)
foreach(layer IN LISTS layers)
    camelback_sources(sources ${layer})
    add_library(camelback_${layer} STATIC ${sources})
    target_link_libraries(camelback_${layer} PUBLIC ${below} PRIVATE Eigen3::Eigen TBB::tbb)
    set_target_properties(camelback_${layer} PROPERTIES LINKER_LANGUAGE CXX)
    set(below camelback_${layer})
endforeach()
# Full inlining takes a quarter off the search, and unrolls the refit's small fixed-size products.
target_compile_options(camelback_generate PRIVATE $<$<CONFIG:Release>:-O3>)
target_compile_options(camelback_edit PRIVATE $<$<CONFIG:Release>:-O3>)
target_compile_options(camelback_structure PRIVATE $<$<CONFIG:Release>:-O3>)

# Whatever links core gets the program that reads foreign files for it, too.
add_library(camelback_core INTERFACE)
target_link_libraries(camelback_core INTERFACE camelback_io)
add_dependencies(camelback_core camelback-reader)
add_library(camelback::core ALIAS camelback_core)

target_include_directories(camelback_math PUBLIC ${PROJECT_SOURCE_DIR})
target_compile_definitions(camelback_math PUBLIC GLM_FORCE_CTOR_INIT GLM_FORCE_XYZW_ONLY)
target_link_libraries(camelback_math PUBLIC glm::glm fmt::fmt)
target_link_libraries(camelback_project PUBLIC nlohmann_json::nlohmann_json)
target_link_libraries(camelback_io PRIVATE assimp::assimp pugixml::pugixml cereal::cereal)
set_source_files_properties(project/version.cpp PROPERTIES
                            COMPILE_DEFINITIONS CAMELBACK_VERSION="${PROJECT_VERSION}")

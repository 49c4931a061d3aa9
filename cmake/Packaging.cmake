# What `cmake --install` lays down, and the Debian package of it. Shaders, icons, example rides and
# the manual are compiled into the window program, so neither program needs a data folder.
include(GNUInstallDirs)

install(TARGETS camelback camelback-cli camelback-reader)
install(FILES resources/linux/camelback.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES resources/linux/camelback.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES resources/icons/camelback.svg
        DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES README.md DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/camelback)
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/camelback)
install(DIRECTORY resources/rides DESTINATION ${CMAKE_INSTALL_DATADIR}/camelback)

set(CPACK_PACKAGE_NAME camelback)
set(CPACK_PACKAGE_CONTACT "The Camelback project")
set(CPACK_PACKAGE_DESCRIPTION
    "Generates closed, limit-checked roller-coaster layouts from a designer's
preferences, imports surveyed track, plots and checks its forces, and exports
force tables, meshes and ride videos.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, and so cannot be seen in the programs' headers.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, libgl1-mesa-dri, fonts-dejavu-core")
if(Qt6_VERSION VERSION_GREATER_EQUAL 6.5)
    string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS ", qt6-svg-plugins")
endif()
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "ffmpeg, shared-mime-info")
include(CPack)

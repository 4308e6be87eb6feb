install(TARGETS whorl whorl-cli BUNDLE DESTINATION .)
if(WIN32 OR APPLE)
    return()
endif()

set(application_id io.github.whorl.Whorl)
set(desktop ${PROJECT_SOURCE_DIR}/resources/desktop)
install(FILES ${desktop}/${application_id}.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES ${desktop}/${application_id}.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES ${desktop}/${application_id}.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES resources/icons/whorl.svg
    DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps RENAME ${application_id}.svg)
foreach(page whorl.1 whorl-cli.1)
    set(source ${PROJECT_SOURCE_DIR}/resources/manual/${page})
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${source})
    file(ARCHIVE_CREATE OUTPUT ${CMAKE_BINARY_DIR}/${page}.gz PATHS ${source}
        FORMAT raw COMPRESSION GZip COMPRESSION_LEVEL 9)
    install(FILES ${CMAKE_BINARY_DIR}/${page}.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endforeach()
set(documents ${CMAKE_INSTALL_DATADIR}/doc/whorl)
install(FILES README.md LICENSE CITATION.cff ${desktop}/copyright resources/examples/simulated-albumin.txt
    DESTINATION ${documents})
install(DIRECTORY docs DESTINATION ${documents})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME whorl)
set(CPACK_PACKAGE_CONTACT "The Whorl project")
set(CPACK_PACKAGE_DESCRIPTION
    "Opens raw spectra and peak lists, picks their peaks, searches protein\ndatabases on this computer, and exports reports.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Loaded at run time, so that dpkg-shlibdeps cannot see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "ca-certificates, qt6-translations-l10n, shared-mime-info")
include(CPack)

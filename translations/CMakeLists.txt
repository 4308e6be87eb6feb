# The catalogues are compiled into both programs.
file(GLOB catalogues CONFIGURE_DEPENDS whorl_*.ts)
qt_add_translation(compiled ${catalogues} OPTIONS -silent)
add_library(whorl_translations STATIC)
target_link_libraries(whorl_translations PRIVATE Qt6::Core)
qt_add_resources(whorl_translations catalogues PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})

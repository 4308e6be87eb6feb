add_executable(whorl WIN32 desktop/main.cpp)
target_link_libraries(whorl PRIVATE whorl_ui)

add_executable(whorl-cli)
whorl_add_sources(whorl-cli cli)
target_include_directories(whorl-cli PRIVATE .)
# The window's library draws the PDF report.
target_link_libraries(whorl-cli PRIVATE whorl_ui)
target_precompile_headers(whorl-cli PRIVATE <QCommandLineParser> <QJsonObject> <map> <mutex> <span> <stop_token>)

foreach(program whorl whorl-cli)
    whorl_optimise_lightly(${program})
    target_link_libraries(${program} PRIVATE whorl_translations)
endforeach()

# Puts the page's markup, styles and scripts into the program, so that the page is one file.
set(page ${CMAKE_CURRENT_LIST_DIR})
set(scripts ${page}/view.js ${page}/chart.js ${page}/tables.js ${page}/print.js ${page}/controls.js)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${page}/page.html ${page}/page.css ${scripts})
file(READ ${page}/page.html PAGE_MARKUP)
file(READ ${page}/page.css PAGE_STYLES)
foreach(script IN LISTS scripts)
  file(READ ${script} text)
  string(APPEND PAGE_SCRIPT "${text}")
endforeach()
file(CONFIGURE OUTPUT page_parts.cpp @ONLY CONTENT [[
#include "planner/report/page/page.hpp"
const shiftclass::PageParts shiftclass::page_parts = {
    R"part(@PAGE_MARKUP@)part", R"part(@PAGE_STYLES@)part", R"part(@PAGE_SCRIPT@)part"};
]])
target_sources(shiftclass_report PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/page_parts.cpp)

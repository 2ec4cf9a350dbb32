# What `cmake --install` and `cpack` put in place.
include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/shiftclass)
install(TARGETS shiftclass)
install(FILES ${PROJECT_BINARY_DIR}/shiftclass.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${PROJECT_BINARY_DIR}/shiftclass.bash RENAME shiftclass
  DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(FILES README.md LICENSE TYPE DOC)
install(FILES LICENSE RENAME copyright TYPE DOC)
install(DIRECTORY docs examples TYPE DOC PATTERN __pycache__ EXCLUDE)
install(DIRECTORY proofs/written DESTINATION ${CMAKE_INSTALL_DOCDIR}/proofs)

install(DIRECTORY lib/include/ reductions/include/ planner/include/ verify/include/ TYPE INCLUDE)
# shiftclass-config.cmake loads these sets of targets, as far as it is asked to.
function(shiftclass_export component)
  list(TRANSFORM ARGN PREPEND shiftclass_ OUTPUT_VARIABLE targets)
  install(TARGETS ${targets} EXPORT shiftclass-${component}-targets)
  install(EXPORT shiftclass-${component}-targets NAMESPACE shiftclass:: DESTINATION ${package_folder})
endfunction()
shiftclass_export(checker model certificate io structure reduce rota reduce_rota checker)
shiftclass_export(solvers flow runtime ranked export polynomial search solve solve_any duties solve_rota
  core reductions rules all)
shiftclass_export(verify verify)
shiftclass_export(planning archive cells reading formats read guess tables refine report planning)
write_basic_package_version_file(shiftclass-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/shiftclass-config.cmake ${PROJECT_BINARY_DIR}/shiftclass-config-version.cmake
  DESTINATION ${package_folder})

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR DEB)
  set(CPACK_PACKAGE_CONTACT "The shiftclass developers")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION science)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  get_property(loaded_later GLOBAL PROPERTY SHIFTCLASS_LAZY_PACKAGES)
  list(JOIN loaded_later ", " loaded_later)
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "tzdata, ${loaded_later}")
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "coinor-libclp-dev, libfmt-dev, libgmp-dev, zlib1g-dev, pkg-config")
  set(CPACK_DEBIAN_PACKAGE_SUGGESTS "librapidcheck-dev, libz3-dev, libcctz-dev, libexpat1-dev, libutf8proc-dev")
  include(CPack)
endif()

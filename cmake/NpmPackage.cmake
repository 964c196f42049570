# The npm package, unpacked: the command as a WebAssembly module, bundled with npm/. scripts/release.sh packs it.

file(GLOB command_sources CONFIGURE_DEPENDS src/cli/*.cpp src/npm/*.cpp)
graphfit_module(command ${command_sources})
graphfit_batch_by_folder(command)
# Optimising the linked module once more is slow, and its size matters less here than in the page.
target_link_options(command PRIVATE -O1)
set_target_properties(command PROPERTIES EXCLUDE_FROM_ALL ON)

add_custom_target(npm_package
  COMMAND "${GRAPHFIT_NODE}" scripts/bundle-npm-package.mjs "${PROJECT_BINARY_DIR}" ${PROJECT_VERSION}
  DEPENDS command WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}" COMMENT "Bundling the npm package" VERBATIM)

# Read by find_package(graphfit). It defines the target graphfit::engine.

include(CMakeFindDependencyMacro)
find_dependency(Threads)
include("${CMAKE_CURRENT_LIST_DIR}/graphfit-targets.cmake")

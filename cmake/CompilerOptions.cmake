set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")

# A fused multiply-add rounds once instead of twice, and layouts must be the same on every machine.
add_compile_options(-ffp-contract=off -fno-math-errno)

if(EMSCRIPTEN)
  add_compile_options(-fwasm-exceptions -msimd128)
  add_link_options(-fwasm-exceptions)
  # For -Os and -Oz, Emscripten 3.1.6 turns all inlining off, even of a vector's size().
  add_compile_options(-finline-functions)
  # Where Clang 14 joins scalar arithmetic into vectors by itself, it can move a load past a store. Every later -O turns
  # that on again, and so must be followed by this flag too.
  set(no_automatic_vectors -fno-slp-vectorize)
  # A browser compiles each function that runs, and once more if it holds a busy loop. For most code that takes longer
  # than running it, so small code is the fastest.
  add_compile_options("SHELL:-Os ${no_automatic_vectors}")
endif()

if(GRAPHFIT_SANITIZE)
  set(CMAKE_CXX_FLAGS_RELEASE "-O1 -g1")
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  # The list has this older name so that ccache knows to read it. Checks that are calls compile a third faster.
  add_compile_options("-fsanitize-blacklist=${CMAKE_CURRENT_LIST_DIR}/sanitizer-exceptions.txt"
                      -fsanitize-address-outline-instrumentation)
  add_link_options(-fsanitize=address,undefined)
endif()

if(PROJECT_IS_TOP_LEVEL)
  find_program(GRAPHFIT_CCACHE ccache)
  if(GRAPHFIT_CCACHE)
    set(CMAKE_C_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_NOHASHDIR=1
                                  ${GRAPHFIT_CCACHE})
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_C_COMPILER_LAUNCHER})
  endif()
endif()

# Most of a compiler's time goes into the standard headers, so the files of one folder are compiled together.
# Two files of a folder must therefore not share a private name.
set(GRAPHFIT_BATCH 24 CACHE STRING "At most how many files of a folder are compiled together; 1 gives editors a command for each")
function(graphfit_batch_by_folder target)
  if(NOT GRAPHFIT_BATCH GREATER 1)
    return()
  endif()
  get_target_property(sources ${target} SOURCES)
  list(FILTER sources INCLUDE REGEX "\\.cpp$")
  foreach(source IN LISTS sources)
    cmake_path(ABSOLUTE_PATH source)
    cmake_path(IS_PREFIX PROJECT_SOURCE_DIR "${source}" is_ours)
    if(is_ours)
      cmake_path(RELATIVE_PATH source BASE_DIRECTORY "${PROJECT_SOURCE_DIR}" OUTPUT_VARIABLE folder)
      cmake_path(GET folder PARENT_PATH folder)
      file(GLOB neighbours "${PROJECT_SOURCE_DIR}/${folder}/*.cpp")
      list(LENGTH neighbours count)
      list(FIND neighbours "${source}" place)
      # A large folder makes several batches of about one size.
      math(EXPR batch "${place} * ((${count} - 1) / ${GRAPHFIT_BATCH} + 1) / ${count}")
      string(MAKE_C_IDENTIFIER "${folder}_${batch}" group)
      set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${group})
    endif()
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  # A batch names its files by their whole paths, which would otherwise end up in the program.
  target_compile_options(${target} PRIVATE "-fmacro-prefix-map=${PROJECT_SOURCE_DIR}/=")
endfunction()

# Options for the batches of one folder. Options on the files themselves would take them out of their batches.
function(graphfit_batch_options target folder)
  file(GLOB sources "${PROJECT_SOURCE_DIR}/${folder}/*.cpp")
  foreach(source IN LISTS sources)
    get_source_file_property(group "${source}" UNITY_GROUP)
    set_source_files_properties("${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${target}.dir/Unity/unity_${group}_cxx.cxx"
                                PROPERTIES COMPILE_OPTIONS "${ARGN}")
  endforeach()
endfunction()

function(graphfit_warnings target)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wshadow -Wno-sign-compare -Wno-missing-field-initializers)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC 12 raises these falsely inside libstdc++'s string and optional.
    target_compile_options(${target} PRIVATE -Wno-restrict -Wno-maybe-uninitialized)
  endif()
endfunction()

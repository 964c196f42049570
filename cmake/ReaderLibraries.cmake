# What the readers take from others: inflating (zlib), Unicode (utf8proc), HTML's entities (MD4C), and the code pages
# of the WHATWG Encoding Standard (text-encoding).

# Writes each index of the standard as an array, in which 0 stands for no character.
function(graphfit_write_encoding_indexes header)
  if(EXISTS "${header}" AND "${header}" IS_NEWER_THAN "${CMAKE_CURRENT_FUNCTION_LIST_FILE}")
    return()
  endif()
  file(READ "${text-encoding_SOURCE_DIR}/lib/encoding-indexes.js" script)
  string(REPLACE "null" "0" script "${script}")
  string(REPLACE "[" "{" script "${script}")
  string(REPLACE "]" "}" script "${script}")
  string(REGEX MATCHALL "\"[a-z0-9-]+\":{[^\n]+}" indexes "${script}")
  set(arrays "#pragma once\n")
  set(small_indexes "")
  foreach(index IN LISTS indexes)
    string(REGEX MATCH "^\"([^\"]+)\":" start "${index}")
    set(name "${CMAKE_MATCH_1}")
    string(REPLACE "${start}" "" values "${index}")
    if(name STREQUAL "big5")
      string(APPEND arrays "inline constexpr char32_t index_big5[] = ${values};\n")
    elseif(name STREQUAL "gb18030-ranges")
      string(APPEND arrays "inline constexpr char32_t index_gb18030_ranges[][2] = ${values};\n")
    elseif(name MATCHES "^(euc-kr|gb18030|jis0208|jis0212)$")
      string(REPLACE "-" "_" name "${name}")
      string(APPEND arrays "inline constexpr char16_t index_${name}[] = ${values};\n")
    else()
      string(APPEND small_indexes "{\"${name}\", ${values}},\n")
    endif()
  endforeach()
  file(WRITE "${header}" "${arrays}struct SingleByteIndex { const char* name; char16_t upper_half[128]; };\n"
                         "inline constexpr SingleByteIndex single_byte_indexes[] = {\n${small_indexes}};\n")
endfunction()

# They become part of the target, so that an installed engine is one archive.
function(graphfit_add_reader_libraries target)
  set(sources adler32 crc32 inffast inflate inftrees zutil)
  list(TRANSFORM sources REPLACE "(.+)" "${zlib_SOURCE_DIR}/\\1.c")
  list(APPEND sources "${utf8proc_SOURCE_DIR}/utf8proc.c" "${md4c_SOURCE_DIR}/src/entity.c")
  target_sources(${target} PRIVATE ${sources})
  set_source_files_properties(${sources} PROPERTIES COMPILE_OPTIONS -w)

  set(generated "${PROJECT_BINARY_DIR}/generated/readers")
  graphfit_write_encoding_indexes("${generated}/encoding_indexes.h")
  # Only the files that wrap them see them. The prefix keeps clear of a zlib that the user's program links.
  file(GLOB_RECURSE readers CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/src/import/*.cpp")
  list(FILTER readers INCLUDE REGEX "/(code_pages|entities|inflate|unicode)\\.cpp$")
  set_source_files_properties(${sources} ${readers} PROPERTIES COMPILE_DEFINITIONS "Z_PREFIX;UTF8PROC_STATIC"
    INCLUDE_DIRECTORIES "${generated};${zlib_SOURCE_DIR};${utf8proc_SOURCE_DIR};${md4c_SOURCE_DIR}/src")
endfunction()

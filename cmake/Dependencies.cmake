# Third-party sources, at pinned versions, unpacked once into a cache that all build folders share.
# On Debian they come through apt's mirror and are checked by hash; elsewhere from upstream, by release tag.

if(DEFINED ENV{XDG_CACHE_HOME})
  set(default_cache "$ENV{XDG_CACHE_HOME}/graphfit")
elseif(DEFINED ENV{HOME})
  set(default_cache "$ENV{HOME}/.cache/graphfit")
else()
  set(default_cache "${PROJECT_BINARY_DIR}/downloads")
endif()
set(GRAPHFIT_CACHE "${default_cache}" CACHE PATH "Where downloaded dependencies are kept")

# Sets <name>_SOURCE_DIR.
function(graphfit_fetch name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "VERSION;DEBIAN_PACKAGE;DEBIAN_SUITE;SHA256;UPSTREAM" "")
  set(folder "${GRAPHFIT_CACHE}/${name}-${arg_VERSION}")
  set(${name}_SOURCE_DIR "${folder}" PARENT_SCOPE)
  file(LOCK "${GRAPHFIT_CACHE}" DIRECTORY GUARD FUNCTION)
  if(EXISTS "${folder}")
    return()
  endif()

  message(STATUS "Fetching ${name} ${arg_VERSION} into ${GRAPHFIT_CACHE}")
  set(archive "${folder}.tar")
  if(EXISTS /usr/share/keyrings/debian-archive-keyring.gpg AND EXISTS /etc/debian_version)
    execute_process(COMMAND "${PROJECT_SOURCE_DIR}/scripts/fetch-debian-source.sh" ${arg_DEBIAN_PACKAGE}
                            ${arg_DEBIAN_SUITE} "${archive}" COMMAND_ERROR_IS_FATAL ANY)
    file(SHA256 "${archive}" hash)
    if(NOT hash STREQUAL arg_SHA256)
      message(FATAL_ERROR "Debian's ${arg_DEBIAN_PACKAGE} is not the pinned ${arg_VERSION}: its SHA-256 is ${hash}.")
    endif()
  else()
    file(DOWNLOAD "${arg_UPSTREAM}" "${archive}" STATUS status TLS_VERIFY ON)
    if(NOT status MATCHES "^0;")
      message(FATAL_ERROR "Could not download ${arg_UPSTREAM}: ${status}")
    endif()
  endif()

  # Renamed last, so that an interrupted run leaves no half-unpacked folder behind.
  file(REMOVE_RECURSE "${folder}.partial")
  file(ARCHIVE_EXTRACT INPUT "${archive}" DESTINATION "${folder}.partial")
  file(GLOB unpacked "${folder}.partial/*")
  file(RENAME "${unpacked}" "${folder}")
  file(REMOVE_RECURSE "${folder}.partial" "${archive}")
endfunction()

graphfit_fetch(json VERSION 3.11.2 DEBIAN_PACKAGE nlohmann-json3 DEBIAN_SUITE bookworm
  SHA256 d69f9deb6a75e2580465c6c4c5111b89c4dc2fa94e3a85fcd2ffcd9a143d9273
  UPSTREAM https://github.com/nlohmann/json/archive/refs/tags/v3.11.2.tar.gz)
graphfit_fetch(pugixml VERSION 1.13 DEBIAN_PACKAGE pugixml DEBIAN_SUITE bookworm
  SHA256 5c5ad5d7caeb791420408042a7d88c2c6180781bf218feca259fd9d840a888e1
  UPSTREAM https://github.com/zeux/pugixml/archive/refs/tags/v1.13.tar.gz)

if(EMSCRIPTEN)
  graphfit_fetch(sdl VERSION 2.26.5 DEBIAN_PACKAGE libsdl2 DEBIAN_SUITE bookworm
    SHA256 b3f2c822151804125d08db94c65852f711c2e5df2145a59da120748dc32eb9c3
    UPSTREAM https://github.com/libsdl-org/SDL/archive/refs/tags/release-2.26.5.tar.gz)
  graphfit_fetch(imgui VERSION 1.90.1 DEBIAN_PACKAGE imgui DEBIAN_SUITE trixie
    SHA256 ecce377df0f90b292f15dcbd83d438bddc162b2388c881132bde18c787572a1c
    UPSTREAM https://github.com/ocornut/imgui/archive/refs/tags/v1.90.1.tar.gz)
endif()

# A project of someone who uses the engine: installed, or fetched if GRAPHFIT_GIT_URL is set.
cmake_minimum_required(VERSION 3.24)
project(user LANGUAGES CXX)

if(GRAPHFIT_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(graphfit GIT_REPOSITORY "${GRAPHFIT_GIT_URL}" GIT_TAG main SOURCE_DIR "${GRAPHFIT_CLONE}"
                       BINARY_DIR "${GRAPHFIT_BUILD}")
  FetchContent_MakeAvailable(graphfit)
else()
  find_package(graphfit 1 REQUIRED)
endif()

add_executable(draw draw.cpp)
target_link_libraries(draw PRIVATE graphfit::engine)

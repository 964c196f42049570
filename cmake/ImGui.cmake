# Dear ImGui with its SDL2 and OpenGL ES 3 backends.

set(imgui_files imgui imgui_draw imgui_tables imgui_widgets backends/imgui_impl_sdl2 backends/imgui_impl_opengl3)
list(TRANSFORM imgui_files REPLACE "(.+)" "${imgui_SOURCE_DIR}/\\1.cpp" OUTPUT_VARIABLE imgui_sources)

add_library(imgui STATIC ${imgui_sources})
target_include_directories(imgui SYSTEM PUBLIC "${imgui_SOURCE_DIR}" "${imgui_SOURCE_DIR}/backends")
target_compile_definitions(imgui PUBLIC IMGUI_IMPL_OPENGL_ES3 IMGUI_DEFINE_MATH_OPERATORS IMGUI_DISABLE_DEBUG_TOOLS
  IMGUI_DISABLE_DEMO_WINDOWS IMGUI_DISABLE_FILE_FUNCTIONS IMGUI_DISABLE_OBSOLETE_FUNCTIONS "ImDrawIdx=unsigned")
target_compile_options(imgui PRIVATE -w)
target_link_libraries(imgui PUBLIC sdl)

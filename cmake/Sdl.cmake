# SDL as a plain static library. Its own CMake takes minutes to configure under Emscripten, where its
# SDL_config_emscripten.h already holds every answer.

set(sdl_folders . atomic cpuinfo events file joystick joystick/emscripten loadso/dlopen locale locale/emscripten render
    stdlib thread thread/generic timer timer/unix video video/emscripten video/dummy)
list(TRANSFORM sdl_folders REPLACE "(.+)" "${sdl_SOURCE_DIR}/src/\\1/*.c" OUTPUT_VARIABLE sdl_patterns)
file(GLOB sdl_sources ${sdl_patterns})

add_library(sdl STATIC ${sdl_sources})
target_include_directories(sdl SYSTEM PUBLIC "${sdl_SOURCE_DIR}/include")
# The page takes only a GL context and events from it. Sound, sensors and SDL's own painting would only make it larger.
target_compile_definitions(sdl PRIVATE SDL_LEAN_AND_MEAN=1 SDL_AUDIO_DISABLED=1 SDL_RENDER_DISABLED=1 SDL_SENSOR_DISABLED=1)
target_compile_options(sdl PRIVATE -w)
# As one file, since starting the compiler takes longer than compiling most of them.
set_target_properties(sdl PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)

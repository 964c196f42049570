#pragma once
#include <cstdlib>
inline float tune_env(const char* n, float d) { const char* s = std::getenv(n); return s ? static_cast<float>(std::atof(s)) : d; }
#define TUNE(name, value) inline const float name = tune_env(#name, value)

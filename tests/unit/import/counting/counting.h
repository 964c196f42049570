#pragma once

#include "../reading.h"
#include "base/errors.h"
#include "base/numbers.h"

namespace graphfit {

inline constexpr const char* kFourPapers =
    "authors,year,type,title,keywords\n"
    "Ann;Bob,999,Article,On Graphs,a; b\n"
    "Ann;Cy,2015,Review,On trees,b\n"
    "Bob;Cy;Di,2020,article,Subgraphs,c\n"
    "Di;Ed,,Letter,Notes,\n";

inline constexpr const char* kThreeCases =
    "case,activity,time,class\n"
    "1,a,2024-01-31 10:00,x\n1,b,2024-01-31 23:00,x\n1,c,2024-02-01 01:00,x\n"
    "2,a,2024-02-02 10:00,y\n2,c,2024-02-02 11:00,y\n"
    "3,a,2024-03-01 10:00,x\n3,d,2024-03-01 11:00,x\n";

inline std::string vertices_in(std::string_view text, const Flags& flags) {
  return vertices_of(read_text(text, flags).graph);
}

inline std::string refusal_in(std::string_view text, const Flags& flags) {
  try {
    read_text(text, flags);
  } catch (const UsageError& error) {
    return error.what();
  }
  return "no error";
}

}  // namespace graphfit

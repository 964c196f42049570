#include <string>
#include <vector>

#include "cli/command.h"

int main(int argc, char** argv) { return graphfit::cli::run_command(std::vector<std::string>(argv + 1, argv + argc)); }

#include "cli/progress_bar.h"

#include <algorithm>
#include <iostream>

#include "cli/system.h"

namespace graphfit::cli {
namespace {

constexpr int kLongestBar = 40;

}  // namespace

ProgressBar::ProgressBar(std::string doing) : doing_(std::move(doing)), terminal_width_(error_terminal_width()) {}

ProgressBar::~ProgressBar() {
  if (written_ > 0) std::cerr << '\r' + std::string(written_, ' ') + '\r';
}

std::function<void(double)> ProgressBar::listener() {
  if (terminal_width_ == 0) return {};
  return [this](double share) { show(share); };
}

void ProgressBar::show(double share) {
  const int percent = static_cast<int>(100 * std::clamp(share, 0.0, 1.0));
  if (percent <= percent_) return;
  percent_ = percent;
  // A line that reaches the last column may wrap, and then cannot be overwritten.
  const int room = terminal_width_ - 1;
  const int length = std::clamp(room - static_cast<int>(doing_.size() + std::size(" [] 100%")), 0, kLongestBar);
  const int done = length * percent / 100;
  const std::string line =
      doing_ + " [" + std::string(done, '#') + std::string(length - done, '.') + "] " + std::to_string(percent) + "%";
  written_ = std::min<size_t>(line.size(), room);
  std::cerr << '\r' + line.substr(0, written_);
}

}  // namespace graphfit::cli

#pragma once

#include <functional>
#include <string>

namespace graphfit::cli {

/// One line on standard error, which is gone again when the object is. It writes nothing unless that is a terminal.
class ProgressBar {
 public:
  explicit ProgressBar(std::string doing);
  ~ProgressBar();
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;

  /// Takes the share that is done, for as long as the bar lives. Empty if there is no terminal.
  std::function<void(double)> listener();

 private:
  void show(double share);

  std::string doing_;
  int terminal_width_;
  int percent_ = -1;
  size_t written_ = 0;
};

}  // namespace graphfit::cli

#pragma once

#include <functional>

namespace graphfit {

/// A stretch of a run's progress bar. A step reports from 0 to 1 within its own, and knows nothing of the others.
class Progress {
 public:
  /// Nobody listens.
  Progress() = default;
  /// The listener must outlive it and its parts.
  explicit Progress(const std::function<void(double)>& listener) : listener_(listener ? &listener : nullptr) {}

  void operator()(double share) const {
    if (listener_ != nullptr) (*listener_)(from_ + share * length_);
  }

  /// Splits off this share of what is left. A step that may be repeated any number of times thus always has a part.
  Progress take(double share) {
    Progress part = *this;
    part.length_ *= share;
    from_ += part.length_;
    length_ -= part.length_;
    return part;
  }

 private:
  const std::function<void(double)>* listener_ = nullptr;
  double from_ = 0;
  double length_ = 1;
};

}  // namespace graphfit

#pragma once

#include <memory>
#include <utility>

namespace graphfit {

template <class Signature>
class SharedFunction;

/// Like std::function, but copies share the callable. It is for code with hundreds of lambdas: std::function makes a
/// class with nine virtual functions for each, which is slow to compile and makes the page larger.
template <class Result, class... Arguments>
class SharedFunction<Result(Arguments...)> {
 public:
  SharedFunction() = default;

  template <class Callable>
  SharedFunction(Callable callable)
      : callable_(static_cast<const void*>(new Callable(std::move(callable))), destroy<Callable>),
        call_(call<Callable>) {}

  Result operator()(Arguments... arguments) const { return call_(callable_.get(), arguments...); }
  explicit operator bool() const { return call_ != nullptr; }

 private:
  template <class Callable>
  static void destroy(const void* callable) {
    delete static_cast<const Callable*>(callable);
  }

  template <class Callable>
  static Result call(const void* callable, Arguments... arguments) {
    return (*static_cast<const Callable*>(callable))(arguments...);
  }

  std::shared_ptr<const void> callable_;
  Result (*call_)(const void*, Arguments...) = nullptr;
};

}  // namespace graphfit

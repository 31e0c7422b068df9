#include <algorithm>
#include <utility>

#include <halin/detail/output.hpp>

namespace halin::detail {

void Output::flush() {
  if (drain_ && size_ > 0) drain_({buffer_.data(), std::exchange(size_, 0)});
}

void Output::make_room(std::size_t count) {
  constexpr std::size_t efficient_size = 1U << 16U;  // A short output never pays for it.
  if (buffer_.size() >= efficient_size) flush();
  if (count > buffer_.size() - size_) buffer_.resize(std::max(size_ + count, 2 * buffer_.size()));
}

}  // namespace halin::detail

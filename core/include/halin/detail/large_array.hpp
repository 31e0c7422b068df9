// Arrays that are read at random. On a large graph their page faults and TLB misses cost more than
// the algorithm does, so they ask for huge pages where the system has them. Not a public
// interface.
#pragma once

#include <cstddef>
#include <vector>

namespace halin::detail {

void advise_huge_pages(void* memory, std::size_t bytes);

template <class T>
void reserve_large(std::vector<T>& array, std::size_t capacity) {
  array.reserve(capacity);
  advise_huge_pages(array.data(), capacity * sizeof(T));
}

/// A copy with room for `capacity` items.
template <class T>
std::vector<T> large_copy(const std::vector<T>& items, std::size_t capacity) {
  std::vector<T> copy;
  reserve_large(copy, capacity);
  copy.assign(items.begin(), items.end());
  return copy;
}

template <class T>
std::vector<T> large_array(std::size_t size, const T& value = T{}) {
  std::vector<T> array;
  reserve_large(array, size);
  array.resize(size, value);
  return array;
}

}  // namespace halin::detail
